package ui

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// prompt asks for a line of text at the bottom of the screen.
type prompt struct {
	label  string
	input  textinput.Model
	submit func(text string) error
}

var promptExamples = map[string]string{
	"filter": "Filter by text, by comparisons such as demand>50, or ! for rows with findings.",
	"search": "Search all columns; n and N then go to the next and the previous match.",
	"go to":  "Go to a node's id; in Source a line, and in Vehicles, Groups or Routes a number.",
}

func (a *app) ask(label, value string, submit func(string) error) {
	input := textinput.New()
	input.CharLimit = 200
	input.KeyMap.Paste.SetEnabled(false) // it would start a clipboard program
	input.Cursor.SetMode(cursor.CursorStatic)
	input.SetValue(value)
	input.Focus()
	a.prompt = &prompt{label, input, submit}
}

func (a *app) pressInPrompt(k tea.KeyMsg) {
	p := a.prompt
	switch k.Type {
	case tea.KeyEsc:
		a.prompt = nil
	case tea.KeyEnter:
		if err := p.submit(strings.TrimSpace(p.input.Value())); err != nil {
			a.notice = sentence(err) // the text stays, to be corrected
			return
		}
		a.prompt = nil
		if a.tabs != nil {
			a.tabs.SelectCursor()
		}
	default:
		p.input, _ = p.input.Update(k)
	}
}

// line keeps the cursor in view, and shows it as a character so that it needs no colour.
func (p *prompt) line(width int) paint.Line {
	typed, at := []rune(p.input.Value()), p.input.Position()
	line := paint.Text(" "+p.label+": ", theme.Heading)
	from := max(0, at-(width-line.Width()-2))
	return line.Add(string(typed[min(from, at):at]), paint.Plain).Add("█", theme.Accent).Add(string(typed[at:]), paint.Plain)
}
