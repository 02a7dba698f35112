package parse

import (
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var (
	matrixSize  = rule.MatrixSize
	matrixShape = rule.MatrixShape
	matrixLines = rule.Define(rule.Rule{
		Name: "matrix-lines", Severity: model.Warning, Effect: model.Refuses,
		Summary: "a matrix that PyVRP decodes wrongly or not at all",
		Explanation: `Line breaks mean nothing in TSPLIB95, but PyVRP needs one matrix row to a line. When COMMENT
			contains "Eilon", it reads a LOWER_ROW matrix as UPPER_ROW instead. "vrpview export --format vrplib" writes a full matrix, row by row.`,
	})
)

type matrixFormat struct {
	name   string
	layout model.Layout
}

var matrixFormats = []matrixFormat{
	{"FULL_MATRIX", model.Full},
	{"LOWER_ROW", model.Lower}, {"UPPER_ROW", model.Upper},
	{"LOWER_DIAG_ROW", model.LowerDiagonal}, {"UPPER_DIAG_ROW", model.UpperDiagonal},
	{"UPPER_COL", model.Lower}, {"LOWER_COL", model.Upper},
	{"UPPER_DIAG_COL", model.LowerDiagonal}, {"LOWER_DIAG_COL", model.UpperDiagonal},
}

// declaredFormat is FULL_MATRIX when the key is missing, since that alone needs no guess.
func (p *parser) declaredFormat() (matrixFormat, bool) {
	key := p.used[vocab.WeightFormat]
	if key == nil {
		return matrixFormats[0], true
	}
	at := slices.IndexFunc(matrixFormats, func(f matrixFormat) bool { return f.name == choice(key) })
	return matrixFormats[max(at, 0)], at >= 0
}

// matrixSize returns the number of nodes that the matrix speaks for, or 0.
func (p *parser) matrixSize(s *stream, declared int, hasTables bool) int {
	if s == nil || len(s.values) == 0 {
		return 0
	}
	count := len(s.values)
	plausible := declared > 0 && declared <= count+1
	if plausible && !hasTables && len(formatsFitting(count, declared)) > 0 {
		return declared
	}
	if format, ok := p.declaredFormat(); ok {
		near := int(math.Sqrt(float64(count)))
		if format.layout != model.Full {
			near = int(math.Sqrt(float64(2 * count)))
		}
		for n := near; n <= near+1; n++ {
			if format.layout.Count(n) == count {
				return n
			}
		}
	}
	if hasTables || !plausible {
		return 0
	}
	return declared
}

func formatsFitting(count, nodes int) (names []string) {
	for _, f := range matrixFormats {
		if f.layout.Count(nodes) == count && !strings.HasSuffix(f.name, "COL") {
			names = append(names, f.name)
		}
	}
	return names
}

func (p *parser) readMatrix(s *stream) {
	if s == nil {
		return
	}
	n, key := p.in.Size, p.used[vocab.WeightFormat]
	format, known := p.declaredFormat()
	fits := known && n > 0 && format.layout.Count(n) == len(s.values)
	if fits {
		p.in.Matrix = &model.Matrix{Size: n, Layout: format.layout, Values: s.values, LineStarts: s.lineStarts, FirstLine: s.line + 1}
	}
	if p.in.Metric != model.Explicit {
		return
	}
	p.reportFaults(s.block, s.faults, roster{}, 0)
	switch {
	case !known:
		var names []string
		for _, f := range matrixFormats {
			names = append(names, f.name)
		}
		p.reportUnknownChoice(key, names)
	case !fits:
		p.reportMatrixSize(s, format)
	case p.contradictsFormat(s, format):
	case key == nil:
		p.reportMissingKey(vocab.WeightFormat, s.line, format.name)
	case format.name != "FULL_MATRIX" && format.name != "LOWER_ROW":
		p.reportUnsupportedChoice(key)
	default:
		p.checkChoiceSpelling(key)
		p.checkMatrixLines(s)
	}
}

func (p *parser) reportMatrixSize(s *stream, format matrixFormat) {
	n, have := p.in.Size, len(s.values)
	want := format.layout.Count(n)
	message := fmt.Sprintf("the matrix has %s, but %s for %s needs %s", phrase.Count(have, "value"), format.name, phrase.Count(n, "node"),
		phrase.Grouped(want))
	at, help := s.namePlace(), "add or remove values, or correct DIMENSION"
	switch fitting := formatsFitting(have, n); {
	case n == 0:
		message = fmt.Sprintf("the matrix has %s, which fits neither DIMENSION nor any other size", phrase.Count(have, "value"))
	case fitting != nil:
		help = "EDGE_WEIGHT_FORMAT : " + phrase.Join(fitting, "or") + " would fit"
	case have == n*(n+1) || have == (n+1)*(n+1)-1 || have == (n+1)*(n+1):
		help = "there seems to be a row or column of ids: the matrix takes none"
	case have < want && p.endsFile(s.block):
		p.reportCutOff(s.block, have, want, "values")
		return
	default:
		if line, length, row := p.salvageRows(s, format.layout); line != 0 {
			values, first := p.in.Matrix.Row(row)
			at = rule.About(model.AboutNode, row, model.Position{Line: line})
			message = fmt.Sprintf("the matrix row of node %d has %s instead of %d", p.in.ID(row), phrase.Count(length, "value"),
				len(values))
			help = fmt.Sprintf("it needs the distances to nodes %d to %d", p.in.ID(min(first, n-1)), p.in.ID(first+len(values)-1))
		}
	}
	p.doubt(matrixSize.Causing(s.effect(model.Refuses)), at, message, help)
}

func (p *parser) isOnDiagonal(at model.Position) bool {
	m := p.in.Matrix
	if m == nil {
		return false
	}
	node := sort.Search(m.Size, func(node int) bool {
		own := m.Position(node, node)
		return own.Line > at.Line || own.Line == at.Line && own.Word >= at.Word
	})
	return node < m.Size && m.Position(node, node) == at
}

// dropTerminator takes a lone -1 on the last line for the end of the matrix, not for a distance.
func (s *stream) dropTerminator() {
	if s == nil || len(s.values) < 2 || s.values[len(s.values)-1] != -1 {
		return
	}
	last := len(s.values) - 1
	line := sort.Search(len(s.lineStarts), func(i int) bool { return int(s.lineStarts[i]) > last }) - 1
	if int(s.lineStarts[line]) == last {
		s.faults = append(s.faults, fault{at: model.Position{Line: s.line + 1 + int32(line)}, kind: terminatorFault, id: noID})
		s.values, s.lineStarts = s.values[:last], s.lineStarts[:line]
	}
}
