package cache

import (
	"context"
	"slices"
)

const (
	// visitsInUse covers a page and the task that it waits for, with the sidebar's questions between them.
	visitsInUse = 4
	// entriesInUse is four copies of the data (losses, sorted, over the horizon and
	// sorted again) for each of three scenarios: its own, a baseline, and the
	// baseline on its dates.
	entriesInUse = 12
	// spareShare of the budget is left above the work in use, so that what
	// makes room for a new result is one that is out of use.
	spareShare = 8
)

// Visit is one caller's run of requests, such as those for one screen. The budget
// gives way to what a recent visit has used. Otherwise a screen that needed more
// would lose one slow result as the next arrived, and never be complete.
type Visit struct {
	cache *Cache
	// isScreen says that it defers work. Any other may be a loop over scenarios
	// without end, so it can claim only entriesInUse of its largest entry.
	isScreen bool

	// The cache's mutex guards the rest.
	claimed        map[uint64]bool // by the entries' serial numbers
	bytes, largest int
}

// Visit starts a run of requests under a context.
func (c *Cache) Visit(ctx context.Context) *Visit {
	return &Visit{cache: c, isScreen: deferrer(ctx) != nil}
}

// claim counts an entry among those that the visit has used.
func (v *Visit) claim(e *entry) {
	v.largest = max(v.largest, e.bytes)
	isFull := !v.isScreen && v.bytes >= entriesInUse*v.largest
	if isFull || v.claimed[e.serial] {
		return
	}
	if v.claimed == nil {
		v.claimed = map[uint64]bool{}
	}
	v.claimed[e.serial] = true
	v.bytes += e.bytes
}

func (c *Cache) noteWorking(v *Visit) {
	c.working = slices.DeleteFunc(c.working, func(other *Visit) bool { return other == v })
	if len(c.working) == visitsInUse {
		c.working = slices.Delete(c.working, 0, 1)
	}
	c.working = append(c.working, v)
}

// limit returns the bytes that may be held: the budget, or more if a recent visit needs more.
func (c *Cache) limit() int {
	limit := c.budget
	for _, v := range c.working {
		limit = max(limit, c.need(v))
	}
	return limit
}

func (c *Cache) need(v *Visit) int { return v.bytes + c.budget/spareShare }
