package scenario_test

import (
	"math"
	"reflect"
	"testing"

	"riskscope/model/internal/scenario"
)

func TestScenariosThatDifferSlightlyHaveDifferentKeys(t *testing.T) {
	reads := scenario.Settings("assets pair alpha limit slack weights")
	seen := map[string]int{}
	for i, v := range []scenario.Values{
		{},
		{Assets: []string{}},
		{Assets: []string{"AB"}},
		{Assets: []string{"A", "B"}},
		{Assets: []string{"A"}, Pair: []string{"B"}},
		{Alpha: 0.99},
		{Alpha: math.Nextafter(0.99, 1)},
		{Limit: new(0.0)},
		{Slack: new(0.0)},
		{Weights: []scenario.Amount{{Asset: "A", Value: 1}}},
		{Weights: []scenario.Amount{{Asset: "B", Value: 1}}},
	} {
		key := string(reads.AppendKey(nil, &v))
		if other, taken := seen[key]; taken {
			t.Errorf("scenarios %d and %d have one key", other, i)
		}
		seen[key] = i
	}
}

func TestAKeyIgnoresOtherSettingsAndAddresses(t *testing.T) {
	reads := scenario.Settings("limit")
	first := reads.AppendKey(nil, &scenario.Values{Limit: new(0.05), Alpha: 0.9})
	second := reads.AppendKey(nil, &scenario.Values{Limit: new(0.05), Alpha: 0.95})
	if string(first) != string(second) {
		t.Errorf("the keys are %x and %x", first, second)
	}
}

func TestEveryFieldIsTaggedAndPlain(t *testing.T) {
	values := scenario.Defaults()
	for field := range reflect.TypeFor[scenario.Values]().Fields() {
		if len(scenario.Settings(field.Tag.Get("setting")).AppendKey(nil, &values)) == 0 {
			t.Errorf("%s has no setting tag", field.Name)
		}
	}
}
