package check

import (
	"fmt"
	"math"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "too-many-nodes", Severity: model.Warning, Effect: model.Refuses,
	Summary: "more nodes than PyVRP's matrices fit in memory",
	Explanation: `PyVRP holds several matrices of n by n values, about 3 GiB at 10,000 nodes and 300 GiB at the
		100,000 from which this is reported. Split the instance, or use a solver that computes distances on demand.`,
}, func(p *pass) {
	const fewest, gibibytesPerSquare = 100_000, 3e-8
	if p.Size >= fewest {
		need := int(math.Round(gibibytesPerSquare * float64(p.Size) * float64(p.Size)))
		p.report(rule.Word(p.lineOf(vocab.Dimension.Name), 2),
			fmt.Sprintf("PyVRP needs about %s GiB of memory for %s", phrase.Grouped(need), phrase.Count(p.Size, "node")),
			"split the instance, or use a solver that computes distances on demand")
	}
})
