package study

import (
	"riskscope/model/backtest"
	"riskscope/model/bounds"
	"riskscope/model/dist"
	"riskscope/model/measure"
)

// AskSeries is the Question of Series.
var AskSeries = Question{reads: rollingReads.And(measureReads, deltaReads)}

// Forecast is one model's figures for one day.
type Forecast struct {
	Model     string  `json:"model"`
	Date      string  `json:"date"` // or the row's number, if undated
	Loss      float64 `json:"loss"`
	VaR       float64 `json:"var"`
	ES        float64 `json:"es"`
	Risk      float64 `json:"risk"`
	Exception bool    `json:"exception"`
	*Range
}

// Series returns every daily forecast of a model.
func (q Query) Series(model string) ([]Forecast, error) {
	r, err := q.rolling(model)
	if err != nil {
		return nil, err
	}
	m, delta, err := q.measureAndDelta()
	if err != nil {
		return nil, err
	}
	var forecasts []Forecast
	p := new(bounds.Problem)
	risk := measure.Evaluator(m)
	scope := q.scope(r.holding)
	err = r.each(q.ctx, func(float64) {}, func(day int, d dist.Distribution) {
		f := Forecast{Model: model, Date: scope.When(day), Loss: scope.Losses[day], Risk: risk(d)}
		f.VaR, f.ES = varAndES(d, q.Alpha)
		f.Exception = backtest.IsException(f.Loss, f.VaR)
		f.Range = newReference(d, bounds.NewRoughReference).within(p, m, delta)
		forecasts = append(forecasts, f)
	})
	return forecasts, err
}
