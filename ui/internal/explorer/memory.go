package explorer

import (
	"os"
	"runtime/debug"

	"riskscope/model/series"
)

// paceCollector suits the garbage collector to the data, unless the user has set GOGC.
func (m *model) paceCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(heapGrowth(panelBytes(m.set.Panel), m.history.closedBytes(m.set)))
	}
}

func panelBytes(panel *series.Panel) int {
	const bytesPerValue = 8
	return bytesPerValue * panel.Rows() * len(panel.Series)
}

// heapGrowth is the percentage by which the heap may grow between collections, given the bytes of open and
// of closed data. It is what is left of the target once the study's cache is full. A small heap would otherwise
// be collected every few frames, which is felt. A large one is nearly all numbers, so collecting it often is cheap.
func heapGrowth(open, closed int) int {
	const (
		target      = 120 << 20 // bytes
		leastLive   = 20 << 20  // the cache's least budget, and the screen
		copies      = 5         // the data itself, three in the cache and one in the making
		least, most = 15, 400   // percent
	)
	live := leastLive + copies*open + closed
	return max(least, min(most, 100*(target-live)/live))
}
