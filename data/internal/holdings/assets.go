package holdings

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"riskscope/data/internal/cells"
	"riskscope/model/series"
)

// Assets finds the data's assets under the spellings that files give them. A nil one knows none.
type Assets struct {
	panel *series.Panel
	// places holds, for each of the spellings, the series that has it, or ambiguous.
	places []map[string]int
}

const ambiguous = -1

// spellings reduce a name, each further than the one before.
var spellings = []func(string) string{
	func(name string) string { return name },
	strings.ToUpper,
	oneMark,
	cells.Fold,
	func(name string) string { return cells.Fold(withoutVenue(name)) },
}

// byVenue is the last of the spellings, the only one that can join two different securities.
var byVenue = len(spellings) - 1

// NewAssets indexes a panel's series.
func NewAssets(panel *series.Panel) *Assets {
	a := &Assets{panel: panel}
	for _, spell := range spellings {
		places := map[string]int{}
		for i, s := range panel.Series {
			key := spell(s.Name)
			_, taken := places[key]
			places[key] = i
			if taken {
				places[key] = ambiguous
			}
		}
		a.places = append(a.places, places)
	}
	return a
}

// Find returns the data's name for an asset, or nothing.
func (a *Assets) Find(name string) string {
	asset, _ := a.match(name)
	return asset
}

// match also says which of the spellings found it.
func (a *Assets) match(name string) (asset string, spelling int) {
	if a == nil || name == "" {
		return "", 0
	}
	for spelling, spell := range spellings {
		key := spell(name)
		i, found := a.places[spelling][key]
		if !found || key == "" {
			continue
		}
		if i == ambiguous {
			return "", 0
		}
		asset = a.panel.Series[i].Name
		if spelling == byVenue && listedApart(name, asset) {
			return "", 0
		}
		return asset, spelling
	}
	return "", 0
}

// checkMatched refuses a portfolio of which the data has nothing, since another sheet may have the right one.
func (a *Assets) checkMatched(positions []Position) error {
	const shown = 4
	var names []string
	for _, p := range positions {
		if a == nil || p.Asset != "" {
			return nil
		}
		names = append(names, p.Name)
	}
	return unclear(fmt.Sprintf("none of its holdings is in the data: it has %s, and the data has %s; open their prices",
		series.List(names, shown), series.List(a.panel.Names(), shown)))
}

// lastPrice returns an asset's last value, if its values are prices.
func (a *Assets) lastPrice(asset string) (float64, bool) {
	s := a.panel.Series[a.places[0][asset]]
	for _, price := range slices.Backward(s.Values) {
		if !math.IsNaN(price) {
			return price, s.Kind == series.Prices
		}
	}
	return 0, false
}

var classMarks = strings.NewReplacer("-", ".", "/", ".", " ", ".", "_", ".")

// oneMark makes BRK.B of BRK-B and brk/b.
func oneMark(name string) string { return classMarks.Replace(strings.ToUpper(norm.NFKC.String(name))) }

// venueForms are the ways to write a ticker with its exchange or its company. The group is the ticker.
var venueForms = []*regexp.Regexp{
	regexp.MustCompile(`^(\S+) [A-Z]{2}(?: (?i:equity))?$`),
	regexp.MustCompile(`(?i)^(\S+)\.(?:US|O|OQ|N|L|DE|F|PA|AS|BR|MI|MC|SW|VI|ST|OL|CO|HE|WA|` +
		`TO|AX|HK|T|NS|BO|SS|SZ|KS|SA)$`),
	regexp.MustCompile(`^(\S+):(?:[a-z]{4}|[A-Z]{2})$`),
	regexp.MustCompile(`^[A-Z]{3,8}: ?(\S+)$`),
	regexp.MustCompile(`^.+ \((?:[A-Z]+:)?([A-Z][A-Z.\-/]{0,6})\)$`),
}

// withoutVenue makes AAPL of "AAPL US Equity", AAPL.O, NASDAQ:AAPL and "Apple (AAPL)".
func withoutVenue(name string) string {
	if !strings.ContainsAny(name, " .:") {
		return name
	}
	for _, form := range venueForms {
		if found := form.FindStringSubmatch(name); found != nil {
			return found[1]
		}
	}
	return name
}

// listedApart reports two names that each give a venue, as SAN.PA and SAN.MC do, unless it is the same.
func listedApart(a, b string) bool {
	venue := func(name string) string {
		rest := cells.Fold(strings.Replace(name, withoutVenue(name), "", 1))
		return strings.TrimSuffix(rest, "equity")
	}
	return venue(a) != "" && venue(b) != "" && venue(a) != venue(b)
}
