package extract

import (
	"cmp"
	"math"
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/model/series"
)

// Sample is the first rows of a table in order of time, from which a layout can
// tell what the columns hold.
type Sample struct {
	// Dates are nil if the table has none, or they cannot be read.
	Dates []series.Date
	// Values are those of the plan's Numbers. Whatever is no number is NaN.
	Values [][]float64
}

// SampleOf reads up to 200 rows: in a long table, those of the first asset. It refuses nothing.
func SampleOf(plan Plan, options Options) Sample {
	b := body{Plan: plan, rows: sampleRows(plan)}
	var s Sample
	if b.Date != None {
		s.Dates = likeliestDates(b, options.Dates)
	}
	if s.Dates != nil {
		b.rows = inOrderOf(s.Dates, b.rows)
		slices.Sort(s.Dates)
	}
	unread := 0
	s.Values, unread = parseSample(b, cmp.Or(options.Decimal, '.'))
	if unread > 0 && options.Decimal == 0 {
		if byComma, left := parseSample(b, ','); left < unread {
			s.Values = byComma
		}
	}
	return s
}

// sampleRows ends at the first row that is not data.
func sampleRows(p Plan) (rows []int32) {
	const enough, reach = 200, 50_000
	for row := p.First; row < min(p.Rows(), p.First+reach) && len(rows) < enough; row++ {
		if !surelyData(p, row) {
			if isBlank(p, row) {
				continue
			}
			break
		}
		if p.Key == None || slices.Equal(p.At(row, p.Key), p.At(p.First, p.Key)) {
			rows = append(rows, int32(row))
		}
	}
	return rows
}

// likeliestDates takes the order of day and month under which the rows lie closest
// together. A few rows may leave open what the whole column settles.
func likeliestDates(b body, givenOrder string) []series.Date {
	stamps, _, err := readStamps(b)
	if err != nil || len(stamps) == 0 {
		return nil
	}
	orders, _ := ordersToTry(stamps, givenOrder)
	readings, _ := readInOrders(stamps, orders)
	if len(readings) == 0 {
		return nil
	}
	byTravel := func(a, b dateReading) int { return cmp.Compare(travel(a.dates), travel(b.dates)) }
	return slices.MinFunc(readings, byTravel).dates
}

func inOrderOf(dates []series.Date, rows []int32) []int32 {
	dateOf := make(map[int32]series.Date, len(rows))
	for k, row := range rows {
		dateOf[row] = dates[k]
	}
	byDate := func(a, b int32) int { return cmp.Compare(dateOf[a], dateOf[b]) }
	return slices.SortedStableFunc(slices.Values(rows), byDate)
}

// parseSample also counts the cells that are neither numbers nor missing.
func parseSample(b body, decimal byte) (values [][]float64, unread int) {
	values = make([][]float64, len(b.Numbers))
	for i := range values {
		values[i] = slices.Repeat([]float64{math.NaN()}, len(b.rows))
	}
	for k, row := range b.rows {
		found := b.Cells(int(row))
		for i, column := range b.Numbers {
			if column >= len(found) {
				break
			}
			value, class := cells.Parse(found[column], decimal)
			if class == cells.Words {
				unread++
			} else {
				values[i][k] = value
			}
		}
	}
	return values, unread
}
