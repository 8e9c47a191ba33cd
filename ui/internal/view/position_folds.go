package view

import (
	"errors"
	"fmt"
	"slices"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// Fold is what the table of positions adds its rows up by.
type Fold int

// The folds, in the order that the key goes through them.
const (
	Unfolded Fold = iota
	ByGroup
	ByCluster
)

func (f Fold) noun() string {
	if f == ByGroup {
		return "group"
	}
	return "cluster"
}

func foldAsks(s State) Asks {
	switch s.Fold {
	case ByGroup:
		return Asks{study.AskByGroup}
	case ByCluster:
		return Asks{study.AskByCluster}
	}
	return nil
}

// foldedRow is a group, or a member of the one that is open.
type foldedRow struct {
	study.Position
	// item is its name to the cursor, and asset the member that stands for it: itself, or its largest part.
	item, label, asset string
	group              string
	members            int // 0 for an asset
}

// groupItem keeps a group's name apart from any asset's.
func groupItem(name string) string { return "\x00" + name }

func subtotals(c *Context, p study.Positions) (study.Named[study.Subtotal], error) {
	if c.State.Fold == ByCluster {
		return c.ByCluster(p)
	}
	groups, _, err := c.ByGroup(p)
	if err == nil && groups.Names == nil {
		err = errors.New("the held assets have no groups; press F for clusters, or give them with --groups")
	}
	return groups, err
}

// addedColumns are those whose figures add up over a group.
func addedColumns(c *Context, p study.Positions) []positionColumn {
	return slices.DeleteFunc(positionColumns(c, p), func(f positionColumn) bool { return !f.addsUp })
}

func foldedRows(c *Context, p study.Positions) (rows []foldedRow, err error) {
	groups, err := subtotals(c, p)
	if err != nil {
		return nil, err
	}
	sorted := sortedColumn(c, addedColumns(c, p))
	sums := make([]study.Position, len(groups.Values))
	for k, s := range groups.Values {
		sums[k] = study.Position{Weight: s.Weight, Contribution: s.Contribution, UpperContribution: s.UpperContribution}
	}
	places := map[string]int{}
	for i, name := range p.Assets.Names {
		places[name] = i
	}
	for _, k := range sorted.order(sums) {
		name := groups.Names[k]
		names := groups.Values[k].Members
		members := make([]study.Position, len(names))
		for j, member := range names {
			members[j] = p.Assets.Values[places[member]]
		}
		order := sorted.order(members)
		head := foldedRow{Position: sums[k], item: groupItem(name), asset: names[order[0]], group: name}
		head.label = name
		head.members = len(names)
		rows = append(rows, head)
		if name != c.State.Open {
			continue
		}
		for _, j := range order {
			member := names[j]
			rows = append(rows, foldedRow{
				Position: members[j], item: member, label: "  " + member, asset: member, group: name,
			})
		}
	}
	return rows, nil
}

func foldedPanel(c *Context, p study.Positions) (Panel, error) {
	rows, err := foldedRows(c, p)
	if err != nil {
		return Panel{}, err
	}
	columns := addedColumns(c, p)
	sorted := sortedColumn(c, columns)
	t := tabular.Places(len(rows))
	t.Text(c.State.Fold.noun(), func(i int) string { return rows[i].label }).Styled(func(i int) theme.Style {
		if rows[i].members > 0 {
			return theme.Bold
		}
		return theme.Plain
	})
	t.Text("assets", func(i int) string {
		if rows[i].members == 0 {
			return ""
		}
		return tabular.Whole(rows[i].members)
	}).Right().Spare(hedgeSpare)
	for _, figure := range columns {
		figure.addTo(t, sorted, func(i int) *float64 { return figure.get(rows[i].Position) })
		if figure.heading == weightColumn && c.hasNotional() {
			t.Number("value", c.worth, func(i int) float64 { return rows[i].Weight }).Spare(valueSpare)
		}
	}
	t.Draw(sorted.axis(), func(i int) chart.Graphic { return sorted.graphic(c, p, rows[i].Position) })
	table := c.positionRows(t, sorted, p)
	table.Selected = 1 + slices.IndexFunc(rows, func(row foldedRow) bool { return row.item == c.State.Item })
	return Panel{
		Title:   fmt.Sprintf("Historical %s by %s", c.titleAt(), c.State.Fold.noun()),
		Chart:   table,
		Finding: foldedFinding(c, p, rows, table.Selected),
	}, nil
}

// foldedFinding speaks of the selected row, counted from 1, or else of the group that adds most.
func foldedFinding(c *Context, p study.Positions, rows []foldedRow, selected int) string {
	if p.Risk <= 0 {
		return PositionsFinding(c, p)
	}
	verb := "adds"
	if selected == 0 {
		rows = slices.DeleteFunc(slices.Clone(rows), func(row foldedRow) bool { return row.members == 0 })
		selected = 1 + byFalling(column(rows, func(row foldedRow) float64 { return row.Contribution }))[0]
		verb = "adds most:"
	}
	row := rows[selected-1]
	if row.members == 0 {
		return positionReadOut(c, p, slices.Index(p.Assets.Names, row.asset))
	}
	return fmt.Sprintf("%s, with %s, %s %s of the %s from %s.", row.group, tabular.Counting(row.members, "asset"),
		verb, tabular.Share(row.Contribution/p.Risk), c.title(), shareOfBook(p, row.Weight))
}
