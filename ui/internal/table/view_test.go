package table

import "testing"

func TestTextAlignedRightEndsBelowItsTitle(t *testing.T) {
	gaps := []string{"12.50%", "-"}
	table := New(len(gaps), []Column{
		{Title: "n", Number: func(row int) float64 { return float64(row) }},
		{Title: "gap", Text: func(row int) string { return gaps[row] }, AlignRight: true},
	})
	lines := table.View(40, 3)
	for _, line := range lines[1:] {
		if line.Trim().Width() != lines[0].Width() {
			t.Errorf("not lined up:\n%s\n%s", lines[0], line)
		}
	}
}
