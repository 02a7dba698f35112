package scan

import (
	"encoding/binary"
	"math/bits"
)

// WholeRows reads rows from s[at:] for as long as they have the commonest form: ids that count up
// from the given one, and whole numbers with one space or tab between them. It returns how many it
// read into the columns, from the given row on, and where the next line starts.
//
// It finds the ends of all numbers in 64 bytes at once, so that reading one need not wait for the last.
func WholeRows(s []byte, at, id int, columns [][]float64, row int) (count, end int) {
	start, column := at, -1
	end = at
	for block := at; block+72 <= len(s); block += 64 {
		for ends := nonDigits((*[64]byte)(s[block:])); ends != 0; ends &= ends - 1 {
			stop := block + bits.TrailingZeros64(ends)
			length, gap := stop-start, s[stop]
			if uint(length-1) >= 8 {
				return count, end
			}
			value := digitsValue(binary.LittleEndian.Uint64(s[start:])^zeros, length)
			start = stop + 1
			if column >= 0 {
				columns[column][row+count] = float64(value)
			} else if int(value) != id+count {
				return count, end
			}
			column++
			switch {
			case column == len(columns) && gap == '\n':
				column, count, end = -1, count+1, start
			case column == len(columns) || gap != ' ' && gap != '\t':
				return count, end
			}
		}
	}
	return count, end
}

// nonDigits has a bit for each byte that is not a digit.
func nonDigits(block *[64]byte) (mask uint64) {
	for i := 0; i < 64; i += 8 {
		// The product gathers the top bit of each byte in the top byte.
		mask = mask>>8 | nonDigitTops(binary.LittleEndian.Uint64(block[i:])^zeros)*0x0002040810204081&(0xff<<56)
	}
	return mask
}
