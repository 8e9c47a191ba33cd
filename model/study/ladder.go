package study

import (
	"fmt"
	"math"
	"slices"
	"strconv"
)

// onRung is the relative gap within which a value counts as standing on a rung.
const onRung = 1e-9

// climb moves along a ladder from a value that may lie between its rungs.
func climb(ladder []float64, from float64, by int) float64 {
	slack := onRung * math.Abs(from)
	i, _ := slices.BinarySearch(ladder, from-slack)
	isBetween := i == len(ladder) || ladder[i] > from+slack
	if by > 0 && isBetween {
		i-- // the first step up only reaches the next rung
	}
	to := ladder[max(0, min(len(ladder)-1, i+by))]
	if isWrongWay := (to > from) != (by > 0); isWrongWay {
		return from
	}
	return to
}

// cycle moves one place through a list, wrapping round.
func cycle(choices []string, from string, by int) string {
	i := slices.Index(choices, from)
	if by < 0 {
		return choices[(max(i, 0)+len(choices)-1)%len(choices)]
	}
	return choices[(i+1)%len(choices)]
}

// decades returns a ladder of round numbers from 10^from to 10^to.
func decades(from, to int, rungs ...float64) (ladder []float64) {
	for power := from; power < to; power++ {
		for _, rung := range rungs {
			v, _ := strconv.ParseFloat(fmt.Sprintf("%ge%d", rung, power), 64) // exact in decimal
			ladder = append(ladder, v)
		}
	}
	return append(ladder, math.Pow10(to))
}
