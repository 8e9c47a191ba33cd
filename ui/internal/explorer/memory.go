package explorer

import (
	"runtime/debug"

	"riskscope/ui/internal/collector"
)

// What the heap is expected to hold, in bytes and in copies of the open data.
const (
	leastLive  = 20 << 20 // the study's least budget, and the screen
	liveCopies = 5        // the data itself, three in the study's cache and one in the making
	peakCopies = 7        // with a background task's scratch space
)

// The least and the most by which the heap may grow between collections, in percent.
const leastGrowth, mostGrowth = collector.LeastGrowth, 400

// paceCollector suits the garbage collector to the data, unless the user has set GOGC or GOMEMLIMIT.
func (m *model) paceCollector() {
	if collector.SetByUser() {
		return
	}
	open := collector.PanelBytes(m.set.Panel)
	closed := m.history.closedBytes(m.set)
	growth := heapGrowth(leastLive + liveCopies*open + closed)
	debug.SetGCPercent(growth)
	limit := int64(collector.ReadingLimit) // for the next file
	if growth == leastGrowth {
		// A soft limit makes the runtime hand freed pages back at once, and not over minutes.
		// Closed data gets a margin too, or a large file kept for undo would leave a small one no room.
		limit = int64(leastLive + peakCopies*open + closed + closed/4)
	}
	debug.SetMemoryLimit(limit)
}

// heapGrowth is the percentage that takes a live heap to its target. A small heap would otherwise be
// collected every few frames, which is felt. A large one is nearly all numbers, so collecting it often is cheap.
func heapGrowth(live int) int {
	const target = 120 << 20 // bytes
	return max(leastGrowth, min(mostGrowth, 100*(target-live)/live))
}
