package ui_test

import (
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"riskscope/model/study"
)

// simulatedRisk is what risk prints of a simulation.
type simulatedRisk struct {
	VaR, ES    float64
	Truth      *struct{ VaR, ES, Risk *float64 }
	Estimation struct{ Sizes []study.AtSize }
}

func askSimulated(t *testing.T, line string) (r simulatedRisk) {
	t.Helper()
	if err := json.Unmarshal([]byte(output(t, line+" --format json")), &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheTruthIsTheClosedForm(t *testing.T) {
	t.Parallel()
	z := distuv.UnitNormal.Quantile(0.95)
	normal := func(mean, sd float64) [2]float64 {
		return [2]float64{mean + sd*z, mean + sd*distuv.UnitNormal.Prob(z)/0.05}
	}
	const pair = "risk --simulate A=normal:1,3;B=normal:0,4"
	for line, want := range map[string][2]float64{
		"risk --simulate normal:10,2 --shock=-50":                  normal(10, 2),
		"risk --simulate normal:10,2 --horizon 4 --model ewma":     normal(40, 4),
		"bounds --simulate normal:10,2":                            normal(10, 2),
		"spectrum --simulate normal:10,2":                          normal(10, 2),
		"fit --simulate normal:10,2 --draws 0":                     normal(10, 2),
		pair + " --assets B":                                       normal(0, 4),
		pair + " --weights B=1,A=3":                                normal(0.75, math.Hypot(2.25, 1)),
		pair + " --weights A=1 --benchmark B":                      normal(1, 5),
		pair + " --dependence normal:-1":                           normal(1, 1),
		"risk --simulate exponential:1 --weights=-1 --raw-weights": {math.Log(0.95), -1 - 19*math.Log(0.95)},
		"risk --simulate 0.95*uniform:0,1+0.05*point:9":            {1, 9},
		"risk --simulate pareto:2":                                 {math.Sqrt(20) - 1, 2*math.Sqrt(20) - 1},
	} {
		truth := askSimulated(t, line+" --size 200 --alpha 0.95").Truth
		if truth == nil || !near(*truth.VaR, want[0]) || !near(*truth.ES, want[1]) {
			t.Errorf("%s gives %s, not %v", line, must(json.Marshal(truth)), want)
		}
	}
}

func TestNoTruthIsGivenThatIsNotKnown(t *testing.T) {
	t.Parallel()
	for _, flags := range []string{
		"--simulate garch:1,0.1,0.8", "--simulate normal:0,1 --volatility 2", "--simulate pareto:3 --horizon 2",
		"--simulate A=normal:0,1;B=normal:0,1 --correlation 0.5", "--sample sp500",
	} {
		if askSimulated(t, "risk "+flags).Truth != nil {
			t.Errorf("%s has a truth", flags)
		}
	}
	if truth := askSimulated(t, "risk --simulate pareto:1").Truth; !near(*truth.VaR, 99) || truth.ES != nil {
		t.Errorf("a tail with no mean has the truth %s", must(json.Marshal(truth)))
	}
}

func TestAGARCHModelFindsTheNextTrueVaR(t *testing.T) {
	t.Parallel()
	r := askSimulated(t, "risk --simulate garch:0.02,0.15,0.8 --size 20000 --model garch")
	if ratio := r.VaR / *r.Truth.VaR; math.Abs(ratio-1) > 0.04 {
		t.Errorf("the forecast is %.3f times the truth", ratio)
	}
}

func TestTheWrittenDrawsGiveTheSameFigures(t *testing.T) {
	t.Parallel()
	const flags = "A=normal:0,1;B=pareto:3 --dependence gumbel:2 --size 300 --seed 5"
	path := filepath.Join(t.TempDir(), "draws.csv")
	writeFile(t, path, output(t, "simulate "+flags))
	read, drawn := askSimulated(t, "risk --input losses "+path), askSimulated(t, "risk --simulate "+flags)
	if read.VaR != drawn.VaR || read.ES != drawn.ES {
		t.Errorf("the file gives %+v, and the simulation %+v", read, drawn)
	}
}

// The normal's sample quantile has the sd √(α·(1 − α)/n)/φ(z), to first order.
func TestTheEstimationHoldsTheSampleAndTheAsymptoticSpread(t *testing.T) {
	t.Parallel()
	r := askSimulated(t, "risk --simulate normal:0,1 --alpha 0.95 --size 1234 --estimation")
	z := distuv.UnitNormal.Quantile(0.95)
	sd := math.Sqrt(0.95*0.05/1234) / distuv.UnitNormal.Prob(z)
	var at study.AtSize
	for _, s := range r.Estimation.Sizes {
		if s.VaR.Own != nil {
			at = s
		}
	}
	if at.Size != 1234 || *at.VaR.Own != r.VaR || !near(*at.ES.Own, r.ES) {
		t.Fatalf("the sample ends at %s", must(json.Marshal(at)))
	}
	if v := at.VaR; math.Abs(v.SD/sd-1) > 0.1 || math.Abs(v.Low-(z-z*sd)) > sd/3 || math.Abs(v.High-(z+z*sd)) > sd/3 {
		t.Errorf("VaR spreads as %+v, and its sd should be %.4f", v, sd)
	}
}

func TestSimulatedLossesAreNoPercentages(t *testing.T) {
	t.Parallel()
	text := oneLine(output(t, "risk --simulate point:0.05 --notional 1m"))
	for _, want := range []string{"simulated losses", "true, per draw VaR 0.0500", "--notional has no effect"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from %s", want, text)
		}
	}
}

func TestBadSimulationsAreBadUsage(t *testing.T) {
	t.Parallel()
	for line, want := range map[string]string{
		"risk --simulate normal:0,-1":                 "SD is -1",
		"risk --simulate normal:0,1 --size 5000001":   "--size:",
		"risk --simulate normal:0,1 --sample sp500":   "give only one",
		"risk --simulate normal:0,1 --input pnl":      "reads none",
		"simulate":                                    "nothing to simulate",
		"simulate point:1 --simulate point:2":         "choose one",
		"simulate A=point:1;B=point:1 --dependence x": `--dependence: "x" is not a dependence`,
	} {
		if _, stderr, status := run(line); status != 2 || !strings.Contains(stderr, want) {
			t.Errorf("%s exits with %d: %s", line, status, stderr)
		}
	}
}

func TestFilesReplaceAScenariosSimulation(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "saved.json")
	writeFile(t, path, `{"riskscope_scenario": 1, "settings": {"simulate": "point:4"}}`)
	if r := askSimulated(t, "risk --scenario "+path); r.VaR != 4 {
		t.Errorf("the scenario gives %g", r.VaR)
	}
	if r := askSimulated(t, "risk --sample sp500 --scenario "+path); r.VaR > 0.1 {
		t.Errorf("the sample gives %g", r.VaR)
	}
}
