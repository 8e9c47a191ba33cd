package cache

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"reflect"

	"riskscope/model/internal/scenario"
)

// Step is one kind of work. It states the settings that the work itself reads,
// and not those of the layers under it.
type Step struct{ Reads scenario.Reads }

// NewStep returns a kind of work that reads the named settings.
func NewStep(settings string) *Step { return &Step{Reads: scenario.Settings(settings)} }

// Layer is embedded in a result that others are worked out from. A pointer to
// that result is then a Base.
type Layer struct{ entry *entry }

func (l *Layer) layer() *Layer { return l }

// Base is a result from Get that embeds a Layer.
type Base interface{ layer() *Layer }

// Job is a Step to be done.
type Job struct {
	Step *Step
	// On is the result that it is worked out from, or nil for the data itself.
	On Base
	// Given is what the work takes besides settings, as a plain value.
	Given any
	// Hidden estimates the bytes that the result holds in closures, which cannot be measured.
	Hidden int

	// Heavy work does not fit in a frame. It reports progress under its Title, or is put off.
	Heavy bool
	Title string
}

// Work computes a result. Nothing may change the result afterwards.
type Work[V any] func(ctx context.Context, progress func(share float64)) (V, error)

// Get returns a job's outcome under some settings, and does the work if it is not kept.
//
// It holds no lock meanwhile, so that a key press never waits behind background
// work. Of two outcomes computed at once, both callers get the first.
func Get[V any](ctx context.Context, v *Visit, settings *scenario.Values, job Job, work Work[V]) (V, error) {
	parent := v.cache.root
	if job.On != nil {
		parent = job.On.layer().entry
	}
	r := request[V]{visit: v, key: job.key(parent, settings), parent: parent, job: job, work: work}
	if !job.Heavy {
		return r.resolve(ctx, func(float64) {})
	}
	later := deferrer(ctx)
	if later == nil {
		return r.resolve(ctx, reporter(ctx, job.Title))
	}
	if e := v.cache.find(v, r.key); e != nil {
		return outcome[V](e)
	}
	later(r.task())
	var none V
	return none, ErrPending
}

func (j Job) key(parent *entry, settings *scenario.Values) key {
	const usual = 256 // bytes
	text := append(make([]byte, 0, usual), parent.key[:]...)
	text = binary.LittleEndian.AppendUint64(text, uint64(reflect.ValueOf(j.Step).Pointer()))
	text = j.Step.Reads.AppendKey(text, settings)
	return sha256.Sum256(scenario.AppendPlain(text, j.Given))
}

// request is a job whose key is known.
type request[V any] struct {
	visit  *Visit
	key    key
	parent *entry
	job    Job
	work   Work[V]
}

func (r request[V]) resolve(ctx context.Context, progress func(float64)) (V, error) {
	c := r.visit.cache
	if e := c.find(r.visit, r.key); e != nil {
		return outcome[V](e)
	}
	c.makeRoom(r.visit, r.job.Step)
	value, err := r.work(ctx, progress)
	if IsPassing(err) {
		return value, err
	}
	e := &entry{key: r.key, step: r.job.Step, parent: r.parent, value: value, err: err}
	bytes, counted := measure(value, r.parent)
	e.bytes = entryBytes + bytes + r.job.Hidden
	// A result that only embeds an earlier layer is a Base too, but that layer has its entry.
	if base, isLayer := e.value.(Base); isLayer && err == nil && base.layer().entry == nil {
		base.layer().entry = e
		e.blocks = counted
	}
	return outcome[V](c.add(r.visit, e))
}

func (r request[V]) task() Task {
	run := func(ctx context.Context, progress func(float64)) {
		_, _ = r.resolve(ctx, progress) // the outcome, error or not, waits in the cache
	}
	return Task{ID: fmt.Sprintf("%p %x", r.visit.cache, r.key), Title: r.job.Title, Run: run}
}

func outcome[V any](e *entry) (V, error) {
	value, _ := e.value.(V) // a nil interface has no type
	return value, e.err
}
