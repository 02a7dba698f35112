package paint

import (
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Painter turns lines into what a terminal shows.
type Painter struct {
	ascii bool
	// Lip Gloss takes microseconds a call, so it is asked once for each ink.
	before, after [Underline << 1]string
	coloured      bool
}

// NewPainter follows a renderer's colour profile. With ascii, it draws with ASCII alone.
func NewPainter(renderer *lipgloss.Renderer, ascii bool) *Painter {
	p := &Painter{ascii: ascii, coloured: renderer.ColorProfile() != termenv.Ascii}
	// Plain blue is too dark to read on black in the default xterm palette.
	codes := [...]lipgloss.Color{Red: "1", Green: "2", Yellow: "3", Blue: "12", Magenta: "5", Cyan: "6", colours: ""}
	for i := range p.before {
		ink := Ink(i)
		// Many terminals brighten bold colours, and bright yellow is lost on white.
		style := renderer.NewStyle().Bold(ink&Bold != 0 && ink&colours != Yellow).Faint(ink&Faint != 0).Reverse(ink&Reverse != 0).Underline(ink&Underline != 0)
		if code := codes[ink&colours]; code != "" {
			style = style.Foreground(code)
		}
		p.before[i], p.after[i], _ = strings.Cut(style.Render("x"), "x")
	}
	return p
}

// Coloured reports whether inks show at all. If not, glyphs must carry the meaning.
func (p *Painter) Coloured() bool { return p.coloured }

// ASCII reports whether only ASCII is drawn.
func (p *Painter) ASCII() bool { return p.ascii }

// Frame returns exactly height lines, none wider than width.
func (p *Painter) Frame(lines []Line, width, height int) string {
	var out strings.Builder
	for i, line := range Block(lines, height) {
		if i > 0 {
			out.WriteByte('\n')
		}
		ink := Plain
		for _, s := range line.Cut(width) {
			if s.ink != ink {
				out.WriteString(p.after[ink])
				ink = s.ink
				out.WriteString(p.before[ink])
			}
			if p.ascii {
				s.text = toASCII(s.text)
			}
			out.WriteString(s.text)
		}
		out.WriteString(p.after[ink])
	}
	return out.String()
}

var asciiFor = func() map[rune]rune {
	pairs := []rune("✖x▲!·.…~─-│|━=░-┊:▸>◂<▴^▾v▹>↑^↓v←<→>✓+█#▁_▂.▃:▄-▅=▆+▇*┤|┬+└+×x●o≤<")
	table := map[rune]rune{}
	for i := 0; i < len(pairs); i += 2 {
		table[pairs[i]] = pairs[i+1]
	}
	return table
}()

// toASCII keeps the width of the text.
func toASCII(s string) string {
	var out strings.Builder
	for _, r := range s {
		if stand, ok := asciiFor[r]; ok {
			r = stand
		}
		if r < 0x80 {
			out.WriteByte(byte(r))
		} else {
			out.WriteString(strings.Repeat("?", Width(string(r))))
		}
	}
	return out.String()
}
