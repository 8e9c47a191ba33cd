package numeric

import (
	"cmp"
	"math"
	"slices"
	"sync"
)

const (
	digitBits = 11
	digits    = 1 << digitBits
)

var scratch = sync.Pool{New: func() any { return new([]uint64) }}

// Order fills order with the indices of x from the smallest value to the
// largest, ties by index. x holds no NaN.
func Order(order []int, x []float64) {
	ranked(x, func(items []uint64) {
		for k, item := range items {
			order[k] = int(uint32(item))
		}
	})
}

// Sorted returns an ascending copy of x, which holds no NaN.
func Sorted(x []float64) []float64 {
	out := make([]float64, len(x))
	SortInto(out, x)
	return out
}

// SortInto writes the values of x, ascending, to a different slice.
func SortInto(out, x []float64) {
	ranked(x, func(items []uint64) {
		for k, item := range items {
			out[k] = x[uint32(item)]
		}
	})
}

// ranked passes use the indices of x in order, in the low half of each item.
// Two radix passes over the value's place in its range leave only near-ties
// for a comparison sort, which is several times faster on returns than
// comparing throughout.
func ranked(x []float64, use func(items []uint64)) {
	n := len(x)
	buffer, _ := scratch.Get().(*[]uint64)
	defer scratch.Put(buffer)
	*buffer = slices.Grow((*buffer)[:0], 2*n)[:2*n]
	items, spare := (*buffer)[:n], (*buffer)[n:]

	lo, hi := math.Inf(1), math.Inf(-1)
	for _, v := range x {
		if v < lo {
			lo = v
		}
		if v > hi {
			hi = v
		}
	}
	scale := (digits*digits - 1) / (hi - lo)
	if n < 128 || !(scale > 0) || math.IsInf(scale, 0) {
		for i := range items {
			items[i] = uint64(i)
		}
	} else {
		for i, v := range x {
			items[i] = uint64(int64((v-lo)*scale))<<32 | uint64(i)
		}
		radix(items, spare)
	}
	byValue := func(a, b uint64) int { return cmp.Or(cmp.Compare(x[uint32(a)], x[uint32(b)]), cmp.Compare(a, b)) }
	for start := 0; start < n; {
		end := start + 1
		for end < n && items[end]>>32 == items[start]>>32 {
			end++
		}
		if end-start > 1 {
			slices.SortFunc(items[start:end], byValue)
		}
		start = end
	}
	use(items)
}

func radix(items, spare []uint64) {
	var low, high [digits]uint32
	for _, item := range items {
		low[item>>32%digits]++
		high[item>>(32+digitBits)%digits]++
	}
	var lowSum, highSum uint32
	for d := range digits {
		low[d], lowSum = lowSum, lowSum+low[d]
		high[d], highSum = highSum, highSum+high[d]
	}
	for _, item := range items {
		d := item >> 32 % digits
		spare[low[d]] = item
		low[d]++
	}
	for _, item := range spare {
		d := item >> (32 + digitBits) % digits
		items[high[d]] = item
		high[d]++
	}
}
