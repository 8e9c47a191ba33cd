package data

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/container/jsontable"
	"riskscope/model/spelling"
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
	// Holdings is the account of the file that gave the weights, or nil. It is kept while they are unchanged.
	Holdings *Holdings
}

// scenarioFile is the format. Settings hold the same text as their flags.
type scenarioFile[Settings study.Named[string] | map[string]string] struct {
	Version  int       `json:"riskscope_scenario"`
	Data     Source    `json:"data"`
	View     string    `json:"view,omitempty"`
	Settings Settings  `json:"settings"`
	Assets   []string  `json:"assets,omitempty"`
	Holdings *Holdings `json:"holdings,omitempty"`
}

// Write stores the scenario, with its data's paths relative to the file.
func (s Saved) Write(path string, overwrite bool) error {
	if s.Scenario.Simulate != "" { // it needs no data
		s = Saved{Scenario: s.Scenario, View: s.View}
	}
	file := scenarioFile[study.Named[string]]{Version: scenarioVersion, Data: s.Source, View: s.View, Assets: s.Assets}
	if s.Holdings.Describes(s.Scenario) {
		file.Holdings = s.Holdings
	}
	file.Data.Paths = nil
	for _, source := range s.Source.Paths {
		stored, err := storedPath(source, filepath.Dir(path))
		if err != nil {
			return err
		}
		file.Data.Paths = append(file.Data.Paths, stored)
	}
	for _, setting := range study.Settings() {
		file.Settings.Names = append(file.Settings.Names, setting.Name)
		file.Settings.Values = append(file.Settings.Values, setting.Text(s.Scenario))
	}
	return WriteFile(path, overwrite, func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(file)
	})
}

// storedPath returns a path as a scenario file in the given folder holds it.
func storedPath(path, folder string) (string, error) {
	if path == "-" {
		return "", errors.New("piped data has no path to save; put it in a file and open that")
	}
	folder, errFolder := filepath.Abs(folder)
	path, errPath := filepath.Abs(path)
	if err := errors.Join(errFolder, errPath); err != nil {
		return "", err
	}
	if relative, err := filepath.Rel(folder, path); err == nil { // it fails across drives
		path = relative
	}
	return filepath.ToSlash(path), nil
}

// localPath undoes storedPath.
func localPath(stored, folder string) string {
	path := filepath.FromSlash(stored)
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}

// IsScenario reports whether a file is a scenario, and not data. It reads only the start.
func IsScenario(path string) bool {
	const start = 64 << 10
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() { // to open a pipe may wait for ever
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // it was only read
	raw, err := io.ReadAll(io.LimitReader(file, start))
	return err == nil && container.IsScenario(raw)
}

// ReadScenario reads a scenario file. Settings that it leaves out take their defaults.
func ReadScenario(ctx context.Context, path string) (Saved, error) {
	raw, err := open(ctx, path, nil)
	if err != nil {
		return Saved{}, err
	}
	s, err := parseScenario(raw, filepath.Dir(path))
	if err != nil {
		return s, account.New(path).Fail(err)
	}
	return s, nil
}

func parseScenario(raw []byte, folder string) (Saved, error) {
	raw, err := container.Text(raw)
	if err != nil {
		return Saved{}, err
	}
	if err := checkVersion(raw); err != nil {
		return Saved{}, err
	}
	var file scenarioFile[map[string]string]
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&file); err != nil {
		return Saved{}, fmt.Errorf("%w; correct it, and keep each setting in quotes", err)
	}
	scenario, err := applySettings(file.Settings)
	s := Saved{Source: withLowerCaseChoices(file.Data), Scenario: scenario, Assets: file.Assets, View: file.View}
	if err != nil {
		return s, err
	}
	s.Holdings = file.Holdings.savedWith(scenario)
	for i, path := range s.Source.Paths {
		s.Source.Paths[i] = localPath(path, folder)
	}
	return s, s.Source.Check()
}

// withLowerCaseChoices leaves alone the names of files, columns and sheets.
func withLowerCaseChoices(source Source) Source {
	source.Sample = strings.ToLower(source.Sample)
	source.Encoding = strings.ToLower(source.Encoding)
	for _, option := range source.Fields() {
		if option.Choices != nil {
			*option.Value = strings.ToLower(*option.Value)
		}
	}
	return source
}

// checkVersion looks at the version alone, since a later one may have fields that this does not know.
func checkVersion(raw []byte) error {
	const remedy = "save one with w in the explorer"
	var head struct {
		Version int `json:"riskscope_scenario"`
	}
	if err := jsontable.CheckSyntax(raw); err != nil && container.IsScenario(raw) {
		return err
	}
	err := json.Unmarshal(raw, &head)
	switch {
	case err != nil:
		return fmt.Errorf("this is not a scenario file (%w); %s", err, remedy)
	case head.Version < 1:
		return errors.New("this is not a scenario file, since it has no riskscope_scenario version; " + remedy)
	case head.Version > scenarioVersion:
		return fmt.Errorf("this scenario has version %d, newer than the %d that this riskscope reads; "+
			"upgrade riskscope", head.Version, scenarioVersion)
	}
	return nil
}

// applySettings applies texts to the defaults, in the order in which the settings
// are declared. Their names may be in any letter case.
func applySettings(given map[string]string) (study.Scenario, error) {
	scenario := study.Defaults()
	texts := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		lower := strings.ToLower(name)
		if _, taken := texts[lower]; taken {
			return scenario, fmt.Errorf("the setting %q is given twice; remove one", lower)
		}
		texts[lower] = given[name]
	}
	for _, setting := range study.Settings() {
		text, ok := texts[setting.Name]
		if !ok {
			continue
		}
		var err error
		scenario, err = setting.Apply(scenario, text)
		if err != nil {
			return scenario, err
		}
		delete(texts, setting.Name)
	}
	if len(texts) > 0 {
		unknown := slices.Sorted(maps.Keys(texts))[0]
		return scenario, fmt.Errorf("no setting is named %q%s; remove it, or upgrade riskscope",
			unknown, spelling.Hint(unknown, settingNames()))
	}
	return scenario, nil
}

func settingNames() (names []string) {
	for _, s := range study.Settings() {
		names = append(names, s.Name)
	}
	return names
}
