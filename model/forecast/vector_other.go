//go:build !amd64

package forecast

// hasVectors is false, so the routines below are never called.
var hasVectors = false

func vectorPairSums(*pairSums, []pairDay, bool) {}

func vectorGARCHSums(*garchSums, []float64) {}
