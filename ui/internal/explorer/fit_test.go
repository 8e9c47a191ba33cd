package explorer

import (
	"fmt"
	"testing"
)

// withCell writes 28 days of prices, of which the last column has the given cell on the fifth.
func withCell(header, before, cell string) string {
	text := header
	for day := 1; day <= 28; day++ {
		price := fmt.Sprint(50 + day%5)
		if day == 5 {
			price = cell
		}
		if before != "" {
			price = fmt.Sprint(before, day%3, ",", price)
		}
		text += fmt.Sprintf("\n2021-02-%02d,%s", day, price)
	}
	return text
}

func TestABadPriceIsLeftOutOnOpening(t *testing.T) {
	d, _ := opening(t, withCell("Date,Gold,Oil", "9", "-3"))
	wantText(t, d.plain(""), "Left out Oil")
	wantText(t, d.plain("i"), "line 6")

	d, _ = opening(t, withCell("Date,Oil", "", "-3"))
	wantText(t, d.plain(""), "from 2021-02-07")
}

func TestAMisprintIsShownInItsPlace(t *testing.T) {
	d, _ := opening(t, withCell("Date,Gold,Oil", "9", "5O"))
	wantText(t, d.plain(""), "2021-02-05", "5O", "line 6")
}
