package study

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/dist"
	"riskscope/model/internal/book"
	"riskscope/model/internal/cache"
	"riskscope/model/parallel"
	"riskscope/model/series"
)

// AskInspect is the Question of Inspect.
var AskInspect = Question{reads: universeReads}

var inspectionStep = cache.NewStep("")

// Inspection describes the selected series.
type Inspection struct {
	Period string    `json:"period"`
	Rows   int       `json:"rows"`
	Series []Summary `json:"series"`
	Notes  []string  `json:"notes"`
}

// Summary describes one series. Its values are as in the file, over the whole file.
type Summary struct {
	Name         string       `json:"name"`
	Kind         series.Kind  `json:"kind"`
	Observations int          `json:"observations"`
	FirstDate    *series.Date `json:"first_date"`
	FirstValue   float64      `json:"first_value"`
	LastDate     *series.Date `json:"last_date"`
	LastValue    float64      `json:"last_value"`
	// Statistics is nil if there is no return in the range.
	*Statistics
	Values []float64 `json:"-"`
}

// Statistics are those of a series' returns within the range of dates, as
// fractions, or of its amounts if it is money. The sd has divisor n.
type Statistics struct {
	Mean     float64 `json:"mean"`
	SD       float64 `json:"sd"`
	Min      float64 `json:"min"`
	Median   float64 `json:"median"`
	Max      float64 `json:"max"`
	Skew     float64 `json:"skew"`
	Kurtosis float64 `json:"excess_kurtosis"`
	// MAD is the mean absolute deviation from the median, and IQR is Q(¾) − Q(¼).
	MAD float64 `json:"mean_absolute_deviation"`
	IQR float64 `json:"interquartile_range"`
}

// Inspect describes the data.
func (q Query) Inspect() (Inspection, error) {
	u, err := q.universe()
	if err != nil {
		return Inspection{}, err
	}
	inspect := func() Inspection { return inspect(q.Panel(), u) }
	return sure(q, cache.Job{Step: inspectionStep, On: u}, inspect), nil
}

func inspect(p *series.Panel, u *universe) Inspection {
	in := Inspection{
		Period: series.Period(p.Dates),
		Rows:   p.Rows(),
		Series: make([]Summary, len(u.Names)),
		Notes:  notes(u.Notes()),
	}
	parallel.Each(len(u.Names), func(k int) { in.Series[k] = summarise(u.AsRead(k), p.Dates, u.Own[k]) })
	all := make([]int, len(u.Names))
	for k := range u.Names {
		all[k] = k
		in.Notes = append(in.Notes, u.Series(k).Notes...)
	}
	in.Notes = append(in.Notes, u.Cautions(all)...)
	in.Notes = append(in.Notes, book.FaultNotes(p)...)
	return in
}

func summarise(s *series.Series, dates []series.Date, losses []float64) Summary {
	first, last, count := s.Extent()
	summary := Summary{
		Name:         s.Name,
		Kind:         s.Kind,
		Observations: count,
		FirstValue:   s.Values[first],
		LastValue:    s.Values[last],
		Values:       s.Values[first : last+1],
	}
	if dates != nil {
		summary.FirstDate, summary.LastDate = &dates[first], &dates[last]
	}
	if len(losses) == 0 {
		return summary
	}
	sorted := dist.NewSample(losses)
	if s.Kind != series.Losses {
		floats.Scale(-1, sorted)
		slices.Reverse(sorted)
	}
	summary.Statistics = describe(sorted)
	return summary
}

// describe gives skew as the mean of z³ and excess kurtosis as that of z⁴ − 3. Adding 0 turns −0 into 0.
func describe(x dist.Sample) *Statistics {
	n := len(x)
	s := &Statistics{Min: x[0] + 0, Median: (x[(n-1)/2]+x[n/2])/2 + 0, Max: x[n-1] + 0}
	s.Mean, s.SD = x.Moments()
	if s.SD == 0 {
		return s
	}
	s.IQR = x.Quantile(0.75) - x.Quantile(0.25)
	for _, v := range x {
		s.MAD += math.Abs(v-s.Median) / float64(n)
		z := (v - s.Mean) / s.SD
		s.Skew += z * z * z / float64(n)
		s.Kurtosis += (z*z*z*z - 3) / float64(n)
	}
	return s
}
