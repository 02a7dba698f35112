package check

import (
	"fmt"
	"math"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "negative-value", Severity: model.Error, Effect: model.Refuses,
	Summary: "a negative load, time, prize, limit or cost",
	Explanation: `None of these has a meaning below zero. A pickup goes in BACKHAUL_SECTION, not in a negative
		demand, and "no limit" is said by leaving the key out, not by -1. Correct the value.`,
}, func(p *pass) {
	signedDemand := p.lineOf(vocab.Shipments.Name) != 0 && p.Backhaul == nil || strings.Contains(p.Type, "PDTSP")
	for _, f := range p.fields() {
		if f.Min >= 0 || signedDemand && strings.HasPrefix(f.name, "demand") {
			continue
		}
		for i, v := range f.cells() {
			if v >= 0 || math.IsNaN(v) {
				continue
			}
			refused := math.RoundToEven(v) < 0 && f.Column != &p.Fleet.FixedCost && p.reachesSolver(f.Column, f.owner, i)
			p.reportEach(rule.If(refused, model.Refuses), f.place(i), func() (string, string) {
				help := "write a value of 0 or more"
				if strings.HasPrefix(f.name, "demand") {
					help += "; a pickup goes in BACKHAUL_SECTION"
				} else if f.trait >= amountLimit {
					help += "; for no limit, write a large number"
				}
				return fmt.Sprintf("%s is %s", p.describe(f, i), phrase.Number(v)), help
			})
		}
	}
})

const (
	// pyvrpMax is PyVRP's MAX_VALUE, above which it warns of overflow in its sums.
	pyvrpMax = 1 << 44
	// int64Max stands for 2^63 - 1, which a float cannot hold.
	int64Max = 1 << 63
)

var _ = define(rule.Rule{
	Name: "value-too-large", Severity: model.Warning, Effect: model.Refuses,
	Summary: "a value too large for PyVRP's integers",
	Explanation: `PyVRP works in 64-bit integers and multiplies values by penalties, so quantities above 2^44 can
		overflow, and it cannot hold any value from 2^63 up. Use a larger unit, or a smaller stand-in for "no limit".`,
}, func(p *pass) {
	for _, f := range p.fields() {
		most := float64(pyvrpMax)
		if f.trait >= amountLimit {
			most = int64Max
		}
		if f.Max <= most {
			continue
		}
		for i, v := range f.cells() {
			if v > most && !math.IsInf(v, 1) {
				refused := v > int64Max && p.reachesSolver(f.Column, f.owner, i)
				p.reportEach(rule.If(refused, model.Refuses), f.place(i), func() (string, string) {
					return fmt.Sprintf("%s is %s, which can overflow PyVRP's integers", p.describe(f, i), phrase.Number(v)),
						"keep values below 2^44, about 1.8e13"
				})
			}
		}
	}
	// PyVRP makes a list with an entry for each vehicle, several times over.
	const mostVehicles = 1_000_000_000
	if p.Fleet.Size > mostVehicles {
		p.report(rule.Word(p.lineOf(vocab.Vehicles.Name), 2),
			fmt.Sprintf("PyVRP runs out of memory on %s", phrase.Count(p.Fleet.Size, "vehicle")),
			"delete VEHICLES to get an unlimited fleet")
	}
})

// material is the share by which rounding must change a value to be worth a warning.
// It leaves 60.5 alone, and catches 8.5.
const material = 0.05

var _ = define(rule.Rule{
	Name: "changed-by-rounding", Severity: model.Warning,
	Summary: "a value that changes by more than 5% as an integer",
	Explanation: `PyVRP rounds or truncates all values, so a demand of 0.6 becomes 1 or 0, and a prize that
		becomes 0 makes its client required. Times are judged against the latest one. Use a smaller unit, or
		round_func="exact". That does not scale unit distance costs, which are always truncated.`,
}, func(p *pass) {
	horizon := 0.0
	for _, f := range p.fields() {
		if (f.trait == instant || f.trait == instantLimit) && !math.IsInf(f.Max, 1) {
			horizon = max(horizon, f.Max)
		}
	}
	for _, f := range p.fields() {
		if !f.Fractional || f.Column == &p.Fleet.MaxWork {
			continue
		}
		for i, v := range f.cells() {
			scale := v
			if f.trait == instant || f.trait == instantLimit {
				scale = horizon
			}
			effect := rule.If(f.Column == &p.Fleet.UnitCost, model.Misreads)
			if f.Column == &p.Fleet.MaxReloads {
				effect = model.Refuses
			}
			if lost := v - math.Trunc(v); v > 0 && (lost > material*scale || lost > 0 && effect != model.Loads) {
				p.reportEach(effect, f.place(i), func() (string, string) { return p.describeRounding(f, i, v) })
			}
		}
	}
})

func (p *pass) describeRounding(f field, index int, v float64) (message, help string) {
	message = fmt.Sprintf("%s is %s", p.describe(f, index), phrase.Number(v))
	down, nearest := phrase.Number(math.Trunc(v)), phrase.Number(math.RoundToEven(v))
	switch {
	case f.Column == &p.Fleet.MaxReloads:
		return message + ", which is not a count", "write a whole number"
	case f.Column == &p.Fleet.UnitCost:
		return message + ", which PyVRP cuts to " + down + " under any rounding", "multiply all costs and prizes by 10 or 100"
	case down == nearest:
		message += ", which PyVRP makes " + down
	default:
		message += fmt.Sprintf(", which PyVRP makes %s by default and %s when rounding", down, nearest)
	}
	return message, `use a smaller unit, or read the file with round_func="exact"`
}

var _ = define(rule.Rule{
	Name: "value-on-depot", Severity: model.Warning,
	Summary: "a load, service time, release time or prize on a depot",
	Explanation: `PyVRP skips these values for depots. Often they show that the rows are shifted by one, or that
		DEPOT_SECTION names a client. Write 0, or correct the depot.`,
}, func(p *pass) {
	for _, f := range p.fields() {
		if f.owner != model.AboutNode || f.Shared || f.Column == &p.Early || f.Column == &p.Late {
			continue
		}
		for _, depot := range p.Depots {
			if v := f.At(depot); v > 0 {
				p.reportEach(model.Loads, f.place(depot), func() (string, string) {
					return fmt.Sprintf("%s is %s, which solvers skip", p.describe(f, depot), phrase.Number(v)),
						"write 0, or check that this node is the depot"
				})
			}
		}
	}
})

var _ = define(rule.Rule{
	Name: "load-dimensions", Severity: model.Error, Effect: model.Refuses,
	Summary: "demands, backhauls and capacities with different numbers of columns",
	Explanation: `Each column is a kind of load, such as weight or volume, and needs a capacity of its own. The
		CAPACITY key gives one; several need CAPACITY_SECTION. Give all three the same columns.`,
}, func(p *pass) {
	demands, backhauls, capacities := len(p.Demand), len(p.Backhaul), len(p.Fleet.Capacity)
	loads, name := p.Demand, "demands"
	if backhauls > demands {
		loads, name = p.Backhaul, "backhauls"
	}
	switch {
	case capacities > 0 && loads != nil && len(loads) != capacities:
		p.report(rule.Line(loads[0].First.Line),
			fmt.Sprintf("the %s have %s, but the capacities have %d (line %d)", name, phrase.Count(len(loads), "column"), capacities,
				p.Fleet.Capacity[0].First.Line),
			"give each kind of load a capacity, in CAPACITY_SECTION")
	case demands > 0 && backhauls > 0 && demands != backhauls:
		// PyVRP pads the shorter with zeros.
		p.found.Add(p.rule.Causing(rule.If(capacities == 0, model.Refuses)), rule.Line(p.Backhaul[0].First.Line),
			fmt.Sprintf("the backhauls have %s, but the demands have %d", phrase.Count(backhauls, "column"), demands),
			"give both the same columns")
	}
})
