package vrplib

import (
	"fmt"
	"regexp"
	"strings"

	"vrpview/internal/outline"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
	"vrpview/parse/internal/build"
)

var reversedHeadings = map[*vocab.Term]*regexp.Regexp{
	vocab.Coordinates: regexp.MustCompile(`(?i)\by(_?coord\w*)?\b.*\bx(_?coord\w*)?\b`),
	vocab.Windows:     regexp.MustCompile(`(?i)(late|due|clos|end).*(earl|ready|open|start)`),
}

// reportReversedHeading takes over the finding for a heading that contradicts how the columns are read.
func reportReversedHeading(b *build.Builder, t *outline.Table) {
	reversed := reversedHeadings[t.Term]
	if reversed == nil || len(t.Faults) == 0 || t.Faults[0].Kind != outline.Prose || int(t.Faults[0].At.Line) > t.Lines.First {
		return
	}
	at := t.Faults[0].At
	if heading := b.WordAt(at); reversed.MatchString(heading) {
		b.Doubt(rule.ColumnOrder, model.Place{Position: at},
			fmt.Sprintf("the heading says %s, but the columns are read as: id %s", phrase.Quote(heading), strings.Join(t.Term.Columns, " ")),
			"swap the columns, or correct the heading")
		t.Faults = t.Faults[1:]
	}
}

// takeCoordinates decides which columns are x, y and z.
func takeCoordinates(b *build.Builder, t *outline.Table, columns []model.Column) {
	in := b.In
	in.X, in.Y = columns[0], columns[1]
	inSpace, computed := strings.HasSuffix(string(in.Metric), "_3D"), in.Metric != model.Explicit
	coordinateType := b.Used[vocab.CoordinateType]
	declaresThree := !computed && coordinateType != nil && coordinateType.Choice() == "THREED_COORDS"
	switch {
	case inSpace && len(columns) == 2:
		b.Doubt(rule.ColumnCount, t.NamePlace(), fmt.Sprintf("%s needs x, y and z, but the rows have two values", in.Metric),
			"add z, or choose a 2D type")
	case (inSpace || declaresThree) && len(columns) == 3:
		in.Z = columns[2]
	case len(columns) > 2:
		if isCategory(columns[0].Values) && !isCategory(columns[2].Values) {
			in.X, in.Y = columns[1], columns[2]
		}
		in.Uncertain = in.Uncertain || computed
		b.Found.Add(rule.ExtraColumns, rule.Line(in.X.First.Line),
			fmt.Sprintf("the rows of %s have %s after the id; columns %d and %d are taken for x and y", t.Name,
				phrase.Count(len(columns), "value"), in.X.First.Word, in.Y.First.Word), "keep only id, x and y")
	}
}

// isCategory reports whether values look like a node's kind: a few numbers, repeated.
func isCategory(values []float64) bool {
	const mostKinds = 8
	kinds := map[float64]bool{}
	for _, v := range values {
		kinds[v] = true
		if len(kinds) > min(mostKinds, (len(values)+1)/2) {
			return false
		}
	}
	return true
}
