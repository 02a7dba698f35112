package parse

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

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

// contradictsFormat reports line breaks that cannot be chance. Wrapped lines are all alike instead.
func (p *parser) contradictsFormat(s *stream, format matrixFormat) bool {
	const fewestNodes = 4
	m := p.in.Matrix
	if m.Size < fewestNodes {
		return false
	}
	if m.Layout != model.Full {
		opposite := *m
		opposite.Layout = [...]model.Layout{model.Upper: model.Lower, model.Lower: model.Upper, model.UpperDiagonal: model.LowerDiagonal,
			model.LowerDiagonal: model.UpperDiagonal}[m.Layout]
		if line, _, _ := firstOddLine(s, &opposite); line != 0 {
			return false
		}
		fitting := matrixFormats[slices.IndexFunc(matrixFormats, func(f matrixFormat) bool { return f.layout == opposite.Layout })]
		p.doubt(matrixShape.Causing(s.effect(model.Refuses)), s.namePlace(),
			fmt.Sprintf("the lines have the lengths of %s, but the format is %s", fitting.name, format.name),
			"EDGE_WEIGHT_FORMAT : "+fitting.name+" would fit")
		return true
	}
	line, length, row := firstOddLine(s, m)
	if line == 0 || p.in.Entries[s.entry].Rows != m.Size {
		return false
	}
	// A moved line break alone leaves the diagonal as it was.
	for node := row; node < m.Size; node++ {
		if m.At(node, node) != m.At(0, 0) && m.At(node, node) != 0 {
			p.salvageRows(s, m.Layout)
			p.doubt(matrixShape.Causing(s.effect(model.Refuses)), rule.About(model.AboutNode, row, model.Position{Line: line}),
				fmt.Sprintf("the matrix row of node %d has %s instead of %d, and another row makes up for it", p.in.ID(row),
					phrase.Count(length, "value"), m.Size), "give each row a value for each node")
			return true
		}
	}
	return false
}

// firstOddLine returns the first line that is not one row of the matrix, or 0.
func firstOddLine(s *stream, m *model.Matrix) (line int32, length, row int) {
	if m.Layout == model.Lower {
		row = 1
	}
	for line, values := range s.filledLines() {
		if want, _ := m.Row(row); len(want) != len(values) {
			return line, len(values), row
		}
		row++
	}
	return 0, 0, 0
}

func (p *parser) checkMatrixLines(s *stream) {
	const help = `write one row to a line, or run "vrpview export --format vrplib"`
	m := p.in.Matrix
	if m.Layout == model.Lower && strings.Contains(p.lastComment(), "Eilon") {
		p.found.Add(matrixLines.Causing(s.effect(model.Misreads)), s.namePlace(),
			`PyVRP reads this matrix as UPPER_ROW, because COMMENT contains "Eilon"`, `run "vrpview export --format vrplib"`)
	} else if line, length, row := firstOddLine(s, m); line != 0 {
		want, _ := m.Row(row)
		p.found.Add(matrixLines.Causing(s.effect(model.Refuses)), rule.Line(line),
			fmt.Sprintf("this line has %s, but the matrix row has %d, and PyVRP needs one row to a line", phrase.Count(length, "value"),
				len(want)), help)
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
