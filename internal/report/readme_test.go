package report_test

import (
	"os"
	"strings"
	"testing"

	"vrpview/internal/load"
	"vrpview/internal/report"
)

func TestTheReadmeShowsWhatCheckPrints(t *testing.T) {
	t.Chdir("../..")
	doc, err := load.Open("testdata/broken.vrp", load.Options{})
	if err != nil {
		t.Fatal(err)
	}
	want := "$ vrpview check testdata/broken.vrp | grep ^testdata\n"
	for line := range strings.Lines(report.Text(doc)) {
		if strings.HasPrefix(line, "testdata") {
			want += line
		}
	}
	if readme, err := os.ReadFile("README.md"); err != nil || !strings.Contains(string(readme), want+"```") {
		t.Errorf("README.md should show (%v)\n%s", err, want)
	}
}
