// Package doze runs a Bubble Tea program that uses no CPU while nothing happens.
//
// The renderer of Bubble Tea v1 wakes 60 times a second and cannot be paused, but it does wait
// for its output. So after a quiet spell one frame is marked, and the write of that frame
// returns only when the next message arrives.
package doze

import (
	"bytes"
	"context"
	"os"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// marker resets the text style, which changes nothing at the start of a frame.
const marker = "\x1b[0;0;0m"

// Run runs the model on the terminal, and dozes whenever no message has come for a spell.
// A command for tea.ExecProcess must set its own Stdout, or it will get a pipe.
func Run(model tea.Model, terminal *os.File, spell time.Duration, options ...tea.ProgramOption) error {
	d := &dozer{model: model, spell: spell, out: &output{File: terminal}}
	program := tea.NewProgram(d, append(options, tea.WithOutput(d.out), tea.WithFilter(d.filter))...)
	d.quiet = time.AfterFunc(spell, func() { program.Send(quietMsg{}) })
	defer d.quiet.Stop()
	_, err := program.Run()
	return err
}

type quietMsg struct{}

// nap holds the renderer until it is done.
type nap struct {
	done <-chan struct{}
	end  func()
	// watchdog ends the nap once the event loop stops renewing it. A program that dies of a
	// panic or a read error gets no message, and needs its renderer to restore the terminal.
	watchdog *time.Timer
}

type dozer struct {
	model tea.Model
	spell time.Duration
	quiet *time.Timer
	out   *output
}

// filter sees every message before Bubble Tea calls on the renderer for it.
func (d *dozer) filter(_ tea.Model, msg tea.Msg) tea.Msg {
	d.quiet.Reset(d.spell)
	_, isQuiet := msg.(quietMsg)
	current := d.out.nap.Load()
	switch {
	case current == nil && isQuiet:
		ctx, end := context.WithCancel(context.Background())
		d.out.nap.Store(&nap{done: ctx.Done(), end: end, watchdog: time.AfterFunc(2*d.spell, end)})
	case current == nil:
	case isQuiet && current.watchdog.Reset(2*d.spell):
		return nil
	default:
		current.watchdog.Stop()
		current.end()
		d.out.nap.Store(nil)
	}
	return msg
}

func (d *dozer) Init() tea.Cmd { return d.model.Init() }

func (d *dozer) Update(msg tea.Msg) (_ tea.Model, cmd tea.Cmd) {
	if _, isQuiet := msg.(quietMsg); !isQuiet {
		d.model, cmd = d.model.Update(msg)
	}
	return d, cmd
}

func (d *dozer) View() string {
	if d.out.nap.Load() != nil {
		return marker + d.model.View()
	}
	return d.model.View()
}

// output embeds the file so that Bubble Tea still knows it for a terminal.
type output struct {
	*os.File
	nap atomic.Pointer[nap]
}

func (o *output) Write(frame []byte) (int, error) {
	n, err := o.File.Write(frame)
	if current := o.nap.Load(); current != nil && bytes.Contains(frame, []byte(marker)) {
		<-current.done
	}
	return n, err
}
