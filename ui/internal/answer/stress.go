package answer

import (
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/view"
)

func stress() Question {
	return Question{
		Name:  command.Stress,
		Short: "A shock that spreads, crises replayed, the likeliest breach of a limit, and drawdown",
		Asks: view.Asks{
			study.AskSpread, study.AskReplayed, study.AskCrises, study.AskReverse, study.AskDrawdown, study.AskFan,
		},
		Switches: []Switch{
			{Name: command.Crises, Usage: "give only the table of crises, which is then the CSV"},
			{Name: command.Fan, Usage: "give only the table of losses by horizon, which is then the CSV"},
			{Name: command.Series, Usage: "give only the drawdown on each date, which is then the CSV"},
		},
		Plot:    &view.ShockPlot,
		Aliases: map[string]string{"shock": "what-if"},
		Example: "riskscope stress prices.csv --shock XOM=-20% --replay 2020-02-20..2020-03-23 --limit 8%\n" +
			"riskscope stress --sample sp500 --replay Lehman --notional 10m",
		Ask: askStress,
	}
}

// stresses is every stress test. One that the data does not allow is nil, unless it was asked for.
type stresses struct {
	Shock    *study.Spread   `json:"shock"`
	Replay   *study.Replayed `json:"replay"`
	Reverse  *study.Reverse  `json:"reverse"`
	Drawdown study.Drawdown  `json:"drawdown"`
	Crises   []study.Crisis  `json:"crises"`
	Fan      []study.Rib     `json:"fan"`
	Notes    []string        `json:"notes"`
}

func askStress(r Request) (Answer, error) {
	s := stresses{Notes: []string{}}
	var err error
	s.Drawdown, err = r.Drawdown()
	if err != nil {
		return Answer{}, err
	}
	s.note(s.Drawdown.Notes...)
	s.Crises, err = r.Crises()
	if err != nil {
		return Answer{}, err
	}
	if err := s.addCases(r); err != nil {
		return Answer{}, err
	}
	s.Fan, err = r.Fan()
	if err != nil {
		s.note(fmt.Sprintf("There is no fan: %v.", err))
	}
	return answer(s, view.Head{Notes: s.Notes}, func() []chart.Chart { return s.parts(r) }), nil
}

// addCases adds the tests that a flag states. Where a default case fails, a note says why.
func (s *stresses) addCases(r Request) error {
	if shock, err := r.Spread(); err == nil {
		s.Shock = &shock
		s.note(shock.Notes...)
	} else if err := s.excuse(err, r.WhatIf != nil); err != nil {
		return err
	}
	if replay, err := r.Replayed(); err == nil {
		s.Replay = &replay
		s.note(replay.Notes...)
	} else if err := s.excuse(err, r.Replay != nil); err != nil {
		return err
	}
	reverse, err := r.Reverse()
	if err != nil {
		return s.excuse(err, r.Limit != nil)
	}
	s.Reverse = &reverse
	s.note(reverse.Notes...)
	return nil
}

func (s *stresses) excuse(err error, wasAskedFor bool) error {
	if wasAskedFor {
		return err
	}
	s.note(fmt.Sprintf("One test is left out: %v.", err))
	return nil
}

// note adds those that are new.
func (s *stresses) note(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(s.Notes, note) {
			s.Notes = append(s.Notes, note)
		}
	}
}
