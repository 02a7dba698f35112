package model

import "sort"

// Matrix is an explicit distance matrix, kept in the order of the file.
type Matrix struct {
	Size   int
	Layout Layout
	Values []float64
	// LineStarts has the index of the first value on each line, from FirstLine on.
	LineStarts []int32
	FirstLine  int32
}

// Layout says which part of a matrix is written, row by row. A triangle that is written
// column by column is the opposite triangle by rows.
type Layout uint8

// The layouts of TSPLIB95.
const (
	Full Layout = iota
	Upper
	Lower
	UpperDiagonal
	LowerDiagonal
)

// Count returns the number of values in a matrix for n nodes.
func (l Layout) Count(n int) int {
	switch l {
	case Upper, Lower:
		return n * (n - 1) / 2
	case UpperDiagonal, LowerDiagonal:
		return n * (n + 1) / 2
	}
	return n * n
}

// At returns the entry for the trip between two nodes.
func (m *Matrix) At(from, to int) float64 {
	if index := m.index(from, to); index >= 0 {
		return m.Values[index]
	}
	return 0
}

// Position returns where an entry stands in the file, or line 0 for an implied diagonal.
func (m *Matrix) Position(from, to int) Position {
	index := m.index(from, to)
	line := sort.Search(len(m.LineStarts), func(k int) bool { return int(m.LineStarts[k]) > index }) - 1
	if line < 0 {
		return Position{}
	}
	return Position{Line: m.FirstLine + int32(line), Word: int32(index) - m.LineStarts[line] + 1}
}

// Row returns the entries written for one row, and the column of the first.
func (m *Matrix) Row(from int) (values []float64, firstTo int) {
	first, end := 0, m.Size
	switch m.Layout {
	case Upper:
		first = from + 1
	case UpperDiagonal:
		first = from
	case Lower:
		end = from
	case LowerDiagonal:
		end = from + 1
	}
	if first >= end {
		return nil, first
	}
	start := m.index(from, first)
	return m.Values[start : start+end-first], first
}

func (m *Matrix) index(from, to int) int {
	low, high := min(from, to), max(from, to)
	switch {
	case m.Layout == Full:
		return from*m.Size + to
	case m.Layout == LowerDiagonal:
		return high*(high+1)/2 + low
	case m.Layout == UpperDiagonal:
		return low*m.Size - low*(low-1)/2 + high - low
	case low == high:
		return -1
	case m.Layout == Lower:
		return high*(high-1)/2 + low
	}
	return low*m.Size - low*(low+1)/2 + high - low - 1
}
