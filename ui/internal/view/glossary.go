package view

import (
	"strings"

	"riskscope/model/measure"
	"riskscope/model/study"
)

// Explain returns two sentences on a figure, and its formula.
func Explain(key string, s study.Scenario) (help, formula string) {
	word, _, _ := strings.Cut(key, " ")
	family := map[string]string{"var": "var", "es": "es", "risk": s.Measure.Name}[word]
	if f := (measure.Spec{Name: family}).Family(); f.Name != "" {
		return f.Help, f.Formula
	}
	if setting, ok := study.Lookup(word); ok {
		return setting.Help, setting.Formula
	}
	return glossary[word][0], glossary[word][1]
}

var glossary = map[string][2]string{
	"best":        {"The best case is the lowest figure among the distributions within δ of the reference. All of them share its mean and standard deviation.", "min ρ(F) over W₂²(F, reference) ≤ ε"},
	"worst":       {"The worst case is the highest figure among the distributions within δ of the reference. Its distance above the reference is the price of model risk.", "max ρ(F) over W₂²(F, reference) ≤ ε"},
	"next":        {"This is the chosen model's forecast for the period after the last, with the whole range as its window. The line above treats every past period as equally likely.", "ρ of the forecast distribution"},
	"width":       {"The width is the range from best to worst as a share of the reference's figure. It says how much of the figure is a matter of the model.", "(worst − best) / reference"},
	"slope":       {"The slope is how fast the worst case rises as δ does, here per 0.01. It is steepest near zero, so the first doubt costs most.", "0.01 × d worst / dδ"},
	"coherent":    {"A coherent measure never rates a portfolio as riskier than its parts together. A spectrum is coherent exactly when it never falls.", "ρ(X + Y) ≤ ρ(X) + ρ(Y)"},
	"norm":        {"The norm of the spectrum says how sensitive the measure is to a change of distribution. Two risks differ by at most the norm times their distance.", "|ρ₁ − ρ₂| ≤ ‖γ‖₂·W₂"},
	"cluster":     {"A cluster's worst case is the largest risk among its members. Clusters are numbered by it, from the calmest up.", "max of ρᵢ over the members"},
	"holding":     {"A model holds if neither the number of its exceptions nor their bunching is rejected at 5%. The first test is Kupiec's, and the second Christoffersen's.", "LR = 2·log(best likelihood / the model's), chi-squared(1)"},
	"expected":    {"An exception is a loss above the day's VaR. A right model has them on 1 − α of the days.", "n·(1 − α)"},
	"scr":         {"The solvency capital requirement covers the unexpected part of the loss. Insurers take it at 99.5% over a year.", "SCR = VaR − mean loss"},
	"w1":          {"W₁ is the area between the quantile functions of the data and of the fit. Unlike Kolmogorov–Smirnov it counts how far off the tails are.", "W₁ = ∫₀¹ |Q₁(u) − Q₂(u)| du"},
	"directional": {"The directional VaR is a point, with one loss for each asset. The orthant that opens from it along the direction holds 1 − α of the days.", "mean + t·u, with P(orthant) = 1 − α"},
	"inside":      {"These days lie in the orthant, so they were worse than the VaR point in every rotated coordinate. Their share is 1 − α, up to rounding.", "R·(x − VaR) > 0"},
	"comonotonic": {"This is the figure if every asset had its worst days together, which is the Wasserstein barycenter. No coherent measure can be higher.", "Σ wᵢ·ρ(lossᵢ)"},
	"benefit":     {"The diversification benefit is what the observed dependence saves against assets that move in step. Under VaR it can be negative.", "comonotonic − observed"},
}
