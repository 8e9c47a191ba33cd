package study

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/copula"
	"riskscope/model/direction"
	"riskscope/model/series"
)

func geometrySettings() []Setting {
	return slices.Concat(clusterSettings(), fitSettings(), directionSettings())
}

func clusterSettings() []Setting {
	linkages := []string{"complete", "single", "average", "ward", kMeans}
	count := func(q Query) int { c, _ := q.partition(); return cmp.Or(c.count, q.Clusters) }
	return []Setting{
		{
			Name: "clusters", Label: "clusters", Usage: "how many clusters (default: the best silhouette)",
			Help:    "The dendrogram is cut into this many clusters. Type auto for the number whose clusters stand furthest apart by silhouette.",
			Formula: "silhouette = (b − a)/max(a, b)",
			value: counted(func(s *Scenario) *int { return &s.Clusters }, 1, 5000).orZero(func(s *Scenario) { s.Clusters = 0 }).
				stepped(func(q Query, by int) string { return fmt.Sprint(max(1, min(len(q.Names()), count(q)+by))) }),
			show: func(q Query) string {
				if q.Clusters > 0 {
					return fmt.Sprint(q.Clusters)
				}
				return strings.TrimPrefix(fmt.Sprintf("%d auto", count(q)), "0 ")
			},
		},
		{
			Name: "linkage", Label: "linkage", Usage: "how clusters are formed", Choices: linkages,
			Help:  "Complete, single and average linkage join the clusters whose farthest, nearest or average pair is closest. Ward and k-means gather assets around barycenters, and need order 2.",
			value: chosen(func(s *Scenario) *string { return &s.Linkage }, linkages),
		},
		{
			Name: "order", Label: "order p", Usage: "the order p of the Wasserstein distance",
			Help:    "The Wasserstein distance compares two quantile functions level by level. A higher order gives more weight to the largest gaps, which lie in the tails.",
			Formula: "Wₚ = (∫₀¹ |Q₁(u) − Q₂(u)|ᵖ du)^(1/p)",
			value:   ranged(func(s *Scenario) *float64 { return &s.Order }, 1, 100, 1, 1.5, 2, 3, 4),
		},
		{
			Name: "groups", Label: "groups", Usage: "a file of names and sectors, or A=Tech,B=Energy",
			Help:    "Your own groups, such as sectors, are compared with the clusters. Type a file's name, or A=Tech,B=Energy.",
			Formula: "spread = √mean((ρ − its group's mean)²)",
			value: listed(func(s *Scenario) *[]Member { return &s.Groups }, func(m Member) string { return m.Asset + "=" + strings.ReplaceAll(m.Group, "=", "-") },
				func(item string) (Member, error) {
					if asset, group := cutPair(item); asset != "" && group != "" {
						return Member{Asset: asset, Group: group}, nil
					}
					return Member{}, fmt.Errorf("%q is neither a file nor ASSET=GROUP; check the name", item)
				}),
			show: func(q Query) string {
				if q.Groups != nil {
					return fmt.Sprintf("%d assets", len(q.Groups))
				}
				return map[bool]string{true: "none", false: "sectors"}[q.Panel().Series[0].Group == ""]
			},
		},
	}
}

func fitSettings() []Setting {
	return []Setting{
		{
			Name: "pair", Label: "pair", Usage: "the two assets to compare, as A,B (default: the first two held)",
			Help: "These two assets are drawn against each other. The arrows change the second; type A,B to choose both.",
			value: names(func(s *Scenario) *[]string { return &s.Pair }).then(func(s *Scenario) error {
				if s.Pair != nil && (len(s.Pair) != 2 || s.Pair[0] == s.Pair[1]) {
					return errors.New("give two different assets, as A,B")
				}
				return nil
			}).stepped(func(q Query, by int) string {
				pair := q.pairNames()
				if pair == nil {
					return ""
				}
				others := slices.DeleteFunc(slices.Clone(q.Names()), func(name string) bool { return name == pair[0] })
				return joinList([]string{pair[0], cycle(others, pair[1], by)})
			}),
			show: func(q Query) string { return cmp.Or(strings.Join(q.pairNames(), ","), "none") },
		},
		{
			Name: "draws", Label: "draws", Usage: "bootstrap samples behind each fit's p-value; 0 skips them",
			Help:    "Each p-value refits the family to this many samples drawn from it. A small p means that the family is unlikely to have produced your data.",
			Formula: "p = share of draws with W₁ at least the data's",
			value:   counted(func(s *Scenario) *int { return &s.Draws }, 0, 100000, 0, 49, 99, 199, 499, 999),
		},
		{
			Name: "split", Label: "split", Usage: "dates that open a new period, as 2008-09-15 (default: halves)", Repeatable: true,
			Help:    "The history is cut into periods, such as calm and crisis, and each date opens a later one. Their barycenter is a compromise between their means and covariances.",
			Formula: "S = Σ λᵢ (S^½ Sᵢ S^½)^½",
			value: listed(func(s *Scenario) *[]series.Date { return &s.Splits }, series.Date.String, func(text string) (series.Date, error) { return parseDate(text, false) }).
				then(func(s *Scenario) error { slices.Sort(s.Splits); return nil }).
				stepped(func(q Query, by int) string {
					var dates []string
					for _, date := range q.movedSplits(by) {
						dates = append(dates, date.String())
					}
					return joinList(dates)
				}),
			show: func(q Query) string {
				if q.Splits == nil {
					return "halves"
				}
				return q.Splits[0].String() + strings.Repeat("+", min(1, len(q.Splits)-1))
			},
		},
		{
			Name: "trust", Label: "trust", Usage: "a weight for each period, as 0.3,0.7 (default: equal)",
			Help:    "The trust weights say how much each period counts in the barycenter. The arrows shift trust toward the last period.",
			Formula: "λᵢ ≥ 0,  Σ λᵢ = 1",
			value: listed(func(s *Scenario) *[]float64 { return &s.Trust }, number, func(text string) (float64, error) { return parseWithin(text, 0, 1e9) }).
				stepped(func(q Query, by int) string {
					n, last := max(2, len(q.Splits)+1), 0.0
					if trust, err := q.trust(n); err == nil {
						last = trust[n-1]
					}
					steps := max(0, min(20, math.Round(20*last)+float64(by)))
					return joinList(append(slices.Repeat([]string{fmt.Sprintf("%.4g", (20-steps)/20/float64(n-1))}, n-1), number(steps/20)))
				}),
			show: func(q Query) string {
				if q.Trust == nil {
					return "equal"
				}
				return strings.ReplaceAll(strings.Trim(fmt.Sprint(q.Trust), "[]"), " ", ",")
			},
		},
	}
}

func directionSettings() []Setting {
	directions := []string{"losses", "portfolio", "pc1"}
	var copulas, outliers []string
	for _, f := range copula.Families() {
		copulas = append(copulas, f.Name)
	}
	for _, o := range direction.Contaminations() {
		outliers = append(outliers, o.Name)
	}
	return []Setting{
		{
			Name: "direction", Label: "direction", Usage: "the direction of concern; or a vector, as 1,2", Choices: directions,
			Help:    "The direction says which joint outcome you fear: all losses alike, the portfolio's weights, the first principal component or a typed vector. The VaR is the point along it whose orthant holds 1 − α of the days.",
			Formula: "VaR = mean + t·u",
			value: value{
				get: func(s Scenario) string { return s.Direction },
				set: func(s *Scenario, text string) (err error) {
					if s.Direction, s.Angle = strings.ToLower(text), nil; !slices.Contains(directions, s.Direction) {
						_, err = typedDirection(s.Direction)
					}
					return err
				},
			},
		},
		{
			Name: "angle", Label: "angle", Usage: "turn the pair's part of the direction to this many degrees",
			Help:    "The angle turns the direction within the plane of the pair. At 45° both assets lose, and at 135° the first gains while the second loses.",
			Formula: "u ∝ (cos angle, sin angle)",
			value: optional(func(s *Scenario) **float64 { return &s.Angle }, number, func(text string) (float64, error) {
				return parseWithin(strings.TrimSuffix(text, "°"), -360, 360)
			}).stepped(func(q Query, by int) string {
				return number(math.Mod(5*(math.Round(q.angle()/5)+float64(by))+720, 360))
			}),
			show: func(q Query) string { return fmt.Sprintf("%.0f°", q.angle()) },
		},
		{
			Name: "slack", Label: "slack h", Usage: "use the published pairwise estimator, with this slack in the share",
			Help:    "With a slack, the published estimator replaces the exact one, and its time grows with the square of the days. It takes the sample point nearest the line among those whose orthant holds about the right share.",
			Formula: "|share − (1 − α)| ≤ h",
			value:   optional(func(s *Scenario) **float64 { return &s.Slack }, number, func(text string) (float64, error) { return parseWithin(text, 0, 1) }),
		},
		{
			Name: "copula", Label: "copula", Usage: "the copula family", Choices: copulas,
			Help:    "A copula is dependence with the margins taken out. Clayton ties the low ends together, Gumbel the high ends and Frank neither.",
			Formula: "C(u) = φ⁻¹(Σ φ(uᵢ)),  VaR = φ⁻¹(φ(α)/n)",
			value:   chosen(func(s *Scenario) *string { return &s.Copula }, copulas),
		},
		{
			Name: "theta", Label: "θ", Usage: "the copula's dependence parameter",
			Help:    "A larger θ ties the assets more closely. Gumbel needs at least 1, which is independence.",
			Formula: "Clayton: φ(u) = u^(−θ) − 1",
			value:   ranged(func(s *Scenario) *float64 { return &s.Theta }, 0.01, 20, 0.1, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20),
		},
		{
			Name: "outliers", Label: "outliers", Usage: "the kind of contamination", Choices: outliers,
			Help:    "Outliers are shifted in both means, in one mean, in variance, or in mean and variance. A measure is robust if it barely moves as they enter.",
			Formula: "move = ‖after − before‖ / ‖before‖",
			value:   chosen(func(s *Scenario) *string { return &s.Outliers }, outliers),
		},
	}
}
