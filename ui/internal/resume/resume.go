// Package resume keeps the explorer's latest scenario in the user's state folder, so that quitting, a closed
// terminal or a crash loses nothing.
package resume

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"

	"riskscope/data"
)

// The scenario files in the folder. A run's first change would replace the work of the run before, so that is
// kept beside it.
const (
	latestName   = "latest.scenario.json"
	previousName = "previous.scenario.json"
)

// private is the folder's mode, since its files name the user's holdings.
const private = 0o700

// ErrNothing says that no scenario has been kept.
var ErrNothing = errors.New("there is nothing to resume; the explorer keeps its settings once one is changed")

// Store is the folder of kept scenarios. It is safe for concurrent use.
type Store struct {
	folder string

	mutex sync.Mutex
	// kept numbers the scenario that was last written, or is 0.
	kept int
}

// In returns the store in a folder, which is made when it is first needed.
func In(folder string) *Store { return &Store{folder: folder} }

// Default returns the user's own store: riskscope under $XDG_STATE_HOME, or else under ~/.local/state, or on
// Windows %LocalAppData%.
func Default() (*Store, error) {
	state, err := stateFolder()
	if err != nil {
		return nil, fmt.Errorf("there is no state folder (%w); set XDG_STATE_HOME", err)
	}
	return In(filepath.Join(state, "riskscope")), nil
}

func stateFolder() (string, error) {
	if chosen := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(chosen) {
		return chosen, nil
	}
	if runtime.GOOS == "windows" {
		return os.UserCacheDir()
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}

// Keep writes a scenario, whole or not at all. Scenarios are numbered from 1 as they arise, so that a slow
// write never replaces a later one. Piped data has no path, so only its settings are kept.
func (s *Store) Keep(number int, saved data.Saved) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if number <= s.kept {
		return nil
	}
	if err := os.MkdirAll(s.folder, private); err != nil {
		return err
	}
	if s.kept == 0 {
		s.setAside()
	}
	if slices.Contains(saved.Source.Paths, "-") {
		saved.Source.Paths = nil
	}
	if err := saved.Write(s.path(latestName), true); err != nil {
		return err
	}
	s.kept = number
	return nil
}

// setAside copies the latest scenario, if there is one, to be the previous.
func (s *Store) setAside() {
	earlier, err := data.ReadScenario(context.Background(), s.path(latestName))
	if err == nil {
		_ = earlier.Write(s.path(previousName), true) // the write that follows reports what is wrong with the folder
	}
}

// Last returns the scenario that was kept before this run changed anything.
func (s *Store) Last(ctx context.Context) (data.Saved, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	path := s.path(latestName)
	if s.kept > 0 {
		path = s.path(previousName)
	}
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return data.Saved{}, ErrNothing
	}
	return data.ReadScenario(ctx, path)
}

// WasPiped reports a kept scenario whose data came from standard input.
func WasPiped(saved data.Saved) bool {
	return len(saved.Source.Paths) == 0 && saved.Source.Sample == "" && saved.Scenario.Simulate == ""
}

func (s *Store) path(name string) string { return filepath.Join(s.folder, name) }
