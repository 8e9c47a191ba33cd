package study_test

import (
	"fmt"
	"runtime"
	"testing"

	"riskscope/model/study"
)

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // only the second frees what earlier tests left in a sync.Pool
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestMovingSettingsKeepsTheHeapWithinTheBudget(t *testing.T) {
	const budget = 6 << 20 // the data is 0.6 MB
	s := market(40, 2000).WithBudget(budget)
	empty := liveBytes()
	for step := range 30 {
		q := ask(t, s, fmt.Sprintf("horizon:%d volatility:%d model:barycenter-ewma", 1+step%4, 1+step/2))
		must(q.Risk(""))
		must(q.Blend())
		must(q.Cluster())
		must(q.Backtest(nil))
	}
	live := liveBytes() - empty
	if held := s.Held(); held > budget || held < budget/2 || live > held*5/4 || live < held*3/4 {
		t.Errorf("the cache counts %d bytes of a budget of %d, and the heap grew by %d", held, budget, live)
	}
}

func TestAScreenOfThreeScenariosIsCompletedWithNoBudgetAtAll(t *testing.T) {
	s := market(12, 300).WithBudget(0)
	scenarios := []string{"order:1", "order:1 from:2020-02 volatility:2", "order:1 volatility:2"}
	done := map[string]bool{}
	for {
		var tasks []study.Task
		ctx := study.Deferring(t.Context(), func(task study.Task) { tasks = append(tasks, task) })
		screen := s.Ask(ctx, study.Defaults())
		for _, settings := range scenarios {
			_, _ = screen.With(ask(t, s, settings).Scenario).ClusterBacktest()
		}
		if tasks == nil {
			break
		}
		if done[tasks[0].ID] {
			t.Fatalf("%s was lost, after %d tasks", tasks[0].Title, len(done))
		}
		done[tasks[0].ID] = true
		tasks[0].Run(t.Context(), func(float64) {})
	}
	if len(done) != 2*len(scenarios) {
		t.Errorf("%d tasks were done, not the distances and the backtest of each scenario", len(done))
	}
}

func TestNoAnswerDependsOnTheBudget(t *testing.T) {
	roomy := ask(t, smallMarket(), quick+"horizon:2")
	tight := smallMarket().WithBudget(0)
	for _, q := range questions {
		if !q.ask(tight.Ask(t.Context(), roomy.Scenario)).equals(q.ask(roomy)) {
			t.Errorf("%s differs with no budget", q.name)
		}
	}
}
