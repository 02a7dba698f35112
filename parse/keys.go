package parse

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	badCount   = rule.BadCount
	joinedKeys = rule.JoinedKeys
	missingKey = rule.MissingKey
)

var embeddedKey = regexp.MustCompile(`([A-Z_]{5,}) ?: ?\S+$`)

func (p *parser) readDescription() {
	for _, text := range []*vocab.Term{vocab.Name, vocab.Comment, vocab.Type} {
		if b := p.used[text]; b != nil {
			p.checkJoined(b)
		}
	}
	if b := p.used[vocab.Name]; b != nil {
		p.in.Name = b.value
	}
	b := p.used[vocab.Type]
	if b == nil {
		return
	}
	if words := strings.Fields(b.value); len(words) > 0 {
		p.in.Type = strings.ToUpper(words[0])
	}
	if _, value := vrplibView(b.raw); p.in.Type == "VRPB" && value != "VRPB" && b.seen {
		p.found.Add(nameSpelling.Causing(model.Misreads), b.valuePlace(),
			"PyVRP does not recognise "+phrase.Quote(value)+", so it will mix linehauls and backhauls", "write TYPE : VRPB")
	}
}

func (p *parser) checkJoined(b *block) {
	match := embeddedKey.FindStringSubmatch(b.value[max(0, len(b.value)-2*longestName):])
	if match == nil {
		return
	}
	if term := vocab.Find(match[1]); term != nil && term.Use >= vocab.Read && p.used[term] == nil &&
		p.used[vocab.Find(term.Name+vocab.Suffix)] == nil {
		p.meant[term] = true
		p.found.Add(joinedKeys.Causing(max(model.Misreads, rule.If(p.needs(term), model.Refuses))), b.valuePlace(),
			fmt.Sprintf("%s is part of %s here, so it is not read", term.Name, b.name), "put it on a line of its own")
	}
}

// keyNumber returns a key's value, which is NaN if it is unreadable, and the key itself.
// The key is nil if the file lacks it.
func (p *parser) keyNumber(term *vocab.Term) (float64, *block) {
	b := p.used[term]
	if b == nil {
		return 0, nil
	}
	at, line := b.valuePlace(), []byte(b.value)
	words, has := split(line, commasInNumbers, nil)
	if len(words) == 0 {
		p.found.Add(badNumber.Causing(b.effect(model.Refuses)), b.namePlace(), b.name+" has no value",
			"write a number after the colon, or delete the line")
		return math.NaN(), b
	}
	if len(words) > 1 && valueCount(line, words, 0) > 0 {
		help := "write one number, with no spaces in it"
		if term == vocab.Capacity {
			help += "; several capacities go in CAPACITY_SECTION, a row for each vehicle"
		}
		p.found.Add(badNumber.Causing(b.effect(model.Refuses)), at,
			fmt.Sprintf("%s is %s, which is not one number", b.name, phrase.Quote(b.value)), help)
		return math.NaN(), b
	}
	// From here on, the value's place is its number alone.
	b.valueSpan.from, b.valueSpan.to = b.valueSpan.from+words[0].from, b.valueSpan.from+words[0].to
	reader := rowReader{parser: p, block: b}
	v := reader.value(words[0].of(line), at.Position, noID)
	p.habits.merge(&reader.habits)
	p.reportFaults(b, reader.faults, roster{}, 1)
	switch _, asRead := vrplibView(b.raw); {
	case math.IsNaN(v):
	case len(words) > 1 || has.comment:
		p.found.Add(inlineComment.Causing(b.effect(model.Refuses)), at,
			fmt.Sprintf("text follows the value of %s, which is read as %s", b.name, phrase.Number(v)),
			"move the text to a line of its own that starts with #")
	case b.seen && asRead != b.value:
		p.habits.note(separatorHabit, b, model.Position{Line: b.line})
	}
	return v, b
}

// keyCount returns a key that counts something, or 0 if it is absent or unusable.
func (p *parser) keyCount(term *vocab.Term) (int, *block) {
	v, b := p.keyNumber(term)
	if b == nil || math.IsNaN(v) {
		return 0, b
	}
	count, ok := whole(v)
	if !ok || count < 1 {
		p.found.Add(badCount.Causing(b.effect(model.Refuses)), b.valuePlace(),
			fmt.Sprintf("%s is %s, which is not a usable count", b.name, phrase.Number(v)), "write a whole number from 1 up")
		return 0, b
	}
	p.requireInteger(b, v)
	return count, b
}

// requireInteger reports a key that Python reads as a float where PyVRP needs an int.
func (p *parser) requireInteger(b *block, v float64) {
	typed := string(b.valueSpan.of([]byte(b.raw)))
	if b.seen && v == math.Trunc(v) && strings.ContainsAny(typed, ".eE") {
		p.found.Add(numberSpelling, b.valuePlace(), fmt.Sprintf("PyVRP needs an integer for %s, not %s", b.name, typed),
			"write "+phrase.Number(v))
	}
}

// keyColumn fills a column from the key that gives all its values, unless a section has.
func (p *parser) keyColumn(column *model.Column, key *vocab.Term, section *vocab.Term) {
	v, b := p.keyNumber(key)
	if b == nil {
		return
	}
	rows := p.used[section]
	if rows == nil {
		*column = model.Column{Default: v, First: b.valuePlace().Position, Shared: true}
		return
	}
	effect := rule.If(b.seen && rows.seen, model.Refuses)
	for i, other := range column.Values {
		if other != v && (section != vocab.ServiceTimes || !p.isDepot[i]) {
			p.doubt(repeatedName.Causing(effect), b.namePlace(),
				fmt.Sprintf("%s is %s for all here, but %s gives %s on line %d", b.name, phrase.Number(v), rows.name,
					phrase.Number(other), column.Position(i).Line),
				"keep the key or the section")
			return
		}
	}
	p.found.Add(redundantName.Causing(effect), b.namePlace(), fmt.Sprintf("%s repeats %s (line %d)", b.name, rows.name, rows.line),
		"keep the key or the section")
}

// reportMissingKey stays silent when the key is there under a misspelt name.
func (p *parser) reportMissingKey(term *vocab.Term, line int32, assumed string) {
	if !p.meant[term] {
		p.found.Add(missingKey, rule.Line(line), fmt.Sprintf("there is no %s; it is taken to be %s", term.Name, assumed),
			fmt.Sprintf("add %s : %s above the sections", term.Name, assumed))
	}
}
