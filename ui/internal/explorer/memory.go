package explorer

import (
	"os"
	"runtime/debug"

	"riskscope/model/series"
)

// paceCollector keeps garbage in check for large data, where every move of the dates
// leaves a copy behind. Such a heap is nearly all numbers, so collecting it often is cheap.
func paceCollector(panel *series.Panel) {
	if panel.Rows()*len(panel.Series) > 1_000_000 && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(15)
	}
}
