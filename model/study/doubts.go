package study

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"

	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/internal/book"
)

// A value that is legal but unlikely is used as it stands, with a note that gives the likely spelling.
// The note goes by the value alone, so a saved scenario has it too.

// doubts lists the settings that can have such a value. Each returns its note, or nothing.
var doubts = []doubt{
	{setting: "weights", note: doubtWeights},
	{setting: "raw-weights", note: doubtWeights},
	{setting: "notional", note: doubtNotional},
	{setting: "volatility", note: doubtVolatility},
	{setting: "shock", note: doubtShock},
	{setting: "what-if", note: doubtWhatIf},
	{setting: "expert", note: doubtExperts, ofReference: true},
	{setting: "coverage", note: doubtCoverage},
	{setting: "mean-range", note: doubtMeanRange, ofReference: true},
	{setting: "sd-range", note: doubtSDRange, ofReference: true},
	{setting: "limit", note: doubtLimit, ofReference: true},
	{setting: "decay", note: doubtDecay},
	{setting: "joint", note: doubtJoint},
}

type doubt struct {
	setting string
	note    func(Query, lossScale) string
	// ofReference marks a figure in the units of the reference, which has none if it is typed.
	ofReference bool
}

func (d doubt) of(q Query, h *holding) string {
	if d.ofReference && !q.NeedsData() {
		return ""
	}
	return d.note(q, lossScale{holding: h})
}

// Doubt returns a note with the likely spelling if the setting's value is legal but unlikely, such as
// a shock of 10 for 10%, and otherwise nothing. The portfolio's results have it among their notes.
func (s Setting) Doubt(q Query) string {
	h, err := q.holding(1)
	for _, d := range doubts {
		if err == nil && d.setting == s.Name {
			return d.of(q, h)
		}
	}
	return ""
}

func (q Query) doubtNotes(h *holding) (remarks []string) {
	for _, d := range doubts {
		if note := d.of(q, h); note != "" && !slices.Contains(remarks, note) {
			remarks = append(remarks, note)
		}
	}
	return remarks
}

// lossScale judges a typed figure against the portfolio's losses.
type lossScale struct{ *holding }

// overOne reports a figure of 100% or more, where the losses are fractions that never come near that.
func (l lossScale) overOne(figure float64) bool {
	return !l.universe.Money && math.Abs(figure) >= 1 && !l.passesOne()
}

func (l lossScale) passesOne() bool { return floats.Norm(l.Losses, math.Inf(1)) > 1 }

// percentOnAmounts reports what looks like a percentage where the losses are amounts:
// a figure below 1, and below a share of their standard deviation.
func (l lossScale) percentOnAmounts(figure, share float64) bool {
	if size := math.Abs(figure); !l.universe.Money || size == 0 || size >= 1 {
		return false
	}
	_, sd := dist.Moments(l.Losses)
	return l.passesOne() && math.Abs(figure) < share*sd
}

// The shares of a standard deviation below which a loss, or the range of a mean, is too small to be meant.
const (
	negligibleLoss = 0.5
	negligibleMean = 0.01
)

func amountNote(what string, figure float64) string {
	return fmt.Sprintf("The data holds amounts, so %s is the amount %s, not %s; give it in the data's own units.",
		what, number(figure), percent(figure))
}

func percentNote(what string, figure float64) string {
	return fmt.Sprintf("%s of %s means %s%%; for %[2]s%% write the %% sign.", what, number(figure), hundredfold(figure))
}

func hundredfold(v float64) string { return strconv.FormatFloat(scalar.Round(100*v, 4), 'f', -1, 64) }

func doubtWeights(q Query, l lossScale) string {
	if !q.RawWeights {
		_, a, _ := q.allocation() // it gave the holding
		return a.Scaled
	}
	if l.universe.Money || !book.IsWhole(floats.Sum(l.Weights)/100) {
		return ""
	}
	return "The raw weights sum to 100, so the book is 100 times its value; for percentages write 60%, not 60."
}

func doubtNotional(q Query, _ lossScale) string {
	const leastLikely = 1000
	if q.Notional == 0 || q.Notional >= leastLikely {
		return ""
	}
	return fmt.Sprintf("The notional is only %s; a point marks decimals, so for thousands write %[1]sk.",
		number(q.Notional))
}

func doubtVolatility(q Query, _ lossScale) string {
	const (
		mostLikely = 10
		mostChange = 0.5 // up to which a multiplier is more likely a rise that lacks its sign
	)
	for _, a := range q.Volatility {
		switch {
		case a.Value >= mostLikely:
			return fmt.Sprintf("The volatility is multiplied by %s; for %[1]s%% more write +%[1]s%%.", number(a.Value))
		case a.Value > 0 && a.Value <= mostChange:
			return fmt.Sprintf("The volatility is cut to %s of the data's; for %[1]s more write +%[1]s.",
				percent(a.Value))
		}
	}
	return ""
}

// volatilityNotes is the one doubt that holds for assets with no weights.
func (q Query) volatilityNotes() []string {
	if note := doubtVolatility(q, lossScale{}); note != "" {
		return []string{note}
	}
	return nil
}

func doubtShock(q Query, l lossScale) string {
	for _, a := range q.Shock {
		switch {
		case !l.universe.Money && a.Value >= 1:
			return fmt.Sprintf("A shock of %s is a gain of %s%%; for a fall of %[1]s%% write -%[1]s%%.",
				number(a.Value), hundredfold(a.Value))
		case l.percentOnAmounts(a.Value, negligibleLoss):
			return amountNote("the shock", a.Value)
		}
	}
	return ""
}

func doubtWhatIf(q Query, l lossScale) string {
	q.Shock = q.WhatIf
	return doubtShock(q, l)
}

func doubtLimit(q Query, l lossScale) string {
	if q.Limit == nil {
		return ""
	}
	return q.doubtLoss("limit", *q.Limit, l)
}

func doubtExperts(q Query, l lossScale) (note string) {
	for _, e := range q.Experts {
		if e.Level > 0.5 { // below the median a VaR may well be a gain
			note = cmp.Or(note, q.doubtLoss("expert's VaR", e.VaR, l))
		}
	}
	return note
}

// expertHint ends the error for an expert's VaR that is out of reach with any doubt about it.
func (q Query) expertHint(b ball) string {
	if b.holding == nil {
		return ""
	}
	return strings.TrimRight(". "+doubtExperts(q, lossScale{holding: b.holding}), ". ")
}

// doubtLoss judges a loss that may be typed as a fraction or, beside a notional, as money.
func (q Query) doubtLoss(what string, figure float64, l lossScale) string {
	const (
		mostPercent = 100
		leastShare  = 1e-3 // of the notional
	)
	isTinyMoney := q.isMoney(figure) && figure < mostPercent && figure < leastShare*q.Notional
	switch {
	case figure < 0:
		return fmt.Sprintf("The %s is negative, which is a gain; write a loss without the minus sign.", what)
	case l.percentOnAmounts(figure, negligibleLoss):
		return amountNote("the "+what, figure)
	case isTinyMoney:
		return fmt.Sprintf("The %s of %s is taken as money; for %[2]s%% write the %% sign.", what, number(figure))
	case q.isMoney(figure) || !l.overOne(figure):
		return ""
	case figure < mostPercent:
		return percentNote("The "+what, figure)
	}
	return fmt.Sprintf("The %s of %s is that many times the portfolio; for money give --notional too.",
		what, number(figure))
}

func doubtMeanRange(q Query, l lossScale) string {
	return doubtRange("mean", q.MeanRange, negligibleMean, l)
}

func doubtSDRange(q Query, l lossScale) string { return doubtRange("sd", q.SDRange, negligibleLoss, l) }

func doubtRange(of string, r *bounds.Interval, negligible float64, l lossScale) string {
	if r == nil {
		return ""
	}
	switch end := max(-r.Low, r.High); {
	case l.overOne(end):
		return percentNote("In the range of the "+of+", an end", end)
	case l.percentOnAmounts(end, negligible):
		return amountNote("the end of the "+of+"'s range", end)
	}
	return ""
}

// rangeHint ends the error for ranges that miss the ball with any doubt about them.
func (q Query) rangeHint(b ball) string {
	if b.holding == nil {
		return ""
	}
	scale := lossScale{holding: b.holding}
	return strings.TrimRight(". "+cmp.Or(doubtSDRange(q, scale), doubtMeanRange(q, scale)), ". ")
}

func doubtJoint(q Query, l lossScale) string {
	if !l.overOne(q.Joint) {
		return ""
	}
	return percentNote("A joint radius", q.Joint)
}

func doubtCoverage(q Query, _ lossScale) string {
	if q.Coverage == 0 || q.Coverage > mostComplement {
		return ""
	}
	return fmt.Sprintf("The coverage is the share covered, not the share left out; to leave out %s write %s.",
		percent(q.Coverage), percent(1-q.Coverage))
}

func doubtDecay(q Query, _ lossScale) string {
	if q.Decay > mostComplement {
		return ""
	}
	return fmt.Sprintf("The decay is the weight that the past keeps; to give the latest return %s write %s.",
		percent(q.Decay), percent(1-q.Decay))
}

// mostComplement is the largest value that is more likely 1 less the one that was meant.
const mostComplement = 0.25
