//go:build unix

package ui

import (
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// suspension stops the program as Ctrl-Z does in a shell. Bubble Tea's own waits to be
// continued, which is for ever where no shell controls the job and the system drops the signal.
type suspension struct{}

func (suspension) SetStdin(io.Reader)  {}
func (suspension) SetStdout(io.Writer) {}
func (suspension) SetStderr(io.Writer) {}

func (suspension) Run() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	if err := syscall.Kill(0, syscall.SIGTSTP); err != nil {
		return err
	}
	// The wait is in steps, since the time spent stopped uses up the step that it falls in.
	const steps, step = 4, 50 * time.Millisecond
	for range steps {
		select {
		case <-continued:
			return nil
		case <-time.After(step):
		}
	}
	return errors.New("there is no shell here to suspend to; q quits")
}

func suspend() tea.Cmd {
	return tea.Exec(suspension{}, func(err error) tea.Msg { return resumedMsg{err} })
}
