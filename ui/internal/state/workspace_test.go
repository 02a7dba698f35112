package state

import (
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"vrpview/internal/load"
	"vrpview/ui/internal/paint"
)

// A reload keeps a solution whose file is half-written, and prepares it in the background while it is on screen.
// The race detector sees a write in every run; without it, a read fails in most.
func TestPreparingAgainLeavesTheLinesAlone(t *testing.T) {
	const comments = 200_000
	doc, err := load.FromBytes("t.vrp", []byte(strings.Repeat("# note\n", comments)+"NODE_COORD_SECTION\n1 0 0\n2 3 4\n"), load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	painter := paint.NewPainter(lipgloss.NewRenderer(io.Discard), false)
	shown := New(doc, painter)
	prepared := make(chan bool, 1)
	go func() {
		for range 100 {
			New(doc, painter)
		}
		prepared <- true
	}()
	for len(prepared) == 0 {
		if line := string(shown.Lines().Line(comments + 1)); line != "NODE_COORD_SECTION" {
			t.Fatalf("read %q", line)
		}
	}
}
