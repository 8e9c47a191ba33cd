package tabular

import (
	"math"
	"testing"
)

func TestALogLossCostsItsSimpleLoss(t *testing.T) {
	u := LogMoney(1e6)
	halved, quartered := math.Ln2, 2*math.Ln2
	gap, gapUnits := u.Between(quartered, halved)
	for _, c := range []struct{ name, got, want string }{
		{name: "a halving", got: u.Amount(halved), want: "500,000"},
		{name: "roughly", got: u.Rough(quartered), want: "750k"},
		{name: "a doubling", got: u.Amount(-halved), want: "−1,000,000"},
		{name: "from a half to a quarter", got: gapUnits.Amount(gap), want: "250,000"},
		{name: "half of the parts", got: u.PartsOf(quartered).Amount(halved), want: "375,000"},
		{name: "parts of nothing", got: u.PartsOf(0).Amount(0.01), want: "10,000"},
		{name: "a ratio", got: Percent(u.Ratio(quartered, halved, halved)), want: "50%"},
		{name: "a distance", got: u.Spreads().Amount(0.05), want: "5.00%"},
		{name: "an axis", got: u.Axis("").Suffix, want: "%"},
		{name: "a simple distance", got: Money(1e6).Spreads().Amount(0.05), want: "50,000"},
	} {
		if c.got != c.want {
			t.Errorf("%s is %s, want %s", c.name, c.got, c.want)
		}
	}
}
