package check_test

import (
	"strings"
	"testing"

	"vrpview/model"
)

// FuzzCheck leaves out the screens, and so tries far more inputs than the explorer's target.
func FuzzCheck(f *testing.F) {
	for _, e := range examples {
		f.Add(strings.ReplaceAll(e.file, e.from, e.fail))
	}
	f.Fuzz(func(t *testing.T, text string) {
		doc := open(t, text)
		in := doc.Instance
		counts := map[model.Kind]int{0: 1, model.AboutNode: in.Size, model.AboutVehicle: in.Fleet.Size, model.AboutGroup: len(in.Groups)}
		for _, found := range doc.Findings {
			for _, at := range append([]model.Place{found.Place}, found.Folded...) {
				if at.Line < 0 || int(at.Line) > doc.Lines().Count() || at.Index < 0 || int(at.Index) >= counts[at.Kind] {
					t.Fatalf("%s points at %+v, which does not exist", found.Rule, at)
				}
			}
			if found.Message == "" || found.Help == "" || found.Effect != model.Loads && found.Severity == model.Note {
				t.Fatalf("%+v", found)
			}
		}
	})
}
