// Package spelling reads numbers and dates as people and spreadsheets write
// them, in the cells of a file and in typed values alike.
//
// It never guesses. Whether 1,234 has a decimal mark, or 01/02/2024 leads with
// its day, cannot be told from one value, so the caller says which: it may try
// each way on a whole column, or ask the user. Typed, which
// reads one number alone, goes by a stated rule.
//
// Text is taken as bytes, so that the cells of a large file are not copied.
package spelling

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// lower returns an ASCII letter in lower case. It makes a letter of nothing else.
func lower(c byte) byte { return c | 0x20 }

func isLetter(c byte) bool { return lower(c) >= 'a' && lower(c) <= 'z' }
