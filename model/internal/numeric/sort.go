package numeric

import (
	"cmp"
	"math"
	"slices"
	"sync"
)

// An item packs a value's index in its low half, and above it a key of two
// digits: the value's place in the range of all the values.
const (
	indexBits = 32
	digitBits = 11
	digits    = 1 << digitBits

	leastForRadix = 128 // fewer values sort faster by comparison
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
// Two radix passes over the keys leave only near-ties for a comparison sort,
// which is several times faster on returns than comparing throughout.
func ranked(x []float64, use func(items []uint64)) {
	n := len(x)
	buffer, _ := scratch.Get().(*[]uint64)
	defer scratch.Put(buffer)
	*buffer = slices.Grow((*buffer)[:0], 2*n)[:2*n]
	items := (*buffer)[:n]
	spare := (*buffer)[n:]

	lo, hi := extent(x)
	scale := (digits*digits - 1) / (hi - lo)
	if n >= leastForRadix && scale > 0 && !math.IsInf(scale, 0) {
		for i, v := range x {
			items[i] = uint64(int64((v-lo)*scale))<<indexBits | uint64(i)
		}
		radix(items, spare)
	} else {
		for i := range items {
			items[i] = uint64(i) // all keys tie
		}
	}
	sortTies(items, x)
	use(items)
}

// extent returns the least and the greatest value. The built-in min and max are slower, as they heed NaN.
func extent(x []float64) (lo, hi float64) {
	lo, hi = math.Inf(1), math.Inf(-1)
	for _, v := range x {
		if v < lo {
			lo = v
		}
		if v > hi {
			hi = v
		}
	}
	return lo, hi
}

// sortTies orders each run of items with one key by value, then by index.
func sortTies(items []uint64, x []float64) {
	byValue := func(a, b uint64) int { return cmp.Or(cmp.Compare(x[uint32(a)], x[uint32(b)]), cmp.Compare(a, b)) }
	for start := 0; start < len(items); {
		end := start + 1
		for end < len(items) && items[end]>>indexBits == items[start]>>indexBits {
			end++
		}
		if end-start > 1 {
			slices.SortFunc(items[start:end], byValue)
		}
		start = end
	}
}

func lowDigit(item uint64) uint64  { return item >> indexBits % digits }
func highDigit(item uint64) uint64 { return item >> (indexBits + digitBits) % digits }

// radix sorts items by key: a stable counting sort on the low digit, then on the high one.
func radix(items, spare []uint64) {
	var low, high [digits]uint32
	for _, item := range items {
		low[lowDigit(item)]++
		high[highDigit(item)]++
	}
	// Each digit's count becomes the place of its first item.
	var lowSum, highSum uint32
	for d := range digits {
		lowCount, highCount := low[d], high[d]
		low[d], high[d] = lowSum, highSum
		lowSum += lowCount
		highSum += highCount
	}
	for _, item := range items {
		d := lowDigit(item)
		spare[low[d]] = item
		low[d]++
	}
	for _, item := range spare {
		d := highDigit(item)
		items[high[d]] = item
		high[d]++
	}
}
