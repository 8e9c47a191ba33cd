package extract

import (
	"fmt"

	"riskscope/data/internal/account"
	"riskscope/model/series"
)

// arrange builds the panel: a row for each date, ascending, and a series for
// each column, or for each asset of a long table.
func arrange(b body, when timing, columns []column, file *account.File) (Part, error) {
	if when.dates == nil {
		return Part{Panel: asItStands(nil, columns)}, nil
	}
	held, err := readAssets(b, columns[0], file)
	if err != nil {
		return Part{}, err
	}
	instants := when.settle(b, held, file)
	panel, err := byDate(b, when.dates, held, columns, file)
	return Part{Panel: panel, Instants: instants}, err
}

func byDate(b body, dates []series.Date, held assets, columns []column, file *account.File) (*series.Panel, error) {
	if held.names == nil && strictlyRising(dates) {
		return asItStands(dates, columns), nil
	}
	index, err := newRowIndex(dates, len(held.names))
	if err != nil {
		return nil, err
	}
	repeats := 0
	for k, date := range dates {
		earlier, taken := index.claim(int(held.ofRow[k]), date, k)
		if !taken {
			continue
		}
		if err := checkRepeat(b, columns, date, earlier, k); err != nil {
			return nil, err
		}
		repeats++
	}
	if repeats > 0 {
		file.Notef("Rows that repeat another of the same date count once: %d dropped.", repeats)
	}
	return index.panel(columns, held.names), nil
}

// asItStands makes a panel of columns that are in order, and copies nothing.
func asItStands(dates []series.Date, columns []column) *series.Panel {
	panel := &series.Panel{Dates: dates, Series: make([]series.Series, len(columns))}
	for i, c := range columns {
		panel.Series[i] = series.Series{Name: c.Asset, Values: c.values}
	}
	return panel
}

// checkRepeat requires that two rows of one asset and date agree.
func checkRepeat(b body, columns []column, date series.Date, earlier, k int) error {
	for _, c := range columns {
		before, now := c.values[earlier], c.values[k]
		if before != now && (present(before) || present(now)) {
			problem := fmt.Sprintf("differs from the value for %s on line %d; %s",
				date, b.Place(int(b.rows[earlier]), c.Column).Line, repeatRemedy(b))
			return b.errorAt(k, c.Column, problem)
		}
	}
	return nil
}

func strictlyRising(dates []series.Date) bool {
	for k, d := range dates[1:] {
		if d <= dates[k] {
			return false
		}
	}
	return true
}
