package route_test

import (
	"testing"

	"vrpview/internal/derive"
	"vrpview/internal/route"
	"vrpview/parse"
)

// line has the depot at 0, and clients at 10, 20 and 30.
const line = "DIMENSION : 4\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 10 0\n3 20 0\n4 30 0\n"

func verify(t *testing.T, instance, solution string, rounding route.Rounding) route.Audit {
	t.Helper()
	in, _, err := parse.Instance([]byte(instance))
	if err != nil {
		t.Fatal(err)
	}
	written, file, err := parse.Solution([]byte(solution))
	if err != nil {
		t.Fatal(err)
	}
	return route.Verify(derive.New(in), written, file.Findings, rounding)
}

func TestOpenRoutesDoNotPayForTheWayBack(t *testing.T) {
	for kind, want := range map[string]float64{"CVRP": 80, "OVRP": 40} {
		if a := verify(t, "TYPE : "+kind+"\n"+line, "Route #1: 1\nRoute #2: 2 3", route.None); a.Cost != want {
			t.Errorf("%s costs %v, want %v", kind, a.Cost, want)
		}
	}
}

func TestRoundTakesHalvesToEven(t *testing.T) {
	const halves = "DIMENSION : 2\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 2.5\n13.5 0\n"
	for rounding, want := range map[route.Rounding]float64{route.Round: 2 + 14, route.TSPLIB: 3 + 14, route.Trunc: 2 + 13} {
		if a := verify(t, halves, "Route #1: 1", rounding); a.Cost != want {
			t.Errorf("%s gives %v, want %v", rounding, a.Cost, want)
		}
	}
}
