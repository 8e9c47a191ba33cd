package view

import (
	"strings"

	"riskscope/model/measure"
	"riskscope/model/study"
)

// Explain returns two sentences on a figure, and its formula.
func Explain(key string, s study.Scenario) (help, formula string) {
	word, _, _ := strings.Cut(key, " ")
	if word == "risk" {
		word = s.Measure.Name
	}
	if f := (measure.Spec{Name: word}).Family(); f.Name != "" {
		return f.Help, f.Formula
	}
	if setting, ok := study.Lookup(word); ok {
		return setting.Help, setting.Formula
	}
	return glossary[word].help, glossary[word].formula
}

// term is two sentences on a figure, and its formula.
type term struct{ help, formula string }

var glossary = map[string]term{
	"best": {
		help: "The best case is the lowest figure among the distributions within δ of the reference. " +
			"They differ from it only in shape, so calmer markets give less.",
		formula: "min ρ(F) over W₂²(F, reference) ≤ ε",
	},
	"worst": {
		help: "The worst case is the highest figure among the distributions within δ of the reference. " +
			"They share its mean and standard deviation, so it is no ceiling: a rise in volatility gives more.",
		formula: "max ρ(F) over W₂²(F, reference) ≤ ε",
	},
	"next": {
		help: "This is the chosen model's forecast for the period after the last, with the whole range as its " +
			"window. " +
			"The line above treats every past period as equally likely.",
		formula: "ρ of the forecast distribution",
	},
	"truth": {
		help: "This is the figure of the distribution that the losses are drawn from. " +
			"An estimate differs from it by the luck of the sample, and by any fault of its model.",
		formula: "ρ of the simulated distribution",
	},
	"tracking": {
		help: "The tracking error is the standard deviation of one period's return less the benchmark's. " +
			"It is for one period whatever the horizon, and is not annualised.",
		formula: "sd of Σ (wᵢ − bᵢ)·lossᵢ, with divisor n",
	},
	"own": {
		help: "This is the record of your own VaR figures, on every period that has one. " +
			"The ranking takes only the periods that the models forecast too.",
		formula: "an exception is a loss above that period's VaR",
	},
	"width": {
		help: "The width is the range from best to worst as a share of the reference's figure. " +
			"It says how much of the figure is a matter of shape, and is no confidence interval.",
		formula: "(worst − best) / reference",
	},
	"slope": {
		help: "The slope is how fast the worst case rises as δ does, here per 0.01. " +
			"It is steepest near zero, so the first doubt costs most.",
		formula: "0.01 × d worst / dδ",
	},
	"coherent": {
		help: "A coherent measure never rates a portfolio as riskier than its parts together. " +
			"A spectrum is coherent exactly when it never falls.",
		formula: "ρ(X + Y) ≤ ρ(X) + ρ(Y)",
	},
	"norm": {
		help: "The norm of the spectrum says how sensitive the measure is to a change of distribution. " +
			"Two risks differ by at most the norm times their distance.",
		formula: "|ρ₁ − ρ₂| ≤ ‖γ‖₂·W₂",
	},
	"cluster": {
		help: "A cluster's worst case is the largest risk among its members. " +
			"Clusters are numbered by it, from the calmest up.",
		formula: "max of ρᵢ over the members",
	},
	"holding": {
		help: "A model holds if neither the number of its exceptions nor their bunching is rejected at 5%. " +
			"The first test is Kupiec's, and the second Christoffersen's.",
		formula: "LR = 2·log(best likelihood / the model's), chi-squared(1)",
	},
	"expected": {
		help: "An exception is a loss above the day's VaR. " +
			"A right model has them on 1 − α of the days.",
		formula: "n·(1 − α)",
	},
	"scr": {
		help: "The solvency capital requirement covers the unexpected part of the loss. " +
			"Insurers take it at 99.5% over a year.",
		formula: "SCR = VaR − mean loss",
	},
	"w1": {
		help: "W₁ is the area between the quantile functions of the data and of the fit. " +
			"Unlike Kolmogorov–Smirnov it counts how far off the tails are.",
		formula: "W₁ = ∫₀¹ |Q₁(u) − Q₂(u)| du",
	},
	"directional": {
		help: "The directional VaR is a point, with one loss for each asset. " +
			"The orthant that opens from it along the direction holds 1 − α of the days.",
		formula: "mean + t·u, with P(orthant) = 1 − α",
	},
	"inside": {
		help: "These days lie in the orthant, so they were worse than the VaR point in every rotated coordinate. " +
			"Their share is 1 − α, up to rounding.",
		formula: "R·(x − VaR) > 0",
	},
	"comonotonic": {
		help: "This is the figure if every asset had its worst days together, which is the Wasserstein barycenter. " +
			"No coherent measure can be higher.",
		formula: "Σ wᵢ·ρ(lossᵢ)",
	},
	"direct": {
		help: "The direct loss is what the shocked assets cost by themselves. " +
			"It takes every other asset to stay flat, which they seldom do.",
		formula: "−Σ wᵢ·sᵢ over the shocked assets",
	},
	"spread": {
		help: "Once a shock spreads, each other asset moves as it has tended to with the shocked ones. " +
			"This is the whole loss, the direct one included.",
		formula: "others' returns = Σ_ba Σ_aa⁻¹ s",
	},
	"sigmas": {
		help: "This is how many standard deviations the portfolio must fall to break the limit. " +
			"Real markets do so far more often than a normal distribution would.",
		formula: "limit / σ",
	},
	"drawdown": {
		help: "A drawdown is the fall from the highest value so far, with the weights restored each period. " +
			"This is the deepest within the chosen dates.",
		formula: "1 − value / running peak",
	},
	"benefit": {
		help: "The diversification benefit is what the observed dependence saves against assets that move in step. " +
			"Under VaR it can be negative.",
		formula: "comonotonic − observed",
	},
}
