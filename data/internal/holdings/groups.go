package holdings

import (
	"errors"
	"fmt"
	"slices"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
	"riskscope/model/study"
)

// Groups reads names with their sectors. An asset with an empty cell is in no group.
func Groups(grid *container.Grid) ([]study.Member, error) {
	l, err := findList(grid)
	if err != nil {
		return nil, err
	}
	column, err := groupColumn(l)
	if err != nil {
		return nil, err
	}
	if column == l.names { // the groups come first, and no heading marks the names
		l.names = 1
	}
	var members []study.Member
	for _, e := range entries(l) {
		member := study.Member{Asset: e.name, Group: cells.Name(l.At(e.row, column))}
		i := slices.IndexFunc(members, func(m study.Member) bool { return m.Asset == e.name })
		if i >= 0 && members[i] != member {
			return nil, l.CellError(e.row, column, fmt.Sprintf("is a second group for %s; keep one", e.name))
		}
		if i < 0 && member.Group != "" {
			members = append(members, member)
		}
	}
	return members, nil
}

// groupColumn finds the groups by their heading, else as the other of two columns.
func groupColumn(l *list) (int, error) {
	if column := table.Find(l.Columns, table.Column.Filled, heading.Group); column >= 0 {
		return column, nil
	}
	if len(l.Columns) == 2 {
		return 1 - l.names, nil
	}
	return 0, errors.New("it is not clear which column holds the groups; name one sector or group")
}
