package book

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/series"
)

// conversion multiplies or divides one series of the panel by another.
type conversion struct {
	asset, rate int
	divides     bool
}

// conversionOf reads ASSET=RATE or ASSET=1/RATE. Either name may have a sign of its own, as EURUSD=X does.
func (x *Index) conversionOf(text string) (c conversion, err error) {
	for at, char := range text {
		if char != '=' {
			continue
		}
		asset, errAsset := x.Find(strings.TrimSpace(text[:at]))
		rateName, divides := strings.CutPrefix(strings.TrimSpace(text[at+1:]), "1/")
		rate, errRate := x.Find(strings.TrimSpace(rateName))
		switch {
		case errAsset != nil:
			err = cmp.Or(err, errAsset)
		case errRate != nil:
			err = errRate
		default:
			return conversion{asset: asset, rate: rate, divides: divides}, nil
		}
	}
	return c, cmp.Or(err, fmt.Errorf("%q names no rate; write A=EURUSD or A=1/USDJPY", text))
}

func (x *Index) conversionsOf(texts []string) (list []conversion, err error) {
	for _, text := range texts {
		c, err := x.conversionOf(text)
		if err != nil {
			return nil, err
		}
		list = append(list, c)
	}
	for i, c := range list {
		name := x.Panel.Series[c.asset].Name
		if slices.ContainsFunc(list, func(other conversion) bool { return other.rate == c.asset }) {
			return nil, fmt.Errorf("%s is a rate, and cannot be converted; add the cross rate to the data", name)
		}
		if slices.ContainsFunc(list[:i], func(other conversion) bool { return other.asset == c.asset }) {
			return nil, fmt.Errorf("%s is converted twice; give it one rate", name)
		}
	}
	return list, nil
}

// Converted returns the index of the panel with some series in the base currency. The others share their values.
// With log, returns in the panel are taken to be log returns.
func (x *Index) Converted(texts []string, log bool) (*Index, error) {
	if len(texts) == 0 || x.Panel == nil {
		return x, nil
	}
	list, err := x.conversionsOf(texts)
	if err != nil {
		return nil, fmt.Errorf("fx: %w", err)
	}
	panel := *x.Panel
	panel.Series = slices.Clone(panel.Series)
	converted := &Index{Panel: &panel, places: x.places, roles: map[int]role{}}
	var said []string
	for _, c := range list {
		asset, rate := &panel.Series[c.asset], &panel.Series[c.rate]
		if converted.roles[c.rate] == plainAsset {
			panel.Notes = withoutLevelDoubts(panel.Notes, rate.Name)
			*rate, err = asRate(*rate)
		}
		if err == nil {
			err = convert(asset, *rate, c.divides, log)
		}
		if err != nil {
			return nil, fmt.Errorf("fx: %w", err)
		}
		converted.roles[c.rate] = holdableRate
		if asset.Kind.Money() {
			converted.roles[c.rate] = rateOfAmounts
		}
		said = append(said, c.describe(&panel))
	}
	panel.Notes = append(slices.Clip(panel.Notes),
		"Converted: "+series.List(said, NamesInNote)+". A rate is not held by default.")
	return converted, nil
}

func (c conversion) describe(p *series.Panel) string {
	sign := " × "
	if c.divides {
		sign = " / "
	}
	return p.Series[c.asset].Name + sign + p.Series[c.rate].Name
}

// isRate reports an asset that converts others.
func (u *Universe) isRate(asset int) bool { return u.index.roles[u.places[asset]] == holdableRate }

// holdable returns the assets that are no rates, or else all of them.
func (u *Universe) holdable() (assets []int) {
	var rates []int
	for k := range u.Names {
		if u.isRate(k) {
			rates = append(rates, k)
		} else {
			assets = append(assets, k)
		}
	}
	if assets == nil {
		return rates
	}
	return assets
}
