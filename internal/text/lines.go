package text

import (
	"bytes"
	"slices"
)

// chunkSize is fixed, so that work on chunks gives the same result on any number of cores.
const chunkSize = 256 << 10

// Chunks splits data into runs of whole lines.
func Chunks(data []byte) [][]byte {
	var chunks [][]byte
	for len(data) > 0 {
		end := LineEnd(data, min(chunkSize, len(data)))
		chunks, data = append(chunks, data[:end]), data[end:]
	}
	return chunks
}

// LineEnd returns the offset just past the line that holds the given offset.
func LineEnd(data []byte, at int) int {
	if n := bytes.IndexByte(data[at:], '\n'); n >= 0 {
		return at + n + 1
	}
	return len(data)
}

// CountLines includes a last line that has no line end.
func CountLines(data []byte) int {
	n := bytes.Count(data, []byte{'\n'})
	if len(data) > 0 && data[len(data)-1] != '\n' {
		n++
	}
	return n
}

// Lines finds a line by its number. A report needs only a few, so at first it knows where
// some lines start; after IndexAll it knows all.
type Lines struct {
	data    []byte
	count   int
	starts  []int32
	numbers []int32 // of the lines in starts; nil when that has all
}

// NewLines indexes data, which must not change afterwards.
func NewLines(data []byte) *Lines {
	l := &Lines{data: data, numbers: []int32{}}
	offset := 0
	for _, chunk := range Chunks(data) {
		l.starts, l.numbers = append(l.starts, int32(offset)), append(l.numbers, int32(l.count+1))
		offset, l.count = offset+len(chunk), l.count+CountLines(chunk)
	}
	return l
}

// IndexAll makes Line take constant time, for four bytes a line.
func (l *Lines) IndexAll() {
	l.starts, l.numbers = make([]int32, 0, l.count), nil
	for at := 0; at < len(l.data); at = LineEnd(l.data, at) {
		l.starts = append(l.starts, int32(at))
	}
}

// Count returns the number of lines.
func (l *Lines) Count() int { return l.count }

// Line returns a line, counted from 1, without its line end. It is empty if there is none.
func (l *Lines) Line(number int32) []byte {
	if number < 1 || int(number) > l.count {
		return nil
	}
	var start int
	if l.numbers == nil {
		start = int(l.starts[number-1])
	} else {
		next, _ := slices.BinarySearch(l.numbers, number+1)
		start = int(l.starts[next-1])
		for range number - l.numbers[next-1] {
			start = LineEnd(l.data, start)
		}
	}
	end := LineEnd(l.data, start)
	for end > start && (l.data[end-1] == '\n' || l.data[end-1] == '\r') {
		end--
	}
	return l.data[start:end]
}

// HeadBytes is how much of a file's start shows what it is.
const HeadBytes = 4096

// Head returns that start.
func Head(data []byte) []byte { return data[:min(len(data), HeadBytes)] }
