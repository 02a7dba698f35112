package positional

import (
	"bytes"

	"vrpview/internal/outline"
	"vrpview/internal/scan"
	"vrpview/model"
	"vrpview/parse/internal/build"
)

// cutMatrix ends a table ahead of a square matrix with a row for each node, which some variants append.
func cutMatrix(b *build.Builder, block *outline.Block) {
	table, size := aboveMatrix(block.Body)
	if size < 2 {
		return
	}
	rows, end := 0, 0
	for line := range Lines(table, Line{}) {
		if line.Split(); !line.IsProse() {
			rows, end = rows+1, line.Start+len(line.Text)
		}
	}
	if rows != size {
		return
	}
	at := model.Position{Line: block.Line + 1 + int32(bytes.Count(table, []byte("\n")))}
	ReportUnmodelled(b, model.Entry{Name: "MATRIX", Line: at.Line, Rows: size}, at,
		"a matrix follows the table, and vrpview does not know what it holds")
	block.Body = table[:end]
}

// aboveMatrix returns the text above a closing matrix, and the matrix's size. That is 0 unless its diagonal is all zeros.
func aboveMatrix(text []byte) (above []byte, size int) {
	_, last := cutLastLine(text)
	size = len(last.Words)
	for diagonal := size - 1; diagonal >= 0; diagonal-- {
		text, last = cutLastLine(text)
		if len(last.Words) != size {
			return nil, 0
		}
		if v, _ := scan.Number(last.Word(diagonal)); v != 0 {
			return nil, 0
		}
	}
	return text, size
}
