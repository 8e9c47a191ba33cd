package view

import (
	"slices"
	"testing"
)

// A sidebar's order is chosen by hand, but what may stand in it is not.
func TestLeadingSettingsBearOnTheirView(t *testing.T) {
	for _, v := range All() {
		asks, leading := v.Asks, v.Leading
		for _, p := range v.Plots {
			if p.Asks == nil || p.Command.Name == "" {
				t.Errorf("%s %s must state its Asks and its Command", v.Name, p.Name)
			}
			asks = slices.Concat(asks, p.Asks)
			leading = slices.Concat(leading, p.Leading)
		}
		for _, name := range leading {
			if !asks.Reads(name) {
				t.Errorf("%s leads with %s, which none of its questions reads", v.Name, name)
			}
		}
	}
}
