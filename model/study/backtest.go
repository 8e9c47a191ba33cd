package study

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/backtest"
	"riskscope/model/internal/numeric"
	"riskscope/model/measure"
	"riskscope/model/parallel"
)

// AskBacktest is the Question of Backtest.
var AskBacktest = Question{reads: windowReads.And(modelReads(testedModels), scoreReads, ownStep.Reads)}

// Backtest ranks models: those that hold and then the rest, each by quantile loss.
type Backtest struct {
	Scope
	Alpha   float64      `json:"alpha"`
	Measure string       `json:"measure"`
	Window  int          `json:"window"`
	Models  Named[Score] `json:"models"`
}

// Score is one model's row. Tests is nil if it failed or has not run yet.
type Score struct {
	*Tests
	Error string `json:"error,omitempty"`
	// Pending says that the model is still running. Any Tests are then from an
	// earlier scenario.
	Pending bool `json:"-"`
	// Own marks the user's forecast. It is a VaR alone, so its Shortfall, AcerbiSzekely,
	// SpectralZ and Levels are not available.
	Own bool `json:"-"`
	// Shared holds the tests of the VaR alone on the days that the models and the user's
	// forecast all have. The ranking is by these. It is nil if there are no such days.
	Shared *Tests `json:"-"`
}

// standing is a part of the ranking.
type standing int

const (
	upheld standing = iota
	rejected
	unscored // so far
	failed
)

// rank returns a row's part of the ranking, and the loss that orders it there.
func (s Score) rank() (standing, float64) {
	switch tests := cmp.Or(s.Shared, s.Tests); {
	case s.Own && s.Shared == nil:
		return unscored, 0
	case tests != nil && tests.Verdict == backtest.Holds:
		return upheld, tests.QuantileLoss
	case tests != nil:
		return rejected, tests.QuantileLoss
	case s.Pending:
		return unscored, 0
	}
	return failed, 0
}

// rankScores returns the rows' indices from the best to the worst.
func rankScores(scores []Score) []int {
	order := make([]int, len(scores))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int {
		part, loss := scores[i].rank()
		otherPart, otherLoss := scores[j].rank()
		return cmp.Or(cmp.Compare(part, otherPart), cmp.Compare(loss, otherLoss))
	})
	return order
}

// Backtest scores the named models. With none it takes the scenario's, or else
// all that need no fitting. A model that fails says why in its own row.
// The scenario's own forecast, if any, is ranked with them.
func (q Query) Backtest(models []string) (Backtest, error) {
	if models == nil {
		models = testedModels(q.values())
	}
	m, err := q.measure()
	if err != nil {
		return Backtest{}, err
	}
	h, err := q.holding(1)
	if err != nil {
		return Backtest{}, err
	}
	window, err := q.windowFor(len(h.Losses))
	if err != nil {
		return Backtest{}, err
	}
	scores := make([]Score, len(models))
	remarks := make([][]string, len(models))
	parallel.Each(len(models), func(i int) {
		tests, said, err := q.scoreModel(h, models[i], window, m)
		scores[i] = q.study.row(models[i], tests, err)
		remarks[i] = said
	})
	rows := Named[Score]{Names: models, Values: scores}
	var ownNotes []string
	if q.Forecast != "" {
		rows, ownNotes, err = q.withOwn(rows, h, window)
	}
	if err != nil {
		return Backtest{}, err
	}
	order := rankScores(rows.Values)
	b := Backtest{
		Scope:   q.scope(h),
		Alpha:   q.Alpha,
		Measure: q.Measure.String(),
		Window:  window,
		Models:  Named[Score]{Names: numeric.Pick(rows.Names, order), Values: numeric.Pick(rows.Values, order)},
	}
	b.Notes = notes(b.Notes, q.windowNotes(window, h.Period), q.haltNotes(h, models...), slices.Concat(remarks...))
	b.Notes = notes(b.Notes, q.shockTestNotes(b.Scope, lastVaRs(scores)), ownNotes)
	return b, q.ctx.Err()
}

// lastVaRs returns the last VaR of each model that has been scored.
func lastVaRs(scores []Score) (vars []float64) {
	for _, s := range scores {
		if s.Tests != nil && !s.Pending {
			vars = append(vars, s.LastVaR)
		}
	}
	return vars
}

func (q Query) scoreModel(h *holding, model string, window int, m measure.Measure) (*Tests, []string, error) {
	r, err := q.run(h, model, window)
	if err != nil {
		return nil, nil, err
	}
	tests, err := q.score(r, m)
	if err != nil {
		return nil, nil, err
	}
	return tests, r.remarks(), nil
}

// remarks returns the model's notes as sentences that name it.
func (r *run) remarks() []string { return modelNotes(r.model.Name, r.Notes) }

// modelNotes puts the model's name before each of its notes that does not open with it.
func modelNotes(model string, said []string) (sentences []string) {
	for _, note := range said {
		if !strings.HasPrefix(note, model) {
			note = fmt.Sprintf("%s: %s.", model, note)
		}
		sentences = append(sentences, note)
	}
	return sentences
}

// row returns a model's row, and remembers its tests to stand in while the next are pending.
func (s *Study) row(model string, tests *Tests, err error) Score {
	switch {
	case errors.Is(err, ErrPending):
		last, _ := s.lastScores.Load(model)
		earlier, _ := last.(*Tests)
		return Score{Tests: earlier, Pending: true}
	case err != nil:
		s.lastScores.Delete(model)
		return Score{Error: err.Error()}
	}
	s.lastScores.Store(model, tests)
	return Score{Tests: tests}
}
