package parse

import (
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	unknownChoice     = rule.UnknownWeightType
	unsupportedChoice = rule.Define(rule.Rule{
		Name: "unsupported-weight-type", Severity: model.Warning, Effect: model.Refuses,
		Summary: "standard distances that PyVRP cannot read",
		Explanation: `PyVRP computes EUC_2D, FLOOR_2D, CEIL_2D and EXACT_2D, and reads FULL_MATRIX and LOWER_ROW.
			"vrpview export --format vrplib" writes the others as a full matrix.`,
	})
	noDistances   = rule.NoDistances
	matrixIgnored = rule.MatrixIgnored
)

var (
	pyvrpMetrics = []model.Metric{model.Euclidean, model.Explicit, model.Floor, model.Ceiling, model.Exact}
	metrics      = append(slices.Clone(pyvrpMetrics), model.Euclidean3D, model.Manhattan, model.Manhattan3D,
		model.Maximum, model.Maximum3D, model.PseudoEuclid, model.Geographic)
)

func isSpatial(m model.Metric) bool { return strings.HasSuffix(string(m), "_3D") }

func (p *parser) readMetric() {
	in, key, weights := p.in, p.used[vocab.WeightType], p.used[vocab.Weights]
	if key == nil {
		p.assumeMetric()
	} else if in.Metric = model.Metric(choice(key)); !slices.Contains(metrics, in.Metric) {
		names := make([]string, len(metrics))
		for i, m := range metrics {
			names[i] = string(m)
		}
		p.reportUnknownChoice(key, names)
		in.Metric = ""
	} else if slices.Contains(pyvrpMetrics, in.Metric) {
		p.checkChoiceSpelling(key)
	} else {
		p.reportUnsupportedChoice(key)
	}

	if coordinates := p.used[vocab.Coordinates]; weights != nil && in.Metric != model.Explicit {
		weights.seen = false
		if in.Metric != "" && coordinates != nil {
			// vrplib computes the distances when it meets the matrix, from what it has read so far.
			p.doubt(matrixIgnored.Causing(max(model.Misreads, rule.If(weights.line < coordinates.line, model.Refuses))),
				weights.namePlace(),
				fmt.Sprintf("this matrix is not used, because EDGE_WEIGHT_TYPE is %s (line %d)", in.Metric, key.line),
				"write EDGE_WEIGHT_TYPE : EXPLICIT, or delete the matrix")
		}
	}
	p.readScale(key)
}

func (p *parser) assumeMetric() {
	switch in := p.in; {
	case p.used[vocab.Weights] != nil:
		in.Metric = model.Explicit
	case p.used[vocab.Coordinates] != nil:
		in.Metric, in.Uncertain = model.Euclidean, true
	default:
		return
	}
	p.reportMissingKey(vocab.WeightType, 0, string(p.in.Metric))
}

func (p *parser) readScale(typeKey *block) {
	in := p.in
	if in.Metric == model.Exact {
		in.Scale = 1000
	}
	scale, key := p.keyCount(vocab.Scale)
	if scale > 0 {
		in.Scale = float64(scale)
	}
	switch {
	case in.Metric == model.Exact:
		// PyVRP's factor is harmless while distances meet no other quantity.
		for _, term := range []*vocab.Term{vocab.Windows, vocab.Shipments, vocab.ReleaseTimes, vocab.Prizes, vocab.MaxDistance,
			vocab.MaxDistances,
			vocab.MaxDuration, vocab.MaxDurations, vocab.FixedCost, vocab.FixedCosts} {
			if p.used[term] != nil {
				p.found.Add(ignoredByPyVRP, typeKey.valuePlace(),
					"under EXACT_2D, PyVRP multiplies distances by 1000, but not "+term.Name,
					`write EUC_2D, and read it with round_func="exact"`)
				return
			}
		}
	case scale > 1:
		effect := rule.If(in.Metric == model.Floor || in.Metric == model.Ceiling, model.Misreads)
		p.found.Add(ignoredByPyVRP.Causing(effect), key.namePlace(),
			fmt.Sprintf("SCALE keeps distances to 1/%d, but PyVRP skips it and rounds them to whole numbers", scale),
			`write EUC_2D, and read it with round_func="dimacs" for tenths or "exact" for thousandths`)
	}
}

// requireDistances runs once the coordinates are read.
func (p *parser) requireDistances() {
	need, other, otherType := vocab.Coordinates, vocab.Weights, model.Explicit
	if p.in.Metric == model.Explicit {
		need, other, otherType = other, need, model.Euclidean
	}
	if !p.in.X.Given() && p.in.Metric != model.Explicit {
		p.in.Metric = "" // display coordinates must not pass for real ones
	}
	if p.used[need] != nil || p.found.Has(unknownChoice) || p.found.Has(fileCutOff) || p.found.Has(rowsOutsideSection) {
		return
	}
	at, help := rule.Line(0), "add "+need.Name
	if key := p.used[vocab.WeightType]; key != nil {
		at = key.valuePlace()
	}
	if p.used[other] != nil {
		help += ", or write EDGE_WEIGHT_TYPE : " + string(otherType)
	}
	if !p.meant[need] {
		p.doubt(noDistances, at, "there is no "+need.Name+", so there are no distances", help)
	}
}

// choice returns the value of a key that picks one of several names.
func choice(key *block) string {
	value, _, _ := strings.Cut(key.value, "#")
	return canonical(strings.Trim(strings.TrimSpace(value), "'"))
}

func (p *parser) checkChoiceSpelling(key *block) {
	if _, asRead := vrplibView(key.raw); key.seen && asRead != choice(key) {
		p.found.Add(nameSpelling, key.valuePlace(), "PyVRP does not recognise "+phrase.Quote(asRead), "write "+choice(key))
	}
}

func (p *parser) reportUnsupportedChoice(key *block) {
	p.found.Add(unsupportedChoice, key.valuePlace(), fmt.Sprintf("PyVRP does not support %s %s", key.name, choice(key)),
		`run "vrpview export --format vrplib" to get a full matrix`)
}

func (p *parser) reportUnknownChoice(key *block, known []string) {
	typed := choice(key)
	help := "use one of " + strings.Join(known, ", ")
	nearest := slices.MinFunc(known, func(a, b string) int { return vocab.Edits(typed, a) - vocab.Edits(typed, b) })
	if vocab.Edits(typed, nearest) <= min(2, len(typed)/3) {
		help = "did you mean " + nearest + "?"
	} else if at := slices.IndexFunc(known, func(name string) bool { return len(typed) >= 3 && name[:3] == typed[:3] }); at >= 0 {
		help = "did you mean " + known[at] + "?"
	}
	p.doubt(unknownChoice, key.valuePlace(), fmt.Sprintf("%s is not a known %s", phrase.Quote(key.value), key.name), help)
}
