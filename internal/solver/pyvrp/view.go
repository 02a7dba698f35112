package pyvrp

import "vrpview/internal/solver"

type view struct{}

func newView(solver.File) view { return view{} }

func (j *judge) inspectText() {}
