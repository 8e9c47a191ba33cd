// Package cache keeps results by the settings that they read, within a budget of
// bytes, and puts slow work off as background tasks.
//
// Results come in layers: a holding is worked out from a book, and a model's run
// from a holding. A result is found by the layer that it stands on, the settings
// that its own Step reads, and whatever else it is given. The least recently used
// goes first, and a layer counts as used whenever something on it is, so it
// outlasts everything that could still hold its memory.
package cache

import (
	"container/list"
	"crypto/sha256"
	"sync"
)

// Cache is safe for concurrent use.
type Cache struct {
	budget int
	root   *entry // stands for the data, which is not counted

	mutex   sync.Mutex
	entries map[key]*entry
	order   list.List // of *entry, the most recently used first
	held    int       // bytes
	serial  uint64    // of the last entry made
	// lastBytes is the size of each step's last result.
	lastBytes map[*Step]int
	// working are the last visits that needed something new, the latest last.
	working []*Visit
}

// key is a digest, so that it stays short on top of several layers and 500 weights.
type key [sha256.Size]byte

// entry is one outcome, error or not.
type entry struct {
	key    key
	step   *Step
	parent *entry
	value  any
	err    error
	bytes  int
	blocks blocks // the memory that it counts, if it is a layer

	serial uint64
	place  *list.Element // nil once it is evicted
}

// New returns a cache with a budget in bytes. Results may point into the data at no cost.
func New(budget int, data any) *Cache {
	root := new(entry)
	_, root.blocks = measure(data, nil)
	return &Cache{budget: budget, root: root, entries: map[key]*entry{}, lastBytes: map[*Step]int{}}
}

// Held returns the bytes of the results that are kept.
func (c *Cache) Held() int {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return c.held
}

// find returns the entry with a key, or nil.
func (c *Cache) find(v *Visit, k key) *entry {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	e := c.entries[k]
	if e == nil {
		c.noteWorking(v)
		return nil
	}
	c.use(v, e)
	return e
}

// add keeps an entry and returns it, unless another with its key came first.
func (c *Cache) add(v *Visit, e *entry) *entry {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if first := c.entries[e.key]; first != nil {
		e = first
	}
	c.use(v, e)
	c.noteWorking(v)
	c.lastBytes[e.step] = e.bytes
	c.shrinkTo(c.limit())
	return e
}

// makeRoom evicts beforehand what a step's result would push out if it were as
// large as its last, so that the two are not in memory together.
func (c *Cache) makeRoom(v *Visit, step *Step) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	expected := c.lastBytes[step]
	c.shrinkTo(max(c.limit()-expected, c.need(v)))
}

func (c *Cache) shrinkTo(bytes int) {
	for c.held > bytes {
		c.evict(c.order.Back().Value.(*entry))
	}
}

// use makes an entry, and then the layers under it, the most recently used. A
// layer that was evicted while the entry was being worked out is taken back.
func (c *Cache) use(v *Visit, e *entry) {
	for ; e != c.root; e = e.parent {
		if e.place == nil {
			c.admit(e)
		}
		c.order.MoveToFront(e.place)
		v.claim(e)
	}
}

func (c *Cache) admit(e *entry) {
	c.serial++
	e.serial = c.serial
	e.place = c.order.PushFront(e)
	c.held += e.bytes
	if c.entries[e.key] == nil {
		c.entries[e.key] = e
	}
}

func (c *Cache) evict(e *entry) {
	c.order.Remove(e.place)
	e.place = nil
	c.held -= e.bytes
	if c.entries[e.key] == e {
		delete(c.entries, e.key)
	}
}
