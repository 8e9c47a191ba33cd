package view

import (
	"testing"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
)

// These solve many bounds at each key, and keep none.
func BenchmarkPesentisPlots(b *testing.B) {
	set, err := data.Loader{Samples: assets.Files()}.Load(b.Context(), data.Source{Sample: "dow30"})
	if err != nil {
		b.Fatal(err)
	}
	c := Context{Query: study.New(set.Panel).Ask(b.Context(), study.Defaults()), Width: 56}
	for _, p := range []Plot{widthPlot, marginsPlot, sizesPlot, alphaPlot} {
		b.Run(p.Name, func(b *testing.B) {
			for b.Loop() {
				if _, err := p.Panel(c); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
