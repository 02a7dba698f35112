package load

import (
	"vrpview/internal/solver"
	"vrpview/internal/solver/hgs"
	"vrpview/internal/solver/lkh"
	"vrpview/internal/solver/pyvrp"
	"vrpview/model"
)

// DefaultSolver is the one whose warnings are shown unless another is chosen.
var DefaultSolver solver.Solver = pyvrp.Solver{}

// Solvers lists the solvers that judge every file.
var Solvers = []solver.Solver{DefaultSolver, hgs.Solver{}, lkh.Solver{}}

// FindSolver returns the solver that a user names, or nil.
func FindSolver(name string) solver.Solver {
	for _, s := range Solvers {
		if s.Name() == name {
			return s
		}
	}
	return nil
}

// Refusal is the error for a file whose meaning is open, with the findings that leave it so.
type Refusal struct{ Findings []model.Finding }

func (*Refusal) Error() string {
	return "not written, because it would take a guess at what the file means"
}

// Export returns the instance as VRPLIB for the chosen solver, with notes on what changed and on what cannot be expressed.
func (d *Document) Export() (data []byte, notes []string, err error) {
	if doubts := d.Doubts(); len(doubts) > 0 {
		return nil, nil, &Refusal{doubts}
	}
	if d.Instance.Size == 0 {
		return nil, nil, solver.ErrNoDistances
	}
	return d.Solver.Export(d.checked, func(written []byte) (solver.File, error) {
		checked, _, err := readAndCheck(written, &Progress{})
		return checked, err
	})
}
