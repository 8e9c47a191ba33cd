package book

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"riskscope/model/internal/scenario"
	"riskscope/model/series"
)

// role is what the settings make of a series.
type role int

const (
	plainAsset    role = iota
	holdableRate       // selected, but not held by default
	rateOfAmounts      // never selected, since its returns do not add to amounts
	ownForecast        // never selected
)

// under returns the index of the panel as the settings have it: converted, and with the forecast set aside.
func (x *Index) under(v *scenario.Values) (*Index, error) {
	x, err := x.Converted(v.FX, v.LogReturns)
	if err != nil || v.Forecast == "" {
		return x, err
	}
	place, err := x.Find(v.Forecast)
	if err != nil && x.Panel.Series[0].Kind == series.Prices {
		return nil, fmt.Errorf("forecast: %w; a negative column is not read under --input prices", err)
	}
	if err != nil {
		return nil, fmt.Errorf("forecast: %w", err)
	}
	panel := *x.Panel
	panel.Notes = withoutLevelDoubts(panel.Notes, panel.Series[place].Name)
	roles := map[int]role{}
	maps.Copy(roles, x.roles)
	roles[place] = ownForecast
	return &Index{Panel: &panel, places: x.places, roles: roles}, nil
}

// assetsAmong leaves out the series that are never selected.
func (x *Index) assetsAmong(places []int) ([]int, error) {
	places = slices.DeleteFunc(places, func(place int) bool { return x.whyNoAsset(place) != nil })
	if len(places) == 0 {
		return nil, errors.New("no asset is left beside the forecast or the rates; add the P&L or the prices")
	}
	return places, nil
}

func (x *Index) whyNoAsset(place int) error {
	switch name := x.Panel.Series[place].Name; x.roles[place] {
	case ownForecast:
		return fmt.Errorf("%s is the forecast, and no asset; leave it out, or clear --forecast", name)
	case rateOfAmounts:
		return fmt.Errorf("%s is a rate that converts amounts, and no asset; leave it out, or clear --fx", name)
	default:
		return nil
	}
}

// levelDoubt matches the reader's notes on series that may be levels, with their names.
var levelDoubt = regexp.MustCompile(
	`(?:The values of|Read) (.+) (?:stay near the one before|look like prices or levels|as prices, but )`)

// withoutLevelDoubts takes a series out of those notes. A rate or a VaR is meant to stay near its last value.
func withoutLevelDoubts(notes []string, name string) (kept []string) {
	for _, note := range notes {
		at := levelDoubt.FindStringSubmatchIndex(note)
		if at == nil {
			kept = append(kept, note)
			continue
		}
		start, end := at[2], at[3]
		others := strings.Trim(strings.Replace(", "+note[start:end]+", ", ", "+name+", ", ", ", 1), ", ")
		if others != "" {
			kept = append(kept, note[:start]+others+note[end:])
		}
	}
	return kept
}
