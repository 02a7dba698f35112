package parse

import (
	"fmt"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

var (
	separators     = rule.Separators
	numberSpelling = rule.NumberSpelling
	inlineComment  = rule.InlineComment
)

// habit is a way of writing that tends to run through a file, and so gets one finding.
type habit uint8

const (
	separatorHabit habit = iota
	decimalCommaHabit
	spellingHabit
	commentHabit
	labelHabit
	habitCount
)

type habits [habitCount]sighting

// sighting is where a habit first matters, and how often it shows.
type sighting struct {
	at     model.Position
	effect model.Verdict
	count  int
}

func (h *habits) note(kind habit, b *block, at model.Position) {
	h[kind].add(sighting{at, b.effect(model.Refuses), 1})
}

func (h *habits) merge(other *habits) {
	for kind, s := range other {
		h[kind].add(s)
	}
}

func (s *sighting) add(other sighting) {
	if other.count > 0 && (s.count == 0 || other.effect > s.effect || other.effect == s.effect && other.at.Line < s.at.Line) {
		s.at, s.effect = other.at, other.effect
	}
	s.count += other.count
}

func (p *parser) reportHabits() {
	const export = `, or run "vrpview export --format vrplib"`
	for kind, s := range p.habits {
		if s.count == 0 {
			continue
		}
		at, others := model.Place{Position: s.at}, ""
		if s.count > 1 {
			others = fmt.Sprintf(" (here and in %s)", phrase.Count(s.count-1, "more place"))
		}
		word := p.wordAt(s.at)
		v, _ := p.number([]byte(word))
		switch habit(kind) {
		case separatorHabit:
			p.found.Add(separators.Causing(s.effect), at, "something other than spaces separates the values"+others, "use spaces"+export)
		case decimalCommaHabit:
			p.found.Add(numberSpelling.Causing(s.effect), at,
				fmt.Sprintf("%s is read with a decimal comma, as %s%s", word, phrase.Number(v), others), "use a decimal point"+export)
		case spellingHabit:
			p.found.Add(numberSpelling.Causing(s.effect), at, fmt.Sprintf("%s is read as %s%s", word, phrase.Number(v), others),
				"write plain numbers"+export)
		case labelHabit:
			p.found.Add(numberSpelling.Causing(s.effect), at, fmt.Sprintf("%s is read as node %d%s", word, p.labels[word], others),
				"refer to nodes by row number"+export)
		case commentHabit:
			p.found.Add(inlineComment.Causing(s.effect), at, "a comment follows the values"+others,
				"move it to a line of its own that starts with #")
		}
	}
	if p.habits[decimalCommaHabit].count == 0 {
		return
	}
	if at := p.commaEvidence().pointGroup; at.Line != 0 {
		word := p.wordAt(at)
		v, _ := readNumber([]byte(word))
		p.doubt(ambiguousNumber.Causing(model.Loads), model.Place{Position: at},
			fmt.Sprintf("%s could be %s or %s, since other numbers have decimal commas", word, phrase.Number(v), phrase.About(v*1000)),
			"use decimal points throughout, and no thousands separators")
	}
}
