package prompt

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var (
	// amountShape is a number as a spreadsheet shows it, once its blanks and currency sign are gone.
	amountShape = regexp.MustCompile(`^\(?[-+−]?[.,]?\d[\d.,]*([eE][-+]?\d+)?%?\)?$`)
	// groupedByCommas is a number whose commas can be separators of thousands.
	groupedByCommas = regexp.MustCompile(`^\D*[1-9]\d{0,2}(,\d{3})+(\.\d+%?)?\)?$`)
)

// amountList rewrites rows of a name and an amount, or of an amount alone, as a setting's list.
// A heading, a total and names with no amount are left out.
func amountList(rows [][]string) (string, error) {
	if len(rows) > 1 && !endsInAmount(rows[0]) {
		rows = rows[1:]
	}
	if len(rows) > 1 && strings.EqualFold(rows[len(rows)-1][0], "total") {
		rows = rows[:len(rows)-1]
	}
	named := slices.ContainsFunc(rows, func(row []string) bool { return len(row) > 1 })
	decimalComma := slices.ContainsFunc(rows, hasDecimalComma)
	var items []string
	for _, row := range rows {
		switch {
		case len(row) > 2:
			return "", fmt.Errorf("that is %d columns; paste two, the names and the weights", len(row))
		case len(row) == 2:
			items = append(items, quoted(row[0]+"="+plain(row[1], decimalComma)))
		case endsInAmount(row):
			items = append(items, plain(row[0], decimalComma))
		case !named:
			items = append(items, row[0]) // for the setting to refuse by name
		}
	}
	return strings.Join(items, ","), nil
}

func endsInAmount(row []string) bool {
	last := row[len(row)-1]
	return amountShape.MatchString(bare(last)) || len(row) == 1 && strings.Contains(last, "=")
}

// hasDecimalComma reports an amount such as 0,4 or 12,5%. One is enough to settle 1,250 in the same column.
func hasDecimalComma(row []string) bool {
	amount := bare(row[len(row)-1])
	return amountShape.MatchString(amount) && strings.Contains(amount, ",") && !groupedByCommas.MatchString(amount)
}

func bare(cell string) string {
	return strings.Map(func(char rune) rune {
		if unicode.IsSpace(char) || unicode.Is(unicode.Sc, char) || char == '\'' {
			return -1
		}
		return char
	}, cell)
}

// plain writes an amount as settings read it. Any other cell stays as it is, for the setting to refuse by name.
func plain(cell string, decimalComma bool) string {
	amount := bare(cell)
	if !amountShape.MatchString(amount) {
		return cell
	}
	if decimalComma && strings.Contains(amount, ",") {
		amount = strings.NewReplacer(".", "", ",", ".").Replace(amount)
	}
	return strings.NewReplacer(",", "", "(", "-", ")", "").Replace(amount)
}

func quoted(item string) string {
	if !strings.ContainsAny(item, `,"`) {
		return item
	}
	return `"` + strings.ReplaceAll(item, `"`, `""`) + `"`
}
