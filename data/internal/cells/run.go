package cells

import (
	"encoding/binary"
	"math/bits"
)

// A word is eight bytes of a line, the first of them lowest, with the digits 0 to 9 as those values.
const (
	wordBytes = 8
	eachByte  = 0x0101010101010101
)

// ShortRun is the fastest path, for a wide table of prices. From an offset it reads cells such as 123.45 into
// values, until one is of another form or near the end of the line. It returns how many, and where the next starts.
// Each has fewer than eight digits on either side of its mark, so its value is just that which Plain gives.
func ShortRun(line []byte, at int, decimal, separator byte, values []float64) (count, next int) {
	after := uint(1) // digits, as in the cell before
	for count < len(values) && at+2*wordBytes <= len(line) {
		cell := (*[2 * wordBytes]byte)(line[at:])
		whole := wordOf(cell[:])
		before := leadingDigits(whole)
		if before >= wordBytes || cell[before] != decimal {
			break
		}
		fraction := wordOf(cell[before+1:])
		if found := leadingDigits(fraction); found != after {
			if found == 0 || found >= wordBytes {
				break
			}
			after = found
			continue // as a branch, this lets the processor start on the next cell before it knows
		}
		if cell[before+1+after] != separator {
			break
		}
		var digits int64
		if before+after <= wordBytes {
			digits = valueOf(whole&(1<<(8*before)-1)|fraction<<(8*before), before+after)
		} else {
			digits = valueOf(whole, before)*int64(powersOfTen[after]) + valueOf(fraction, after)
		}
		values[count] = float64(digits) / powersOfTen[after]
		count++
		at += int(before+after) + 2
	}
	return count, at
}

func wordOf(text []byte) uint64 { return binary.LittleEndian.Uint64(text) ^ '0'*eachByte }

// leadingDigits counts the bytes before the first that is over 9.
func leadingDigits(word uint64) uint {
	const highBits = 0x80 * eachByte
	overNine := (word + (0x80-10)*eachByte | word) & highBits
	return uint(bits.TrailingZeros64(overNine)) / 8
}

// valueOf reads the first digits of a word, at least one, by joining them in twos, fours and an eight.
func valueOf(word uint64, digits uint) int64 {
	word <<= (64 - 8*digits) % 64 // which leaves zeros before them
	twos := word * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	fours := twos * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return int64(fours * (10000<<32 + 1) >> 32)
}
