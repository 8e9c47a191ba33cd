package extract

import (
	"bytes"
	"slices"

	"riskscope/data/internal/cells"
)

// repeatsHeader reports that the rows from ≤ row < to only say again what stands
// above the table, as where downloads were pasted together.
func repeatsHeader(p Plan, from, to int) bool {
	const longestHeader = 30
	if to-from > longestHeader {
		return false
	}
	for row := from; row < to; row++ {
		found := p.Cells(row)
		repeats := len(found) == 0
		for above := p.First - 1; above >= max(0, p.First-longestHeader) && !repeats; above-- {
			repeats = slices.EqualFunc(found, p.Cells(above), sameName)
		}
		if !repeats {
			return false
		}
	}
	return true
}

// sameName overlooks letter case, and the byte-order mark at the start of a pasted file.
func sameName(a, b []byte) bool {
	const wrapping = "\ufeff\""
	return bytes.EqualFold(bytes.Trim(a, wrapping), bytes.Trim(b, wrapping))
}

// continuesTable reports that a row's date is written as the first one is, and
// does not start the same dates over, as another table of the same shape would.
func continuesTable(p Plan, row int) bool {
	if p.Date == None || row == p.Rows() {
		return row == p.Rows()
	}
	first, date := p.At(p.First, p.Date), p.At(row, p.Date)
	class := cells.Classify(date)
	alike := class == cells.Classify(first) && (class == cells.Date || len(date) == len(first))
	startsOver := bytes.Equal(date, first) && (p.Key == None || bytes.Equal(p.At(row, p.Key), p.At(p.First, p.Key)))
	return alike && !startsOver
}

// repeatRemedy says what to do about two rows of one date that differ. Where many
// rows share their dates, the fault is not in one row but in the table.
func repeatRemedy(b body) string {
	const reach = 20_000
	type occasion struct{ date, time, key string }
	text := func(k, column int) string {
		if column == None {
			return ""
		}
		return string(b.at(k, column))
	}
	rows := min(len(b.rows), reach)
	seen := map[occasion]bool{}
	for k := range rows {
		seen[occasion{date: string(b.wholeDate(k)), time: text(k, b.Time), key: text(k, b.Key)}] = true
	}
	repeats := rows - len(seen)
	switch {
	case repeats < 2 || 4*repeats < rows:
		return "remove one of the two rows"
	case b.Key == None:
		return "many dates have several rows, but no column says which asset each is about; " +
			"add one headed Symbol, or give each asset a file of its own"
	}
	return "many dates have several rows for one name in " + b.Title(b.Key) + "; " +
		"keep one figure for each date and asset, or head the column that tells them apart Symbol"
}
