package study

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"sync"
)

// memo keeps the outcomes for the last few keys.
type memo[K comparable, V any] struct {
	mutex   sync.Mutex
	room    int // 0 means 4
	entries []outcome[K, V]
}

type outcome[K comparable, V any] struct {
	key   K
	value V
	err   error
}

// get holds no lock while it computes, so that a key press never waits behind
// background work. Of two outcomes computed at once, both callers get the first.
func (m *memo[K, V]) get(key K, compute func() (V, error)) (V, error) {
	known, ok := m.use(outcome[K, V]{key: key}, false)
	if !ok {
		if known.value, known.err = compute(); !passing(known.err) {
			known, _ = m.use(known, true)
		}
	}
	return known.value, known.err
}

func (m *memo[K, V]) use(o outcome[K, V], add bool) (outcome[K, V], bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	i := slices.IndexFunc(m.entries, func(e outcome[K, V]) bool { return e.key == o.key })
	switch {
	case i >= 0:
		o = m.entries[i]
	case !add:
		return o, false
	case len(m.entries) == cmp.Or(m.room, 4):
		i = 0
	}
	if i >= 0 {
		m.entries = slices.Delete(m.entries, i, i+1)
	}
	m.entries = append(m.entries, o)
	return o, true
}

// fingerprint is an exact key for a list of numbers.
func fingerprint[N int | float64](values []N) string {
	key := make([]byte, 0, 8*len(values))
	for _, v := range values {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(float64(v)))
	}
	return string(key)
}
