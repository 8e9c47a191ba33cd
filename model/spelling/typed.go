package spelling

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Typed reads a number that stands alone, with no column to show its decimal mark. Beside what
// Number reads it may have a multiplier, as in 250k, 1MM, 2bn or 25bp, and a % sign is applied.
//
// A point is a decimal mark, and so is a comma that cannot mark thousands: 0,975 and 97,5, but not
// 1,250. In an amount with a currency, either mark before just three digits marks thousands.
// A percentage such as 1,250% could be either, and is refused.
func Typed(text string) (value float64, ok bool) {
	bare, power := cutMultiplier(strings.ReplaceAll(strings.TrimSpace(text), "−", "-"))
	if value, ok := plainly(bare, power); ok {
		return value, true
	}
	byPoint, percent, pointFits := Number([]byte(bare), '.')
	byComma, commaPercent, commaFits := Number([]byte(bare), ',')
	if percent || commaPercent {
		return 0, false // cutMultiplier has taken a % that stood where it should
	}
	eitherFits := pointFits && commaFits && byPoint != byComma
	switch {
	case eitherFits && power < 0 && strings.Contains(bare, ","):
		return 0, false
	case eitherFits && power == 0 && hasCurrency(bare):
		return math.Copysign(max(math.Abs(byPoint), math.Abs(byComma)), byPoint), true
	case pointFits:
		return shifted(byPoint, power)
	case commaFits:
		return shifted(byComma, power)
	}
	return 0, false
}

// multipliers gives the power of ten that each word stands for.
var multipliers = map[string]int{
	"bp": -4, "bps": -4, "%": -2,
	"k": 3, "thousand": 3,
	"m": 6, "mm": 6, "mn": 6, "mio": 6, "million": 6,
	"b": 9, "bn": 9, "billion": 9,
}

// cutMultiplier takes out the multiplier that follows the last digit, if there is one.
func cutMultiplier(text string) (bare string, power int) {
	end := strings.LastIndexAny(text, "0123456789.") + 1
	rest := strings.TrimSpace(text[end:])
	after := strings.TrimLeftFunc(rest, unicode.IsLetter)
	if after == rest {
		after = strings.TrimPrefix(rest, "%")
	}
	power, known := multipliers[strings.ToLower(strings.TrimSuffix(rest, after))]
	if !known {
		return text, 0
	}
	return text[:end] + after, power
}

// hasCurrency reports a currency's sign or name beside the digits of a number.
func hasCurrency(text string) bool {
	start, end := digitSpan([]byte(text), '.')
	return strings.ContainsFunc(text[:start]+text[end:], func(c rune) bool {
		return unicode.Is(unicode.Sc, c) || unicode.IsLetter(c)
	})
}

// plainly reads a finite number as a program writes it, times a power of ten. It moves the decimal
// point in the text, so that 97.5% is the very same float64 as 0.975.
func plainly(digits string, power int) (float64, bool) {
	if power != 0 {
		digits += "e" + strconv.Itoa(power)
	}
	value, err := strconv.ParseFloat(digits, 64)
	return value, err == nil && !math.IsNaN(value) && !math.IsInf(value, 0)
}

func shifted(value float64, power int) (float64, bool) {
	return plainly(strconv.FormatFloat(value, 'f', -1, 64), power)
}
