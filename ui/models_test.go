package ui_test

import (
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui"
)

var stocksFile = flag.String("stocks", "", "a file of at least 60 prices for BenchmarkCoverage")

// BenchmarkCoverage counts, of 100 seeded random portfolios of each size, those on which a model passes the
// test of conditional coverage at 5%. The assets are drawn without replacement, and their weights uniformly
// from those that are positive and sum to 1.
func BenchmarkCoverage(b *testing.B) {
	if *stocksFile == "" {
		b.Skip("needs -stocks")
	}
	set, err := data.Loader{}.Load(b.Context(), data.Source{Paths: []string{*stocksFile}})
	if err != nil {
		b.Fatal(err)
	}
	for _, size := range []int{2, 5, 10, 30, 60} {
		b.Run(fmt.Sprint(size, "-assets"), func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, uint64(size)))
			passes := map[string]float64{}
			s := study.New(set.Panel)
			for range 100 {
				scenario := study.Defaults()
				for _, i := range random.Perm(len(set.Panel.Series))[:size] {
					weight := study.Amount{Asset: set.Panel.Series[i].Name, Value: random.ExpFloat64()}
					scenario.Weights = append(scenario.Weights, weight)
				}
				countPasses(b, s.Ask(b.Context(), scenario), passes)
			}
			for name, count := range passes {
				b.ReportMetric(count, name)
			}
		})
	}
}

func countPasses(b *testing.B, q study.Query, passes map[string]float64) {
	b.Helper()
	for _, alpha := range []float64{0.95, 0.975, 0.99} {
		q.Alpha = alpha
		result, err := q.Backtest([]string{"filtered", "gjr"})
		if err != nil {
			b.Fatal(err)
		}
		for k, score := range result.Models.Values {
			if score.Tests != nil && score.ConditionalP >= 0.05 {
				passes[fmt.Sprint(result.Models.Names[k], "@", alpha)]++
			}
		}
	}
}

func BenchmarkEveryModel(b *testing.B) {
	for b.Loop() {
		status := ui.Run([]string{"backtest", "--sample", "dow30", "--model", "all"}, nil, io.Discard, io.Discard)
		if status != 0 {
			b.Fatal("the status is ", status)
		}
	}
}
