package parse

import (
	"fmt"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	badNumber       = rule.BadNumber
	notFiniteNumber = rule.NotFinite
	infiniteLimit   = rule.Define(rule.Rule{
		Name: "infinite-limit", Severity: model.Warning, Effect: model.Refuses,
		Summary: "infinity for a limit, a closing time or a missing road",
		Explanation: `The meaning is clear, and vrpview reads it so. PyVRP turns infinity into the most negative
			integer. Write a large number, no greater than 2^44.`,
	})
	ambiguousNumber = rule.AmbiguousNumber
	columnCount     = rule.ColumnCount
)

// fault is something wrong in a row. It is worded later, once ids are known, and only if it is not folded.
type fault struct {
	at   model.Position
	kind faultKind
	// effect is set for prose, where it depends on the text.
	effect model.Verdict
	id     int
}

type faultKind uint8

const (
	numberFault faultKind = iota
	finiteFault
	infinityFault
	commaFault
	widthFault
	trailingFault
	proseFault
	terminatorFault
)

var faultRules = [...]*rule.Rule{
	numberFault: badNumber, finiteFault: notFiniteNumber, infinityFault: infiniteLimit, commaFault: ambiguousNumber,
	widthFault: columnCount, trailingFault: inlineComment, proseFault: strayText, terminatorFault: strayText,
}

// reportFaults words the faults of a block. owners says whose ids they carry, and width is
// the number of values that a row should have.
func (p *parser) reportFaults(b *block, faults []fault, owners roster, width int) {
	for _, f := range faults {
		at := model.Place{Position: f.at}
		if index, ok := owners.index(f.id); ok {
			at.Kind, at.Index = owners.kind, int32(index)
		}
		r := faultRules[f.kind].Causing(p.faultEffect(b, f, at))
		p.in.Uncertain = p.in.Uncertain || f.kind == commaFault
		if !p.found.Fold(r, at) {
			message, help := p.describeFault(b, f, owners, width)
			p.found.Add(r, at, message, help)
		}
	}
}

func (p *parser) faultEffect(b *block, f fault, at model.Place) model.Verdict {
	switch f.kind {
	case finiteFault, infinityFault:
		switch {
		case b.term == vocab.Coordinates && p.in.Metric == model.Explicit,
			at.Kind == model.AboutNode && p.isDepot[int(at.Index)] && b.term != vocab.Coordinates && b.term != vocab.Windows &&
				b.term != vocab.Shipments:
			return model.Loads
		case b.term == vocab.Weights && p.isOnDiagonal(f.at):
		case b.term == vocab.Coordinates || b.term == vocab.Weights || b.term == vocab.FixedCosts || b.term == vocab.FixedCost:
			return b.effect(model.Misreads)
		}
	case terminatorFault:
		if b.term == vocab.Groups && f.at.Word == 0 { // an empty group, which PyVRP drops
			return model.Loads
		}
	case proseFault:
		return f.effect
	}
	return b.effect(model.Refuses)
}

func (p *parser) describeFault(b *block, f fault, owners roster, width int) (message, help string) {
	word := p.wordAt(f.at)
	what := "this value of " + b.name
	if !b.section {
		what = b.name
	} else if f.id != noID && f.at.Word > 1 && len(b.term.Columns) > 0 {
		what = fmt.Sprintf("the %s of %s %d", strings.ReplaceAll(b.term.Columns[min(int(f.at.Word-2), len(b.term.Columns)-1)], "_", " "),
			owners.noun, f.id)
		if width > 2 && len(b.term.Columns) == 2 {
			what = fmt.Sprintf("a value of %s %d", owners.noun, f.id)
		}
	}
	switch f.kind {
	case numberFault:
		return fmt.Sprintf("%s is %s, which is not a number", what, phrase.Quote(word)), numberHelp(word)
	case finiteFault:
		return fmt.Sprintf("%s is %s, which is not a finite number", what, word), "supply the real value"
	case infinityFault:
		return fmt.Sprintf("%s is %s, which PyVRP turns into a negative number", what, word),
			"write a large number instead, such as 1000000000"
	case commaFault:
		v, _ := readNumber([]byte(word))
		return fmt.Sprintf("%s is %s, which could be %s or %s; it is shown as the first", what, word, phrase.Number(v),
				phrase.Number(v/1000)),
			"write it without the comma, or with a decimal point"
	case widthFault:
		return fmt.Sprintf("this row of %s has %s instead of %d", b.name, phrase.Count(b.width([]byte(word), b.commas), "column"), width+1),
			"write it as: id " + strings.Join(b.term.Columns, " ") + strings.Repeat(" ...", min(1, width-len(b.term.Columns)))
	case trailingFault:
		return phrase.Quote(word) + " follows the values, and is skipped", "delete it, or move it to a line of its own that starts with #"
	case terminatorFault:
		return "PyVRP takes this -1 for a part of " + b.name, "delete it; only DEPOT_SECTION ends with -1"
	}
	return fmt.Sprintf("%s in %s is not a row, and is skipped; columns are read by position", phrase.Quote(word), b.name),
		"start the line with #, or delete it"
}

var lookalikes = strings.NewReplacer("O", "0", "o", "0", "l", "1", "I", "1", "..", ".", "--", "-")

func numberHelp(word string) string {
	if v, how := readNumber([]byte(lookalikes.Replace(word))); how == plain {
		return "did you mean " + phrase.Number(v) + "?"
	}
	if strings.Contains(word, ":") {
		return "write a time as one number, such as minutes since midnight"
	}
	return "write a plain number, with no unit"
}
