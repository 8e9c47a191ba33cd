package explorer

import (
	"os"
	"runtime/debug"

	"riskscope/model/series"
)

// paceCollector suits the garbage collector to the data, unless the user has set GOGC.
func paceCollector(panel *series.Panel) {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(heapGrowth(panel.Rows() * len(panel.Series)))
	}
}

// heapGrowth is the percentage by which the heap may grow between collections. A small heap would be collected
// every few frames, which is felt. A large one is nearly all numbers, so collecting it often is cheap.
func heapGrowth(values int) int {
	const small, large = 200_000, 1_000_000
	switch {
	case values < small:
		return 400
	case values > large:
		return 15
	}
	return 100
}
