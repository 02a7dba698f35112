package report

import (
	"encoding/csv"
	"strings"
	"testing"

	"vrpview/internal/load"
)

func TestCSVCells(t *testing.T) {
	for cell, want := range map[string]string{
		"north": "north", "a=b": "a=b", "-1.5": "-1.5", "-2.5e-07": "-2.5e-07",
		"=1+1": "'=1+1", "+1": "'+1", "-1+1": "'-1+1", "@SUM(A1)": "'@SUM(A1)", "\t=1": "' =1", "＝1": "'＝1",
		"a;=1": `"a;=1"`, `="a",1`: `"'=""a"",1"`, "a\r\n=1\x1b": "a\ufffd\ufffd=1\ufffd",
	} {
		if got := csvCell(cell); got != want {
			t.Errorf("%q becomes %q, want %q", cell, got, want)
		}
	}
}

func TestCSVRowFitsItsHeading(t *testing.T) {
	doc, err := load.FromBytes("-a,b.vrp", []byte("NAME : =HYPERLINK(\"x\")\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n"), load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(CSVHeading + File{Document: doc}.CSV() + UnopenedCSV("gone", nil))).ReadAll()
	if err != nil || rows[1][0] != "'-a,b.vrp" || rows[1][1] != `'=HYPERLINK("x")` || rows[1][3] != "1" {
		t.Errorf("got %q, %v", rows, err)
	}
}
