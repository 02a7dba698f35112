package report_test

import (
	"flag"
	"os"
	"testing"

	"vrpview/internal/report"
)

var update = flag.Bool("update", false, "rewrite docs/rules.md")

func TestRulesPageIsCurrent(t *testing.T) {
	const path = "../../docs/rules.md"
	if *update {
		if err := os.WriteFile(path, []byte(report.RulesPage()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if page, err := os.ReadFile(path); err != nil || string(page) != report.RulesPage() {
		t.Errorf("%s is out of date: run go test ./internal/report -update (%v)", path, err)
	}
}
