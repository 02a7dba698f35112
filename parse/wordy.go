package parse

import (
	"bytes"
	"encoding/binary"
	"iter"

	"vrpview/internal/parallel"
	"vrpview/internal/text"
)

type lineStart struct{ number, offset int32 }

// headerCandidates yields the number and offset of every line that is not blank, and once
// inSection holds, only of those that start with a word.
func (p *parser) headerCandidates(inSection func() bool) iter.Seq2[int32, int] {
	return func(yield func(int32, int) bool) {
		number, at := int32(1), 0
		for ; at < len(p.text) && !inSection(); number++ {
			end := text.LineEnd(p.text, at)
			if !isBlank(p.text[at:end]) && !yield(number, at) {
				return
			}
			at = end
		}
		chunks := text.Chunks(p.text[at:])
		starts, counts := make([][]lineStart, len(chunks)), make([]int, len(chunks))
		parallel.Each(len(chunks), func(i int) {
			starts[i], counts[i] = wordyLines(chunks[i]), text.CountLines(chunks[i])
		})
		for i, chunk := range chunks {
			for _, start := range starts[i] {
				if !yield(number+start.number, at+int(start.offset)) {
					return
				}
			}
			number, at = number+int32(counts[i]), at+len(chunk)
		}
	}
}

// wordyLines finds the lines that start with a word, counted from 0. It skips rows of
// numbers many bytes at a time, since all letters have bit 6 or 7 set and digits have neither.
func wordyLines(chunk []byte) []lineStart {
	var starts []lineStart
	counted, number := 0, 0
	for at := 0; at < len(chunk); {
		for rest := chunk[at:]; len(rest) >= 32; rest, at = rest[32:], at+32 {
			bits := binary.LittleEndian.Uint64(rest) | binary.LittleEndian.Uint64(rest[8:]) |
				binary.LittleEndian.Uint64(rest[16:]) | binary.LittleEndian.Uint64(rest[24:])
			if bits&0xc0c0c0c0c0c0c0c0 != 0 {
				break
			}
		}
		for at < len(chunk) && chunk[at] < 0x40 {
			at++
		}
		if at == len(chunk) {
			break
		}
		start := bytes.LastIndexByte(chunk[:at], '\n') + 1
		if first := bytes.TrimSpace(chunk[start : at+1])[0]; !startsNumber(first) && first != '#' {
			number += bytes.Count(chunk[counted:start], []byte{'\n'})
			starts, counted = append(starts, lineStart{int32(number), int32(start)}), start
		}
		at = text.LineEnd(chunk, at)
	}
	return starts
}
