package holdings

import (
	"cmp"
	"fmt"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/table"
	"riskscope/model/study"
)

// Groups reads names with their sectors. An asset with an empty cell is in no group.
// A name that the data has is given in the data's spelling.
func Groups(grid *container.Grid, assets *Assets) ([]study.Member, error) {
	l, err := findList(grid)
	if err != nil {
		return nil, err
	}
	column := table.Find(l.Columns, table.Column.Filled, heading.Group)
	if column == l.names { // the groups come first, and no heading marks the names
		l.names = 1
	}
	l.matchNames(assets, column)
	if column < 0 && len(l.Columns) == 2 {
		column = 1 - l.names
	}
	if column < 0 {
		return nil, unclear("it is not clear which column holds the groups; name one sector or group")
	}
	return l.members(assets, column)
}

// matchNames moves to another column of names if it has more of the data's assets.
func (l *list) matchNames(assets *Assets, groups int) {
	matches := func(column int) int {
		found := map[string]bool{"": true}
		for row := l.First; row < l.Rows(); row++ {
			found[assets.Find(cells.Name(l.At(row, column)))] = true
		}
		return len(found)
	}
	most := matches(l.names)
	for column, c := range l.Columns {
		if column == groups || !c.Filled() {
			continue
		}
		if count := matches(column); count > most {
			l.names = column
			most = count
		}
	}
}

func (l *list) members(assets *Assets, column int) (members []study.Member, err error) {
	groups := map[string]string{}
	isListed := l.listedAssets(assets)
	for row := l.First; row < l.Rows(); row++ {
		name := cells.Name(l.At(row, l.names))
		asset, spelling := assets.match(name)
		if spelling == byVenue && isListed[asset] {
			asset = ""
		}
		if name == "" || asset == "" && isTotalName(name) {
			continue
		}
		member := study.Member{Asset: cmp.Or(asset, name), Group: cells.Name(l.At(row, column))}
		before, isRepeated := groups[member.Asset]
		matters := assets == nil || asset != ""
		if isRepeated && matters && !isSameGroup(before, member.Group) {
			return nil, l.CellError(row, column, fmt.Sprintf("is a second group for %s; keep one", name))
		}
		if !isRepeated && member.Group != "" {
			groups[member.Asset] = member.Group
			members = append(members, member)
		}
	}
	if len(members) == 0 {
		return nil, unclear("no row has both a name and a group; fill them in")
	}
	return members, nil
}

// listedAssets returns those that the list names without a change of venue.
func (l *list) listedAssets(assets *Assets) map[string]bool {
	listed := map[string]bool{}
	for row := l.First; row < l.Rows(); row++ {
		if asset, spelling := assets.match(cells.Name(l.At(row, l.names))); spelling != byVenue {
			listed[asset] = true
		}
	}
	return listed
}

// isSameGroup compares two spellings, and keeps the ratings A+, A and A- apart.
func isSameGroup(a, b string) bool {
	sign := func(name string) string { return name[len(strings.TrimRight(name, "+-")):] }
	return fold(a) == fold(b) && sign(a) == sign(b)
}
