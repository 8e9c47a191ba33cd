package study_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"riskscope/model/study"
)

func TestEverySettingExplainsItselfAndReadsBack(t *testing.T) {
	q := ask(t, market(3, 300), "")
	for _, s := range study.Settings() {
		sentences := strings.Count(s.Help+" ", ". ")
		if sentences != 2 || s.Label == "" || s.Usage == "" {
			t.Errorf("%s has %d sentences of help, the label %q and the usage %q; it needs two sentences, and both",
				s.Name, sentences, s.Label, s.Usage)
		}
		for by := -1; by <= 1; by++ {
			moved, _, err := s.Step(q, by)
			again, errAgain := s.Apply(q.Scenario, s.Text(moved))
			if err != nil || errAgain != nil || !reflect.DeepEqual(again, moved) {
				t.Errorf("%s moved by %d to %q does not read back: %v, %v", s.Name, by, s.Text(moved), err, errAgain)
			}
		}
	}
}

func TestABadValueIsNamedAndChangesNothing(t *testing.T) {
	for name, text := range map[string]string{
		"alpha":    "100",
		"delta":    "-1",
		"weights":  "A=x",
		"measure":  "exp:0",
		"from":     "soon",
		"window":   "2.5",
		"model":    "magic",
		"sd-range": "2,1",
	} {
		s, _ := study.Lookup(name)
		got, err := s.Apply(study.Defaults(), text)
		named := err != nil && strings.Contains(err.Error(), text[len(text)-1:])
		if !named || !reflect.DeepEqual(got, study.Defaults()) {
			t.Errorf("%s = %s gives %+v, %v", name, text, got, err)
		}
	}
}

// FuzzSettings checks that any text, for the weights or another setting, gives an error or finite figures.
func FuzzSettings(f *testing.F) {
	settings := study.Settings()
	for i, s := range settings {
		f.Add(uint8(i), s.Text(study.Defaults()))
		f.Add(uint8(i), `A=60%,"B"=-0.1`)
	}
	s := market(3, 40)
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		setting := settings[int(which)%len(settings)]
		scenario, err := setting.Apply(study.Defaults(), text)
		if err != nil {
			return
		}
		written := setting.Text(scenario)
		again, err := setting.Apply(study.Defaults(), written)
		if err != nil || setting.Text(again) != written {
			t.Fatalf("%s is written as %q, and read back as %q, %v", setting.Name, written, setting.Text(again), err)
		}
		var all struct {
			Risk      study.Risk
			Bounds    study.Bounds
			Direction study.Directional
			Periods   study.Barycenter
			Clusters  study.Clusters
		}
		q := s.Ask(t.Context(), scenario)
		all.Risk = orNone(q.Risk("historical"))
		all.Bounds = orNone(q.Bounds())
		all.Direction = orNone(q.Directional())
		all.Periods = orNone(q.Barycenter())
		all.Clusters = orNone(q.Cluster())
		if _, err := json.Marshal(all); err != nil { // JSON has no NaN or infinity
			t.Fatalf("%s = %q: %v", setting.Name, text, err)
		}
	})
}

func orNone[V any](v V, err error) (none V) {
	if err != nil {
		return none
	}
	return v
}
