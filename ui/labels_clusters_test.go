package ui_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

// The assets' sizes come in three pairs, and so do the clusters, from the calmest up. The second of each is riskier.
var clusterMembers = [][2]int{{0, 2}, {1, 4}, {3, 5}}

func TestLabelsOfTheSeries(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "inspect").and(reportSection(t, b.report(t), "Data"))
		for i, name := range assets {
			gains := b.daily[i].times(-1)
			exported := func(want figure, key string) expectation {
				return s.row(name).expect(want).inCSV(key).inJSON(fmt.Sprint("series.", i, ".", key))
			}
			amount := func(value float64) figure { return written(b.dataUnits().Amount, value) }
			variance := gains.sd() * gains.sd()
			exported(count(days), "observations").under("values")
			exported(word(dateOf(0)), "first_date").under("first")
			exported(word(dateOf(days-1)), "last_date").under("last")
			exported(short(gains[0]), "first_value")
			exported(short(gains[days-1]), "last_value")
			exported(amount(gains.mean()), "mean").under("mean")
			exported(amount(gains.sd()), "sd").under("sd")
			exported(amount(slices.Min(gains)), "min").under("min")
			exported(amount(gains.quantile(0.5)), "median").under("median")
			exported(amount(slices.Max(gains)), "max").under("max")
			exported(score(stat.Moment(3, gains, nil)/variance/gains.sd()), "skew").under("skew")
			kurtosis := stat.Moment(4, gains, nil)/variance/variance - 3
			exported(written(tabular.Tenths, kurtosis), "excess_kurtosis").under("kurt.")
			sorted := gains.sorted()
			half := len(sorted) / 2 // the upper half less the lower is the sum of the distances from the median
			deviation := (floats.Sum(sorted[len(sorted)-half:]) - floats.Sum(sorted[:half])) / float64(len(sorted))
			exported(amount(deviation), "mean_absolute_deviation").under("MAD")
			exported(amount(gains.quantile(0.75)-gains.quantile(0.25)), "interquartile_range").under("IQR")
		}
	})
}

func TestLabelsOfDistances(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		for _, order := range []float64{1, 2} {
			s := b.command(t, fmt.Sprint("distance --order ", order))
			for i, row := range assets {
				for j, column := range assets {
					want := b.loss(b.daily[i].distance(b.daily[j], order))
					s.row(row).expect(want).under(column).inCSV(column).inJSON(fmt.Sprint("matrix.", i, ".", j))
				}
			}
		}
	})
}

func TestLabelsOfClusters(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		command := b.command(t, "cluster")
		s := command.and(b.view(t, "Clusters"))
		for k, members := range clusterMembers {
			calmer, riskier := b.daily[members[0]], b.daily[members[1]]
			worst := b.loss(riskier.risk())
			path := fmt.Sprint("clusters.", k)
			s.expect(worst).after(fmt.Sprint("#", k+1)).inJSON(fmt.Sprint("worst.", k))
			row := s.table("#").row(fmt.Sprint(k + 1))
			row.expect(count(len(members))).under("size")
			row.expect(worst).under("worst").inJSON(path + ".worst")
			row.expect(b.loss((calmer.risk() + riskier.risk()) / 2)).under("centre").inJSON(path + ".barycenter")
			row.expect(b.loss(calmer.distance(riskier, 2) / 2)).under("radius").inJSON(path + ".radius")
			for _, i := range members {
				own := b.daily[i].risk()
				row := command.row(assets[i])
				row.expect(count(k + 1)).under("cluster").inCSV("cluster").inJSON("labels." + assets[i])
				row.expect(b.loss(own)).under("own").inCSV("risk").inJSON("risks." + assets[i])
				row.expect(worst).under("worst").inCSV("worst")
				row.expect(b.loss(riskier.risk() - own)).under("buffer").inCSV("buffer")
			}
		}
		s.says("the riskiest has 2 assets; its worst is FFF, at %s", b.loss(b.daily[5].risk()))
	})
}

func TestLabelsOfTheGroupings(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "cluster").and(b.view(t, "Clusters"))
		q := b.ask(t)
		groupings, _, err := q.Groupings(must(q.Cluster()))
		if err != nil || len(groupings) != 3 {
			t.Fatalf("the groupings are %v, %v", groupings, err)
		}
		names := map[string]string{"wasserstein": "Wasserstein", "groups": "your groups", "euclidean": "Euclidean"}
		for _, g := range groupings {
			s.says("%s by %s", b.loss(g.Spread), names[g.Name])
			s.expect(b.loss(g.Spread)).inJSON("spread." + g.Name)
		}
	})
}

func TestLabelsOfTheClustersPlots(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.view(t, "Clusters")
		centre := func(k int) figure {
			return b.loss((b.daily[clusterMembers[k][0]].risk() + b.daily[clusterMembers[k][1]].risk()) / 2)
		}
		s.says("Its %s is %s in #1, and %s in #3", chosen, centre(0), centre(2))
		var gaps, sorted, dated []float64
		for i, first := range b.daily {
			for _, second := range b.daily[:i] {
				gaps = append(gaps, math.Abs(first.risk()-second.risk()))
				sorted = append(sorted, first.distance(second, 2))
				dated = append(dated, floats.Distance(first, second, 2))
			}
		}
		s.says("Over 15 pairs, the %s gap's correlation with W₂ is %s. With Euclidean distance it is %s",
			chosen, score(stat.Correlation(gaps, sorted, nil)), score(stat.Correlation(gaps, dated, nil)))
		s.says("are %s apart", b.loss(slices.Min(sorted)))
	})
}

func TestLabelsOfTheAssetUnderTheCursor(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		c := b.context(t)
		c.State.Item = "BBB"
		s := screen(t, c, "Clusters")
		own, worst := b.daily[1].risk(), b.daily[4].risk()
		s.says("BBB's own %s is %s. The worst in cluster 2 is %s, an extra buffer of %s",
			chosen, b.loss(own), b.loss(worst), b.loss(worst-own))
		radius := b.daily[1].distance(b.daily[4], 2) / 2
		s.says("BBB loses most like EEE. No member of cluster 2 is over %s", b.loss(radius))
		row := s.table("nearest").row("FFF")
		row.expect(b.loss(b.daily[1].distance(b.daily[5], 2))).under("W₂")
		row.expect(b.loss(b.daily[5].risk())).under(chosen)
		row.expect(count(3)).under("cluster")
	})
}

func TestLabelsOfTheClusterBacktest(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "cluster --backtest").and(b.view(t, "Clusters"))
		r := must(b.ask(t).ClusterBacktest())
		for side, pooled := range map[string]study.Pooled{"own": r.Own, "worst": r.Worst} {
			check := func(row string, want figure, key string) {
				s.row(row).expect(want).under(side).inCSV(side).inJSON("backtest." + side + "." + key)
			}
			check("VaR exception rate", written(tabular.Rate, pooled.ExceptionRate), "exception_rate")
			check("ES residual", score(*pooled.Residual), "es_residual")
			check("spectral z", score(pooled.SpectralZ), "spectral_z")
			check("average VaR", b.loss(pooled.AverageVaR), "average_var")
			check("average ES", b.loss(pooled.AverageES), "average_es")
			check("average "+chosen, b.loss(pooled.AverageRisk), "average_risk")
		}
		var exceptions int
		var averages losses
		for _, daily := range b.daily {
			own := roll(daily)
			exceptions += own.exceptions
			averages = append(averages, own.shortfall.mean())
		}
		s.row("average ES").expect(b.loss(averages.mean())).under("own")
		s.says("Over %d days, 6 assets broke their own VaR %s of the time, and their cluster's worst %s",
			days-window, tabular.Rate(float64(exceptions)/6/(days-window)), tabular.Rate(r.Worst.ExceptionRate))
	})
}
