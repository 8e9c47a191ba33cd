package study

import (
	"math"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"riskscope/model/internal/book"
	"riskscope/model/internal/typed"
)

// These rewrite the entries of a list before it is read. They leave what is no number for the reader to refuse.

func isPercentage(e typed.Entry) bool { return strings.Contains(e.Text, "%") }

// bareAsPercent reads the 60 of A=60,B=40% as 60%. Beside a percentage, bare weights are
// percent only if one of them exceeds 1 and that makes the sum 100%.
func bareAsPercent(entries []typed.Entry) {
	var shares, bare, largestBare float64
	hasShare := false
	for _, e := range entries {
		v, _ := typed.Number(e.Text)
		if isPercentage(e) {
			hasShare = true
			shares += v
		} else {
			bare += v
			largestBare = max(largestBare, math.Abs(v))
		}
	}
	if !hasShare || largestBare <= 1 || !book.IsWhole(shares+bare/100) {
		return
	}
	for i, e := range entries {
		if v, err := typed.Number(e.Text); err == nil && !isPercentage(e) {
			entries[i].Text = number(v) + "%"
		}
	}
}

// changesAsMultipliers reads +50% as 1.5 and -20% as 0.8, and drops the sign of 2x or ×2.
func changesAsMultipliers(entries []typed.Entry) {
	const digits = 12 // so that +14% is written as 1.14
	for i, e := range entries {
		v, err := typed.Number(e.Text)
		isChange := isPercentage(e) && (strings.HasPrefix(e.Text, "+") || v < 0)
		bare := strings.Trim(e.Text, "xX× ")
		switch {
		case err == nil && isChange && v >= -1:
			entries[i].Text = number(scalar.Round(1+v, digits))
		case err != nil && isNumber(bare):
			entries[i].Text = bare
		}
	}
}

func isNumber(text string) bool {
	_, err := typed.Number(text)
	return err == nil
}
