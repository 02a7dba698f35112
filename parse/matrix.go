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
	matrixSize = rule.Define(rule.Rule{
		Name: "matrix-size", Severity: model.Error, Effect: model.Refuses,
		Summary: "a matrix with more or fewer values than its format needs",
		Explanation: `For n nodes, FULL_MATRIX has n * n values, a triangle n(n-1)/2, and a triangle with its diagonal
			n(n+1)/2. The finding names the row at fault, or the format that would fit. Correct the one or the other.`,
	})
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
	message := fmt.Sprintf("the matrix has %s, but %s for %s needs %s", phrase.Count(have, "value"), format.name, phrase.Count(n, "node"), phrase.Grouped(want))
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
			message = fmt.Sprintf("the matrix row of node %d has %s instead of %d", p.in.ID(row), phrase.Count(length, "value"), len(values))
			help = fmt.Sprintf("it needs the distances to nodes %d to %d", p.in.ID(min(first, n-1)), p.in.ID(first+len(values)-1))
		}
	}
	p.doubt(matrixSize.Causing(s.effect(model.Refuses)), at, message, help)
}

// salvageRows keeps the sound rows of a matrix that has one row to a line, and returns the first other one.
func (p *parser) salvageRows(s *stream, layout model.Layout) (line int32, length, row int) {
	n, skipped := p.in.Size, 0
	if layout == model.Lower {
		skipped = 1
	}
	rows := n - skipped
	if layout == model.Upper {
		rows--
	}
	if p.in.Entries[s.entry].Rows != rows || layout.Count(n) > 2*len(s.values) {
		return 0, 0, 0
	}
	m := &model.Matrix{Size: n, Layout: layout, FirstLine: s.line + 1, Values: slices.Repeat([]float64{math.NaN()}, layout.Count(n))}
	from, start := skipped, 0
	for number, values := range s.filledLines() {
		for len(m.LineStarts) <= int(number-m.FirstLine) {
			m.LineStarts = append(m.LineStarts, int32(start))
		}
		target, _ := m.Row(from)
		if len(values) == len(target) {
			copy(target, values)
		} else if line == 0 {
			line, length, row = number, len(values), from
		}
		from, start = from+1, start+len(target)
	}
	p.in.Matrix = m
	return line, length, row
}

func (p *parser) checkMatrixLines(s *stream) {
	const help = `write one row to a line, or run "vrpview export --format vrplib"`
	m, from := p.in.Matrix, 0
	if m.Layout == model.Lower {
		if from = 1; strings.Contains(p.lastComment(), "Eilon") {
			p.found.Add(matrixLines.Causing(s.effect(model.Misreads)), s.namePlace(), `PyVRP reads this matrix as UPPER_ROW, because COMMENT contains "Eilon"`, `run "vrpview export --format vrplib"`)
			return
		}
	}
	for line, values := range s.filledLines() {
		if row, _ := m.Row(from); len(row) != len(values) {
			p.found.Add(matrixLines.Causing(s.effect(model.Refuses)), rule.Line(line),
				fmt.Sprintf("this line has %s, but the matrix row has %d, and PyVRP needs one row to a line", phrase.Count(len(values), "value"), len(row)), help)
			return
		}
		from++
	}
}

func (p *parser) lastComment() (comment string) {
	for _, b := range p.blocks {
		if b.term == vocab.Comment {
			comment = b.value
		}
	}
	return comment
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
