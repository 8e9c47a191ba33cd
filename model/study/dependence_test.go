package study_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"riskscope/model/forecast"
	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

// otherValues holds a value that no starting point has, for the settings that a step does not move enough.
var otherValues = map[string]string{
	"assets": "D,B,A", "from": "2020-01-05", "to": "2020-04-17", "weights": "B=2,C=-0.5,D=1", "locked": "A",
	"notional": "2m", "volatility": "A=2,B=3", "shock": "A=-20%,B=-10%", "seed": "7", "max-weight": "0.4",
	"expert": "0.9=1.9%", "coverage": "0.8", "concentration": "5", "limit": "3%", "reference": "normal",
	"mean-range": "-0.3%,0.3%", "sd-range": "0.5%,3%", "window": "90", "refit": "7", "clusters": "3",
	"linkage": "ward", "alpha": "0.97", "groups": "A=x,B=x,C=y,D=y", "pair": "D,B", "draws": "2", "slack": "0.05",
	"simulate": "A=normal:0,1;B=pareto:4;C=exponential:1;D=student-t:0,2,5",
	"size":     "140", "split": "2020-03-01", "dependence": "gumbel:2",
	"joint":   "0.004",
	"blend":   "normal=1,filtered=3",
	"what-if": "B=-7%", "replay": "2020-02-03..2020-02-20",
	"benchmark": "A=0.25,B=0.25,C=0.4,D=0.1", "correlation": "0.6", "fx": "A=D,B=1/D", "forecast": "B",
}

// start is a scenario from which each setting is changed in turn, with the questions that are asked there.
type start struct{ settings, questions string }

const (
	// quick keeps the bootstraps and the windows small.
	quick = "alpha:0.9 draws:1 window:100 "

	simulated = "simulate:A=normal:0,0.01;B=student-t:0,0.02,4;C=normal:0,0.03;D=uniform:-0.02,0.02 size:110 "

	askingOfTheBall = "Risk HistoricalRisk Bounds Sweep AcrossAlpha Extremes Ranges WorstCases Series " +
		"Positions ByGroup ByCluster Sizing "
	askingOfTheModels = "Risk Bands Ranges WorstCases Series Backtest"
)

// starts make each condition of a statement true somewhere, and false somewhere.
var starts = []start{
	{settings: "", questions: "all"},
	{settings: "weights:A=2,B=-1,D=1 direction:pc1 draws:0 clusters:2 linkage:single", questions: "all"},
	{settings: simulated, questions: "undated"},
	{settings: simulated + "window:auto direction:pc1", questions: "Ranges WorstCases CopulaAt CopulaCurves"},
	{settings: simulated + "window:110", questions: "ShapeDelta"},
	{settings: simulated + "weights:A=2,B=1", questions: "Estimation"},
	{settings: simulated + "size:20", questions: "Replayed"},
	{settings: simulated + "volatility:2", questions: "PairEstimates"}, // which then resamples the draws
	{settings: "angle:20", questions: "Directional Plane CopulaAt"},
	// At these three a change of order, linkage or raw-weights turns the answer into an error.
	{settings: "linkage:kmeans", questions: "Groupings GroupCounts ByCluster ClusterBacktest"},
	{settings: "order:1", questions: "Groupings GroupCounts ByCluster ClusterBacktest"},
	{settings: "weights:A=1,B=-1 raw-weights:true", questions: "Compare Plane CopulaAt Contamination Path"},
	{settings: "weights:A=1,B=-1 raw-weights:true", questions: "JointPath Walk CopulaCurves Transport"},
	{settings: "weights:A=1,B=-1 raw-weights:true window:110 from:2020-01-14", questions: "ShapeDelta"},
	{settings: "weights:A=1,B=-1 raw-weights:true", questions: "Metrics PairEstimates"},
	{settings: "epsilon:1e-5", questions: askingOfTheBall},
	{settings: "coverage:0.9", questions: askingOfTheBall + "Optimize"},
	{settings: "joint:0.002", questions: "Bounds Optimize"},
	{settings: "concentration:2", questions: askingOfTheBall},
	{settings: "expert:0.9=20k limit:25k notional:1m", questions: askingOfTheBall + "Optimize Evidence"},
	{settings: "expert:0.9=20k limit:25k notional:1m", questions: "Odds Spread Reverse Fan"},
	{settings: "coverage:0.9", questions: "Odds Spread Reverse Fan"},
	{settings: "window:40", questions: "Evidence"},
	{settings: "window:110 from:2020-01-14 weights:A=2,B=1", questions: "ShapeDelta"}, // with just enough periods
	{settings: "window:150 coverage:0.9", questions: "Track"},
	{settings: "window:150 expert:0.9=20k notional:1m", questions: "Track"},
	{settings: "measure:exp:10", questions: "Odds Spread Reverse"},
	{settings: "volatility:C=2 replay:2020-01", questions: "Crises Replayed"},
	{settings: "reference:normal:0,0.01 epsilon:1e-5", questions: askingOfTheBall + "Evidence"},
	{settings: "reference:normal:0,0.01 concentration:2", questions: askingOfTheBall + "Evidence SampleSizes"},
	{settings: "weights:A=1,B=1 model:copula", questions: askingOfTheModels},
	{settings: "model:ewma", questions: askingOfTheModels},
	{settings: "model:ewma horizon:2", questions: "Risk"},
	{settings: "forecast:D notional:3k", questions: "Backtest"},
	{settings: "model:garch", questions: "Risk"},
	{settings: "model:blend", questions: askingOfTheModels},
	{settings: "model:blend blend:historical=1,gjr=1", questions: "Risk Bands"},
}

// smallMarket returns a new study of four prices, with 110 returns.
func smallMarket() *study.Study {
	var prices [][]float64
	for _, returns := range testkit.Assets(1, 4, 110) {
		price := []float64{100}
		for day, r := range returns {
			price = append(price, price[day]*(1+r))
		}
		prices = append(prices, price)
	}
	return dated(series.Prices, prices...)
}

func (s start) asked() []question {
	return slices.DeleteFunc(slices.Clone(questions), func(q question) bool {
		if s.questions == "undated" {
			return q.name == "Episodes" // it needs dates
		}
		if s.questions == "all" {
			return q.name == "Estimation" // it needs a simulation
		}
		return !slices.Contains(strings.Fields(s.questions), q.name)
	})
}

// changed returns the scenario with another value for one setting.
func changed(t *testing.T, q study.Query, setting study.Setting) study.Scenario {
	t.Helper()
	other, _, err := setting.Step(q, 1)
	if text, listed := otherValues[setting.Name]; listed {
		other, err = setting.Apply(q.Scenario, text)
	}
	if err != nil || reflect.DeepEqual(other, q.Scenario) {
		t.Fatalf("%s does not change (%v); give it a value in otherValues", setting.Name, err)
	}
	return other
}

func (o outcome) equals(other outcome) bool {
	if o.err != nil && other.err != nil {
		return o.err.Error() == other.err.Error()
	}
	return reflect.DeepEqual(o, other)
}

func holds(settings []study.Setting, name string) bool {
	return slices.ContainsFunc(settings, func(s study.Setting) bool { return s.Name == name })
}

// effect is a setting that changed a question's answer.
type effect struct{ question, setting string }

// changeEach changes one setting at a time, and adds the effects that it sees.
func (s start) changeEach(t *testing.T, settings []study.Setting, seen map[effect]bool) {
	t.Helper()
	base := ask(t, smallMarket(), quick+s.settings)
	before := map[string]outcome{}
	for _, q := range s.asked() {
		before[q.name] = q.ask(base)
		if err := before[q.name].err; err != nil {
			t.Fatalf("%s at %q: %v", q.name, s.settings, err)
		}
	}
	for _, setting := range settings {
		scenario := changed(t, base, setting)
		fresh := smallMarket().Ask(t.Context(), scenario)
		for _, q := range s.asked() {
			want := q.ask(fresh)
			if !q.ask(base.With(scenario)).equals(want) {
				t.Errorf("%s at %q is stale after %s changes; state it in the step that reads it",
					q.name, s.settings, setting.Name)
			}
			if want.equals(before[q.name]) {
				continue
			}
			seen[effect{question: q.name, setting: setting.Name}] = true
			if !holds(base.SettingsFor(q.stated), setting.Name) {
				t.Errorf("%s at %q depends on %s, but does not say so", q.name, s.settings, setting.Name)
			}
		}
	}
}

func TestAnswersDependOnTheStatedSettingsAndNoOthers(t *testing.T) {
	seen := map[effect]bool{}
	for _, s := range starts {
		s.changeEach(t, study.Settings(), seen)
	}
	for _, q := range questions {
		for _, setting := range study.SettingsFor(q.stated) {
			if !seen[effect{question: q.name, setting: setting.Name}] {
				t.Errorf("%s states %s, which changed nothing; drop it, give it a value in otherValues, "+
					"or add a scenario to starts in which it matters",
					q.name, setting.Name)
			}
		}
	}
}

func TestEachModelReadsJustWhatIsStatedOfIt(t *testing.T) {
	var settings []study.Setting
	for name := range strings.FieldsSeq("decay mean refit seed") {
		setting, _ := study.Lookup(name)
		settings = append(settings, setting)
	}
	for _, model := range forecast.Models() {
		s := start{settings: "weights:A=1,B=1 model:" + model.Name, questions: "Bands"}
		seen := map[effect]bool{}
		s.changeEach(t, settings, seen)
		stated := ask(t, study.New(nil), s.settings).SettingsFor(study.AskBands)
		for _, setting := range settings {
			if holds(stated, setting.Name) && !seen[effect{question: "Bands", setting: setting.Name}] {
				t.Errorf("%s does not read %s; say so in readByModel", model.Name, setting.Name)
			}
		}
	}
}

func TestEveryMethodOfAQueryIsListed(t *testing.T) {
	for method := range reflect.TypeFor[study.Query]().Methods() {
		_, ofTheScenario := reflect.TypeFor[study.Scenario]().MethodByName(method.Name)
		listed := slices.ContainsFunc(questions, func(q question) bool { return q.name == method.Name })
		if !ofTheScenario && !listed && !slices.Contains(strings.Fields(notQuestions), method.Name) {
			t.Errorf("Query.%s has no line in questions", method.Name)
		}
	}
}

func TestTheSettingsOfSeveralQuestionsComeOnceAndInOrder(t *testing.T) {
	var names []string
	for _, setting := range study.SettingsFor(study.AskDistances, study.AskEpisodes) {
		names = append(names, setting.Name)
	}
	const want = "simulate size dependence assets from to returns weights raw-weights volatility seed " +
		"correlation benchmark fx forecast order"
	if got := strings.Join(names, " "); got != want {
		t.Errorf("the settings are %s", got)
	}
}
