package parse

import (
	"fmt"
	"regexp"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var columnOrder = rule.ColumnOrder

var reversedHeadings = map[*vocab.Term]*regexp.Regexp{
	vocab.Coordinates: regexp.MustCompile(`(?i)\by(_?coord\w*)?\b.*\bx(_?coord\w*)?\b`),
	vocab.Windows:     regexp.MustCompile(`(?i)(late|due|clos|end).*(earl|ready|open|start)`),
}

// checkHeading takes over the finding for a heading that contradicts how the columns are read.
func (p *parser) checkHeading(t *table) {
	reversed := reversedHeadings[t.term]
	if reversed == nil || len(t.faults) == 0 || t.faults[0].kind != proseFault || int(t.faults[0].at.Line) > t.lines.first {
		return
	}
	if at := t.faults[0].at; reversed.MatchString(p.wordAt(at)) {
		p.doubt(columnOrder.Causing(t.effect(model.Refuses)), model.Place{Position: at},
			fmt.Sprintf("the heading says %s, but the columns are read as: id %s", phrase.Quote(p.wordAt(at)),
				strings.Join(t.term.Columns, " ")), "swap the columns, or correct the heading")
		t.faults = t.faults[1:]
	}
}
