package scenario_test

import (
	"testing"

	"riskscope/model/internal/scenario"
)

func TestAConditionalSettingCanMatterButNeedNot(t *testing.T) {
	covered := func(v *scenario.Values) bool { return v.Coverage > 0 }
	daily := func(v *scenario.Values) bool { return v.Horizon == 1 }
	reads := scenario.Settings("alpha from").And(scenario.Settings("seed").When(covered).When(daily)).Without("from")
	if !reads.Ever("alpha") || !reads.Ever("seed") || reads.Ever("from") {
		t.Errorf("alpha %v, seed %v, from %v", reads.Ever("alpha"), reads.Ever("seed"), reads.Ever("from"))
	}
	for _, c := range []struct {
		values scenario.Values
		want   bool
	}{
		{values: scenario.Values{Horizon: 1}, want: false},
		{values: scenario.Values{Horizon: 5, Coverage: 0.9}, want: false},
		{values: scenario.Values{Horizon: 1, Coverage: 0.9}, want: true},
	} {
		if got := reads.Under(&c.values, "seed"); got != c.want {
			t.Errorf("at horizon %d and coverage %g the seed is read: %v", c.values.Horizon, c.values.Coverage, got)
		}
	}
}

func TestAMisspeltSettingIsRefused(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("alfa was taken for a setting")
		}
	}()
	scenario.Settings("alfa")
}
