// Package quiet stops Bubble Tea from asking the terminal for its background
// colour as it initialises. A terminal that does not answer would stall every
// command for five seconds, and lose the keys typed meanwhile.
//
// The question is skipped when TERM is "dumb". This package imports only os, so
// it initialises first; a test on a silent terminal pins that order.
package quiet

import "os"

var term, wasSet = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") } // failure only brings the wait back

// Restore puts TERM back.
func Restore() {
	_ = os.Unsetenv("TERM")
	if wasSet {
		_ = os.Setenv("TERM", term)
	}
}
