package data

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"riskscope/model/study"
)

// version1 stays for good: every release must open it whole.
const version1 = "testdata/version1.scenario.json"

func TestVersion1OpensWhole(t *testing.T) {
	saved, err := ReadScenario(t.Context(), version1)
	if err != nil {
		t.Fatal(err)
	}
	var file scenarioFile[map[string]string]
	if raw, _ := os.ReadFile(version1); json.Unmarshal(raw, &file) != nil || len(file.Settings) < 40 {
		t.Fatal("the fixture is damaged")
	}
	for name, want := range file.Settings {
		if setting, _ := study.Lookup(name); setting.Text(saved.Scenario) != want {
			t.Errorf("%s is %q, want %q", name, setting.Text(saved.Scenario), want)
		}
	}
	set, err := Loader{}.Open(t.Context(), saved)
	if err != nil || describe(set.Panel) != twoWide || saved.View != "bounds" || saved.Source.Decimal != "point" {
		t.Errorf("%+v opens with the error %v", saved, err)
	}
}

func TestAScenarioMovesWithItsData(t *testing.T) {
	saved, err := ReadScenario(t.Context(), version1)
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	saved.Source.Paths = []string{write(t, "before/prices/p.csv", "Date,AAA,CCC\n2024-03-11,1,2\n2024-03-12,1.1,2.1\n")}
	if err := saved.Write("before/s.json", false); err != nil {
		t.Fatal(err)
	}
	if err := os.Rename("before", "after"); err != nil {
		t.Fatal(err)
	}
	again, err := ReadScenario(t.Context(), "after/s.json")
	saved.Source.Paths[0] = filepath.FromSlash("after/prices/p.csv")
	if err != nil || !reflect.DeepEqual(again, saved) {
		t.Fatalf("got %+v, %v\nwant %+v", again, err, saved)
	}
	set, err := Loader{}.Open(t.Context(), again)
	if err != nil {
		t.Fatal(err)
	}
	notes := strings.Join(set.Panel.Notes, " ")
	if !strings.Contains(notes, "lost BBB") || !strings.Contains(notes, "gained CCC") {
		t.Errorf("the notes are %q", notes)
	}
	again.Source.Paths = []string{"gone.csv"}
	_, err = Loader{}.Open(t.Context(), again)
	wantError(t, err, "scenario's data", "gone.csv")
}

func TestAScenarioOpensAsAnEditorMayHaveLeftIt(t *testing.T) {
	raw, err := os.ReadFile(version1)
	if err != nil {
		t.Fatal(err)
	}
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		wide, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().Bytes(raw)
		want, _ := parseScenario(raw, ".")
		got, err := parseScenario(wide, ".")
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("UTF-16 gives %+v, %v", got, err)
		}
		if !IsScenario(write(t, filepath.Join(t.TempDir(), "s.json"), string(wide))) {
			t.Error("UTF-16 is not seen to be a scenario")
		}
	}
	const text = `{"riskscope_scenario": 1, "data": {"sample": "Dow30", "input": "Prices", "column": "Px"}}`
	got, err := parseScenario([]byte(text), ".")
	if err != nil || got.Source.Sample != "dow30" || got.Source.Input != "prices" || got.Source.Column != "Px" {
		t.Errorf("the source is %+v, %v", got.Source, err)
	}
}

func TestASettingAndItsChoicesMayBeInAnyCase(t *testing.T) {
	for _, setting := range study.Settings() {
		for _, text := range append([]string{setting.Text(study.Defaults())}, setting.Choices...) {
			want, wantErr := applySettings(map[string]string{setting.Name: text})
			for _, inCase := range []func(string) string{strings.ToUpper, strings.ToLower} {
				got, err := applySettings(map[string]string{inCase(setting.Name): inCase(text)})
				if wantErr == nil && (err != nil || setting.Text(got) != setting.Text(want)) {
					t.Errorf("%s: %q gives %q, %v", setting.Name, inCase(text), setting.Text(got), err)
				}
			}
		}
	}
}

func TestBadScenarios(t *testing.T) {
	for text, want := range map[string]string{
		`{"riskscope_scenario": 2, "unheard of": 1}`: "upgrade",
		`{"alpha": 0.99}`: "not a scenario file",
		`Date,A`:          "not a scenario file",
		`{"riskscope_scenario": 1, "settings": {"alfa": "0.9"}}`:                  `"alfa"`,
		`{"riskscope_scenario": 1, "settings": {"alpha": 0.9}}`:                   "quotes",
		`{"riskscope_scenario": 1, "settings": {"delta": "7"}}`:                   "delta",
		"{\"riskscope_scenario\": 1,\n\"view\": \"risk\",\n\n}":                   "line 2 has a stray comma",
		"{\"riskscope_scenario\": 1\n\"view\": \"risk\"}":                         "line 2 is not valid JSON",
		`{"riskscope_scenario": 1, "settings": {"alpha": "0.9", "Alpha": "0.8"}}`: "twice",
	} {
		_, err := parseScenario([]byte(text), ".")
		wantError(t, err, want)
	}
}

// FuzzScenario checks that whatever opens is written in a way that opens to the same.
func FuzzScenario(f *testing.F) {
	raw, err := os.ReadFile(version1)
	if err != nil {
		f.Fatal(err)
	}
	f.Add(raw)
	f.Fuzz(func(t *testing.T, raw []byte) {
		saved, err := parseScenario(raw, ".")
		if err != nil {
			return
		}
		again := study.Defaults()
		for _, setting := range study.Settings() {
			text := setting.Text(saved.Scenario)
			again, err = setting.Apply(again, text)
			if err != nil || setting.Text(again) != text {
				t.Fatalf("%s was %q and is now %q, %v", setting.Name, text, setting.Text(again), err)
			}
		}
	})
}
