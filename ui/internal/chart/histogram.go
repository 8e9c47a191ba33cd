package chart

import (
	"math"
	"sort"

	"riskscope/ui/internal/theme"
)

// Histogram is a sample that is binned to whatever room its picture has.
type Histogram struct {
	// Values ascend. Those above Cut are drawn in the style Tail.
	Values []float64
	Cut    float64
	Tail   theme.Style
}

// Bin is one bar. Its Height is from 0 to 1, and is the root of its count, so that a tail shows.
type Bin struct {
	Height float64
	Style  theme.Style
}

// Bins cuts an axis into so many bars. Values beyond its ends count in the outermost ones.
func (h Histogram) Bins(axis Axis, count int, body theme.Style) []Bin {
	bins := make([]Bin, count)
	start := 0
	tallest := 1.0
	for k := range bins {
		end := sort.Search(len(h.Values), func(i int) bool {
			return min(count-1, int(axis.Share(h.Values[i])*float64(count))) > k
		})
		bins[k] = Bin{Height: math.Sqrt(float64(end - start)), Style: body}
		if end > start && h.Values[end-1] > h.Cut {
			bins[k].Style = h.Tail
		}
		tallest = max(tallest, bins[k].Height)
		start = end
	}
	for k := range bins {
		bins[k].Height /= tallest
	}
	return bins
}

// ends returns the least and the greatest value, if there is one.
func (h Histogram) ends() []float64 {
	if len(h.Values) == 0 {
		return nil
	}
	return []float64{h.Values[0], h.Values[len(h.Values)-1]}
}

// histogram stops an eighth short of the top, so that the rows of a table stand apart.
func (c Canvas) histogram(h Histogram, axis Axis, body theme.Style) {
	if len(h.Values) == 0 {
		return
	}
	for x, bin := range h.Bins(axis, c.W, body) {
		left := int(math.Ceil(bin.Height * float64(eighths*c.H-1)))
		for y := c.H - 1; left > 0; y-- {
			char := '█'
			if left < eighths {
				char = upward.first[left]
			}
			c.Set(x, y, char, bin.Style)
			left -= eighths
		}
	}
}
