//go:build !unix

package ui

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"
)

func suspend() tea.Cmd {
	return func() tea.Msg { return resumedMsg{errors.New("this system cannot suspend a program")} }
}
