package cache_test

import (
	"context"
	"errors"
	"runtime"
	"sync"
	"testing"
	"weak"

	"riskscope/model/internal/cache"
	"riskscope/model/internal/scenario"
)

const megabyte = 1 << 20

var (
	layerStep = cache.NewStep("horizon")
	leafStep  = cache.NewStep("alpha")
)

// layer is a result of one megabyte that others stand on.
type layer struct {
	cache.Layer
	memory []byte
}

// client makes requests, and counts the work that they cause.
type client struct {
	cache  *cache.Cache
	ctx    context.Context
	visit  *cache.Visit
	worked int
}

func newClient(t *testing.T, budget int) *client {
	t.Helper()
	return (&client{cache: cache.New(budget, nil)}).visiting(t.Context())
}

func (c *client) visiting(ctx context.Context) *client {
	c.ctx = ctx
	c.visit = c.cache.Visit(ctx)
	return c
}

func (c *client) layer(v scenario.Values) *layer {
	work := func(context.Context, func(float64)) (*layer, error) {
		c.worked++
		return &layer{memory: make([]byte, megabyte)}, nil
	}
	l, _ := cache.Get(c.ctx, c.visit, &v, cache.Job{Step: layerStep}, work)
	return l
}

// leaf is heavy work whose result is the second half of its layer's memory.
func (c *client) leaf(v scenario.Values) ([]byte, error) {
	l := c.layer(v)
	work := func(ctx context.Context, _ func(float64)) ([]byte, error) {
		c.worked++
		return l.memory[megabyte/2:], ctx.Err()
	}
	return cache.Get(c.ctx, c.visit, &v, cache.Job{Step: leafStep, On: l, Heavy: true}, work)
}

func TestWorkIsRedoneJustWhenASettingThatItReadsChanges(t *testing.T) {
	c := newClient(t, 10*megabyte)
	for _, step := range []struct {
		values scenario.Values
		work   int
	}{
		{values: scenario.Values{}, work: 2},
		{values: scenario.Values{Delta: 0.5}, work: 0},
		{values: scenario.Values{Alpha: 0.9}, work: 1},
		{values: scenario.Values{Horizon: 5}, work: 2},
		{values: scenario.Values{}, work: 0},
	} {
		c.worked = 0
		if _, err := c.leaf(step.values); err != nil || c.worked != step.work {
			t.Errorf("%+v took %d pieces of work, not %d: %v", step.values, c.worked, step.work, err)
		}
	}
	if held := c.cache.Held(); held < 2*megabyte || held > 2*megabyte+megabyte/100 {
		t.Errorf("two layers, and three results that share their memory, count as %d bytes", held)
	}
}

func TestTheLeastRecentlyUsedLayerIsReleased(t *testing.T) {
	const budget = 3*megabyte + megabyte/2
	c := newClient(t, budget)
	second := weak.Make(c.layer(scenario.Values{Horizon: 2}))
	for horizon := range 20 {
		_, _ = c.visiting(t.Context()).leaf(scenario.Values{Horizon: 1})
		_, _ = c.visiting(t.Context()).leaf(scenario.Values{Horizon: 2 + horizon})
		if c.cache.Held() > budget {
			t.Fatalf("%d bytes are held", c.cache.Held())
		}
	}
	runtime.GC()
	if second.Value() != nil {
		t.Error("an evicted layer is still in memory")
	}
	c.worked = 0
	_, _ = c.leaf(scenario.Values{Horizon: 1})
	if c.worked != 0 {
		t.Error("the result in constant use was evicted")
	}
}

func TestAResultThatEmbedsItsLayerDoesNotTakeItsPlace(t *testing.T) {
	type wrapper struct{ *layer }
	c := newClient(t, 10*megabyte)
	for range 2 {
		l := c.layer(scenario.Values{})
		wrap := func(context.Context, func(float64)) (wrapper, error) {
			c.worked++
			return wrapper{layer: l}, nil
		}
		_, _ = cache.Get(c.ctx, c.visit, &scenario.Values{}, cache.Job{Step: leafStep, On: l}, wrap)
	}
	if c.worked != 2 {
		t.Errorf("%d pieces of work were done for two results", c.worked)
	}
}

func TestRoomIsMadeBeforeTheWork(t *testing.T) {
	c := newClient(t, 2*megabyte+megabyte/2)
	for horizon := range 2 {
		c.visiting(t.Context()).layer(scenario.Values{Horizon: horizon})
	}
	held := func(context.Context, func(float64)) (int, error) { return c.cache.Held(), nil }
	c.visiting(t.Context())
	during, _ := cache.Get(c.ctx, c.visit, &scenario.Values{Horizon: 9}, cache.Job{Step: layerStep}, held)
	if during/megabyte != 1 {
		t.Errorf("%d bytes were held during the work", during)
	}
}

func TestAnEndlessVisitCannotClaimWithoutEnd(t *testing.T) {
	c := newClient(t, megabyte)
	for horizon := range 50 {
		c.layer(scenario.Values{Horizon: horizon})
	}
	if held := c.cache.Held(); held > 14*megabyte {
		t.Errorf("%d bytes are held", held)
	}
}

func TestAScreenThatNeedsMoreThanTheBudgetDoesEachPieceOfWorkOnce(t *testing.T) {
	const scenarios = 20
	c := newClient(t, megabyte/2)
	for range scenarios + 1 {
		var tasks []cache.Task
		c.visiting(cache.Deferring(t.Context(), func(task cache.Task) { tasks = append(tasks, task) }))
		for horizon := range scenarios {
			_, _ = c.leaf(scenario.Values{Horizon: horizon})
		}
		if tasks == nil {
			break
		}
		tasks[0].Run(t.Context(), nil)
	}
	if c.worked != 2*scenarios {
		t.Errorf("%d pieces of work were done for %d results", c.worked, 2*scenarios)
	}
}

func TestATaskOutlivesTheEvictionOfItsLayer(t *testing.T) {
	c := newClient(t, 2*megabyte)
	var task cache.Task
	screen := cache.Deferring(t.Context(), func(later cache.Task) { task = later })
	if _, err := c.visiting(screen).leaf(scenario.Values{}); !errors.Is(err, cache.ErrPending) {
		t.Fatalf("the error is %v", err)
	}
	for horizon := range 10 {
		c.visiting(screen).layer(scenario.Values{Horizon: 1 + horizon})
	}
	task.Run(t.Context(), nil)
	c.worked = 0
	if _, err := c.visiting(screen).leaf(scenario.Values{}); err != nil || c.worked != 0 {
		t.Errorf("after the task, %d pieces of work and the error %v", c.worked, err)
	}
}

func TestCancelledWorkIsNotKept(t *testing.T) {
	c := newClient(t, 10*megabyte)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, first := c.visiting(cancelled).leaf(scenario.Values{})
	_, second := c.visiting(t.Context()).leaf(scenario.Values{})
	if !errors.Is(first, context.Canceled) || second != nil {
		t.Errorf("the errors are %v and %v", first, second)
	}
}

func TestCallersAtOnceGetOneResult(t *testing.T) {
	shared := cache.New(10*megabyte, nil)
	layers := make([]*layer, 8)
	var group sync.WaitGroup
	for i := range layers {
		group.Go(func() { layers[i] = (&client{cache: shared}).visiting(t.Context()).layer(scenario.Values{}) })
	}
	group.Wait()
	for i, l := range layers {
		if l != layers[0] {
			t.Errorf("caller %d has a layer of its own", i)
		}
	}
}
