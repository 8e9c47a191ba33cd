package data

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"

	"riskscope/model/series"
	"riskscope/model/study"
)

// scenarioVersion is the format that is written. Every earlier one must stay readable.
const scenarioVersion = 1

// Saved is the contents of a scenario file.
type Saved struct {
	Source   Source
	Scenario study.Scenario
	// Assets are the names that the data had when it was saved.
	Assets []string
	View   string
}

// scenarioFile is the format. Settings hold the same text as their flags.
type scenarioFile[Settings study.Named[string] | map[string]string] struct {
	Version  int      `json:"riskscope_scenario"`
	Data     Source   `json:"data"`
	View     string   `json:"view,omitempty"`
	Settings Settings `json:"settings"`
	Assets   []string `json:"assets,omitempty"`
}

// Write stores the scenario, with its data's paths relative to the file.
func (s Saved) Write(path string, overwrite bool) error {
	file := scenarioFile[study.Named[string]]{Version: scenarioVersion, Data: s.Source, View: s.View, Assets: s.Assets}
	file.Data.Paths = nil
	for _, source := range s.Source.Paths {
		if source == "-" {
			return errors.New("piped data has no path to save; put it in a file and open that")
		}
		folder, errFolder := filepath.Abs(filepath.Dir(path))
		source, errSource := filepath.Abs(source)
		if err := errors.Join(errFolder, errSource); err != nil {
			return err
		}
		if relative, err := filepath.Rel(folder, source); err == nil { // it fails across drives
			source = relative
		}
		file.Data.Paths = append(file.Data.Paths, filepath.ToSlash(source))
	}
	for _, setting := range study.Settings() {
		file.Settings.Names, file.Settings.Values = append(file.Settings.Names, setting.Name), append(file.Settings.Values, setting.Text(s.Scenario))
	}
	return WriteFile(path, overwrite, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(file)
	})
}

// ReadScenario reads a scenario file. Settings that it leaves out take their defaults.
func ReadScenario(ctx context.Context, path string) (Saved, error) {
	r := newReading(ctx, path, Options{})
	raw, err := r.open(nil)
	if err != nil {
		return Saved{}, err
	}
	s, err := parseScenario(raw, filepath.Dir(path))
	if err != nil {
		return s, r.fail(err)
	}
	return s, nil
}

func parseScenario(raw []byte, folder string) (Saved, error) {
	raw = bytes.TrimPrefix(raw, []byte("\ufeff"))
	var head struct {
		Version int `json:"riskscope_scenario"`
	}
	switch err := json.Unmarshal(raw, &head); {
	case err != nil:
		return Saved{}, fmt.Errorf("this is not a scenario file (%w); save one with w in the explorer", err)
	case head.Version < 1:
		return Saved{}, errors.New("this is not a scenario file, since it has no riskscope_scenario version; save one with w in the explorer")
	case head.Version > scenarioVersion:
		return Saved{}, fmt.Errorf("this scenario has version %d, newer than the %d that this riskscope reads; upgrade riskscope", head.Version, scenarioVersion)
	}
	var file scenarioFile[map[string]string]
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&file); err != nil {
		return Saved{}, fmt.Errorf("%w; correct it, and keep each setting in quotes", err)
	}
	s := Saved{file.Data, study.Defaults(), file.Assets, file.View}
	for _, setting := range study.Settings() {
		if text, ok := file.Settings[setting.Name]; ok {
			var err error
			if s.Scenario, err = setting.Apply(s.Scenario, text); err != nil {
				return s, err
			}
			delete(file.Settings, setting.Name)
		}
	}
	if len(file.Settings) > 0 {
		return s, fmt.Errorf("no setting is named %q; remove it, or upgrade riskscope", slices.Sorted(maps.Keys(file.Settings))[0])
	}
	for i, path := range s.Source.Paths {
		if s.Source.Paths[i] = filepath.FromSlash(path); !filepath.IsAbs(s.Source.Paths[i]) {
			s.Source.Paths[i] = filepath.Join(folder, s.Source.Paths[i])
		}
	}
	return s, s.Source.Check()
}

// Open loads a scenario's data, with a note if its assets have changed since.
func (l Loader) Open(ctx context.Context, s Saved) (*Set, error) {
	set, err := l.Load(ctx, s.Source)
	if s.Assets == nil {
		return set, err
	} else if err != nil {
		return nil, fmt.Errorf("the scenario's data: %w", err)
	}
	without := func(all, some []string) []string {
		some = slices.Sorted(slices.Values(some))
		return slices.DeleteFunc(slices.Clone(all), func(name string) bool { _, found := slices.BinarySearch(some, name); return found })
	}
	now := set.Panel.Names()
	if gone := without(s.Assets, now); len(gone) > 0 {
		set.Panel.Notes = append(set.Panel.Notes, Printable("Since the scenario was saved, the data has lost "+series.List(gone, 6)+"."))
	}
	if added := without(now, s.Assets); len(added) > 0 {
		set.Panel.Notes = append(set.Panel.Notes, "Since the scenario was saved, the data has gained "+series.List(added, 6)+".")
	}
	return set, nil
}
