package details

import (
	"vrpview/ui/internal/paint"
	"vrpview/ui/internal/theme"
)

// Fact is a value with its label.
type Fact struct{ Label, Value string }

// Facts are in the order in which they are shown.
type Facts []Fact

// Add appends a fact.
func (facts *Facts) Add(label, value string) { *facts = append(*facts, Fact{label, value}) }

// Lines sets the facts one below the other.
func (facts Facts) Lines(width int) (lines []paint.Line) {
	for _, f := range facts {
		lines = append(lines, theme.Fact(f.Label, f.Value, width)...)
	}
	return lines
}

// InOneLine is a name with those of the facts that fit.
func (facts Facts) InOneLine(name string, width int) paint.Line {
	line := paint.Text(name, paint.Bold)
	for _, f := range facts {
		part := paint.Text("  "+f.Label+" ", paint.Faint).Add(f.Value, paint.Plain)
		if line.Width()+part.Width() <= width {
			line = line.Join(part)
		}
	}
	return line
}
