package check

import (
	"fmt"
	"slices"

	"vrpview/internal/feasible/reach"
	"vrpview/internal/phrase"
)

// unitsHint describes a file in which most clients miss their limits by a large factor. That is rarely a slip in
// each row, and usually two units, such as hours beside seconds. The message is empty for any other file.
func (p *pass) unitsHint(problem reach.Problem) (message, help string) {
	// A trip that should take a twentieth of the day takes three days if minutes are read as hours.
	const leastFactor, sample = 3, 1000
	blocked := p.survey().Blocked
	var factors []float64
	step := len(blocked)/sample + 1
	for i := 0; i < len(blocked); i += step {
		b := &blocked[i]
		if b.Problem != reach.NotAllowed && (b.Problem == reach.TooHeavy) == (problem == reach.TooHeavy) {
			factors = append(factors, p.missFactor(b))
		}
	}
	factors = slices.DeleteFunc(factors, func(factor float64) bool { return !(factor >= leastFactor) })
	if problem == reach.NotAllowed || len(factors) < 2 || 2*len(factors)*step <= p.Clients() {
		return "", ""
	}
	slices.Sort(factors)
	message = fmt.Sprintf("; most clients need about %s times what is allowed, so the units may differ",
		phrase.Grouped(int(min(factors[len(factors)/2], 1e15)+0.5)))
	switch problem {
	case reach.TooHeavy:
		return message, "give the loads and the capacity in the same unit"
	case reach.TooFar:
		return message, "give the distances and their limit in the same unit"
	}
	return message, "give the distances and all times in the same unit: travel time equals distance"
}

// missFactor is how many times its limit a client needs. Clock times count from when the depot opens.
// It is 0 where there is nothing to scale.
func (p *pass) missFactor(b *reach.Blocked) float64 {
	start := 0.0
	if b.Problem == reach.ClosesTooSoon || b.Problem == reach.ReturnsTooLate {
		start = p.Early.At(int(b.Depot))
	}
	if b.Limit <= start {
		return 0
	}
	return (b.Need - start) / (b.Limit - start)
}
