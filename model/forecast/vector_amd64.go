package forecast

import "golang.org/x/sys/cpu"

// hasVectors says that the routines below can run. The fits of many assets spend nearly all their time in these
// loops, and the compiler does not vectorise. Each has a plain twin in Go, to which a test holds it.
var hasVectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

// vectorPairSums is the loop of pairModel.cost, for four pairs at once. There must be at least one day.
//
//go:noescape
func vectorPairSums(sums *pairSums, days []pairDay, correlation bool)

// vectorGARCHSums is the loop of garch.cost under normal shocks, with the four derivatives in one register.
// There must be at least one day.
//
//go:noescape
func vectorGARCHSums(sums *garchSums, x []float64)
