// Package collector paces the garbage collector for large data, unless the user has
// set GOGC or GOMEMLIMIT. By default the heap doubles between collections, which
// data near the limits on input has no room for.
package collector

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"

	"riskscope/model/series"
)

// LeastGrowth is the percentage by which a large heap grows between collections.
// It is nearly all numbers, so collecting it often is cheap.
const LeastGrowth = 15

// ReadingLimit is the heap, in bytes, from which garbage is collected at once while the
// size of the data is not yet known. It is soft: a file that needs more gets more.
const ReadingLimit = 1536 << 20

// SetByUser reports that the collector is to be left alone.
func SetByUser() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// PanelBytes is the room that a panel's values take.
func PanelBytes(panel *series.Panel) int {
	const bytesPerValue = 8
	return bytesPerValue * panel.Rows() * len(panel.Series)
}

// BeforeReading prepares for data of any size.
func BeforeReading() {
	if !SetByUser() {
		debug.SetMemoryLimit(ReadingLimit)
	}
}

// AfterReading makes the room of a large file's text over to the work on its panel.
func AfterReading(panel *series.Panel) {
	const large = 128 << 20 // bytes
	if SetByUser() {
		return
	}
	debug.SetMemoryLimit(math.MaxInt64)
	if PanelBytes(panel) >= large {
		debug.SetGCPercent(LeastGrowth)
		runtime.GC()
	}
}
