package resume

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"riskscope/data"
	"riskscope/model/study"
)

func at(alpha float64, source data.Source) data.Saved {
	saved := data.Saved{Source: source, Scenario: study.Defaults()}
	saved.Scenario.Alpha = alpha
	return saved
}

func keep(t *testing.T, s *Store, number int, alpha float64) {
	t.Helper()
	if err := s.Keep(number, at(alpha, data.Source{Sample: "dow30"})); err != nil {
		t.Fatal(err)
	}
}

func wantLast(t *testing.T, s *Store, alpha float64) {
	t.Helper()
	saved, err := s.Last(t.Context())
	if err != nil || saved.Scenario.Alpha != alpha {
		t.Errorf("the last scenario has α %v and the error %v, want α %v", saved.Scenario.Alpha, err, alpha)
	}
}

func TestTheNextRunFindsTheLatestScenario(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "state", "riskscope")
	first := In(folder)
	if _, err := first.Last(t.Context()); !errors.Is(err, ErrNothing) {
		t.Errorf("an empty store gives %v", err)
	}
	keep(t, first, 1, 0.9)
	keep(t, first, 3, 0.95)
	keep(t, first, 2, 0.8) // a slow write
	wantLast(t, In(folder), 0.95)
}

func TestAStrayChangeLeavesTheRunBeforeWithinReach(t *testing.T) {
	folder := t.TempDir()
	keep(t, In(folder), 1, 0.9)
	second := In(folder)
	keep(t, second, 1, 0.8)
	keep(t, second, 2, 0.7)
	wantLast(t, second, 0.9)
}

func TestPipedDataKeepsItsSettings(t *testing.T) {
	folder := t.TempDir()
	if err := In(folder).Keep(1, at(0.9, data.Source{Paths: []string{"-"}})); err != nil {
		t.Fatal(err)
	}
	saved, err := In(folder).Last(t.Context())
	if err != nil || !WasPiped(saved) || saved.Scenario.Alpha != 0.9 {
		t.Errorf("got %+v and the error %v", saved, err)
	}
}

func TestTheStateFolder(t *testing.T) {
	chosen := t.TempDir()
	t.Setenv("XDG_STATE_HOME", chosen)
	s, err := Default()
	if err != nil {
		t.Fatal(err)
	}
	keep(t, s, 1, 0.9)
	if _, err := os.Stat(filepath.Join(chosen, "riskscope", latestName)); err != nil {
		t.Error(err)
	}
}
