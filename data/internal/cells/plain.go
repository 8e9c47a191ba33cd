package cells

// exactDigits is how many digits a float64 always holds exactly.
const exactDigits = 15

var powersOfTen = [exactDigits + 1]float64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
}

// Plain is the fast path for nearly every cell. It reads digits with an optional
// minus and decimal mark from the given offset, and returns where they end. The
// digits and their power of ten are both exact as floats, so one division rounds
// correctly.
func Plain(line []byte, at int, decimal byte) (value float64, end int, ok bool) {
	negative := at < len(line) && line[at] == '-'
	if negative {
		at++
	}
	var digits int64
	for end = at; end < len(line) && IsDigit(line[end]); end++ {
		digits = digits*10 + int64(line[end]-'0')
	}
	count := end - at
	places := 0
	if end < len(line) && line[end] == decimal {
		for end++; end < len(line) && IsDigit(line[end]); end++ {
			digits = digits*10 + int64(line[end]-'0')
			places++
		}
	}
	count += places
	if count == 0 || count > exactDigits {
		return 0, end, false
	}
	value = float64(digits) / powersOfTen[places]
	if negative {
		value = -value
	}
	return value, end, true
}
