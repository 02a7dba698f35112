package report

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"vrpview/internal/load"
	"vrpview/internal/phrase"
	"vrpview/internal/results"
	"vrpview/internal/text"
)

// missing is the state of an instance without a result.
const missing = "missing"

// Benchmark is the table of a folder's results, with a row for each instance.
func Benchmark(scores []results.Score) string {
	t := newTable(left("instance"), right("clients"), right("vehicles"), right("best known"), right("cost"), right("gap"), left("result"))
	folder := commonFolder(scores)
	for _, score := range scores {
		clients, vehicles, reference, cost, gap := none, none, none, none, none
		if score.Clients > 0 {
			clients = phrase.Grouped(score.Clients)
		}
		if score.Reference != nil {
			reference = figure(score.Reference.Cost)
		}
		if best := score.Best; best != nil && !math.IsNaN(best.Cost) {
			vehicles, cost, gap = phrase.Grouped(best.Vehicles), figure(best.Cost), results.Percent(best.Gap)
		}
		t.add(text.Safe(strings.TrimPrefix(score.Path, folder)), clients, vehicles, reference, cost, gap, describeResult(score))
	}
	return t.String()
}

func describeResult(score results.Score) string {
	parts := []string{missing}
	if score.Best != nil {
		parts[0] = string(score.Best.State)
	}
	if len(score.Runs) > 1 {
		parts = append(parts, fmt.Sprintf("%d of %d runs feasible", score.FeasibleRuns(), len(score.Runs)))
	}
	if len(score.Runs) > 1 && score.FeasibleRuns() > 0 {
		parts = []string{parts[1], "best " + text.Safe(score.BestName())}
	}
	if score.Best != nil && score.Best.StatedUnder != "" {
		parts = append(parts, fmt.Sprintf("restated from --round %s to %s", score.Best.StatedUnder, score.Best.Rounding))
	}
	if score.Reference != nil && score.Reference.State != load.Feasible {
		parts = append(parts, "best known is "+string(score.Reference.State))
	}
	return strings.Join(parts, "; ")
}

// commonFolder is the folder that all instances lie in, with its separator.
func commonFolder(scores []results.Score) string {
	if len(scores) == 0 {
		return ""
	}
	folder, _ := filepath.Split(scores[0].Path)
	isOutside := func(score results.Score) bool { return !strings.HasPrefix(score.Path, folder) }
	for slices.ContainsFunc(scores, isOutside) {
		folder, _ = filepath.Split(folder[:len(folder)-1])
	}
	return folder
}

// BenchmarkSummary names what is missing or unmatched, and then sums up. Each line starts with words of our own.
func BenchmarkSummary(summary results.Summary, unmatched []string) string {
	var out strings.Builder
	for _, path := range summary.Missing {
		fmt.Fprintf(&out, "missing: no result for %s\n", text.Safe(path))
	}
	for _, path := range unmatched {
		fmt.Fprintf(&out, "unmatched: %s names no single instance\n", text.Safe(path))
	}
	fmt.Fprintf(&out, "Results: %s\n", strings.Join(summary.Sentences(), "\n"))
	return out.String()
}

// PassedOver says how many files of the folders were not checked, and names the first of those that are no solution. It is "" for none.
func PassedOver(solutions, others []string) string {
	const mostNames = 3
	var parts []string
	if len(solutions) > 0 {
		parts = append(parts, phrase.Count(len(solutions), "solution"))
	}
	for _, path := range others[:min(len(others), mostNames)] {
		parts = append(parts, text.Safe(filepath.Base(path)))
	}
	if len(others) > mostNames {
		parts = append(parts, phrase.Grouped(len(others)-mostNames)+" more")
	}
	if parts == nil {
		return ""
	}
	return fmt.Sprintf("%s passed over: %s.\n", phrase.Count(len(solutions)+len(others), "file"), phrase.Join(parts, "and"))
}
