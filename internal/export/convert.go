package export

import (
	"errors"
	"fmt"
	"slices"

	"vrpview/internal/load"
	"vrpview/internal/rule"
	"vrpview/model"
)

// Refusal is the error for a file whose meaning is open, with the findings that leave it so.
type Refusal struct{ Findings []model.Finding }

func (*Refusal) Error() string {
	return "not written, because it would take a guess at what the file means"
}

// VRPLIB returns the instance in the form that PyVRP reads, with notes on what changed and
// on what cannot be expressed. It reads its own result back, and fails if PyVRP would refuse that.
func VRPLIB(doc *load.Document) (data []byte, notes []string, err error) {
	// All findings about the text count here, also those that the user chose to ignore.
	open := slices.DeleteFunc(slices.Clone(doc.File.Findings), func(f model.Finding) bool {
		r, _ := rule.Find(f.Rule)
		return f.Severity != model.Error && !r.Ambiguous
	})
	if len(open) > 0 {
		return nil, nil, &Refusal{open}
	}
	if doc.Instance.Size == 0 || doc.Instance.Metric == "" {
		return nil, nil, errors.New("not written, because the file has no distances")
	}
	w := newVRPLIBWriter(doc.Instance)
	if err := w.write(); err != nil {
		return nil, nil, fmt.Errorf("not written: %w", err)
	}
	result, err := load.FromBytes("the result", w.out, load.Options{})
	if err != nil {
		return nil, nil, err
	}
	for _, f := range result.Findings {
		// A file that is only too large for PyVRP is still worth having for another solver.
		if f.Effect == model.Refuses && f.Rule != "too-many-nodes" {
			return nil, nil, fmt.Errorf("not written, because PyVRP would still refuse it: %s [%s]", f.Message, f.Rule)
		}
	}
	for _, f := range doc.File.Findings {
		if f.Severity == model.Warning && f.Rule != "ignored-by-pyvrp" &&
			!slices.ContainsFunc(result.Findings, func(left model.Finding) bool { return left.Rule == f.Rule }) {
			r, _ := rule.Find(f.Rule)
			w.note(fmt.Sprintf("mended: %s [%s]", r.Summary, r.Name))
		}
	}
	for _, f := range result.Findings {
		if f.Effect != model.Loads {
			w.note("cannot express: " + f.Message)
		} else if f.Severity == model.Error {
			w.note("still wrong: " + f.Message)
		}
	}
	return w.out, w.notes, nil
}
