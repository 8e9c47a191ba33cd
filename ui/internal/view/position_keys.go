package view

import (
	"errors"
	"slices"
	"strings"

	"riskscope/model/study"
)

// riskPlots names the Risk view's plots in order, for actions that go from one to another.
var riskPlots = []string{"bands", positionsName, sizeName, hedgesName, "distribution", "contributions"}

func (c *Context) isOn(plot string) bool { return riskPlots[c.State.Plot] == plot }
func (c *Context) goTo(plot string)      { c.State.ShowPlot(slices.Index(riskPlots, plot)) }

func positionActions() []Action {
	tables := []string{positionsName, hedgesName}
	return slices.Concat(
		only(listActions("asset", cursorItems), positionsName, sizeName, hedgesName),
		[]Action{
			{Label: "enter", Help: "open", On: tables, Focused: true, Keys: []Key{on(openRow, "enter")}},
			{Label: "B", Help: "take best hedge", On: []string{sizeName, positionsName, hedgesName},
				Keys: []Key{on(takeHedge, "B")}},
			{Label: "O", Help: "sort", On: tables, Keys: []Key{on(nextSort, "O")}},
			{Label: "F", Help: "fold by group", On: []string{positionsName}, Keys: []Key{on(nextFold, "F")}},
		},
	)
}

// cursorItems lists what the cursor moves through. On the curve that is the table which its asset came from.
func cursorItems(c *Context) ([]string, error) {
	p, err := c.Positions()
	if err != nil {
		return nil, err
	}
	isCandidate := slices.Contains(c.Names(), c.State.Item) && !slices.Contains(p.Assets.Names, c.State.Item)
	switch {
	case c.isOn(hedgesName), c.isOn(sizeName) && isCandidate:
		return candidateItems(c)
	case c.isOn(sizeName):
		return unfoldedItems(c, p), nil
	}
	return positionItems(c, p)
}

func unfoldedItems(c *Context, p study.Positions) (items []string) {
	for _, i := range sortedColumn(c, positionColumns(c, p)).order(p.Assets.Values) {
		items = append(items, p.Assets.Names[i])
	}
	return items
}

func positionItems(c *Context, p study.Positions) (items []string, err error) {
	if c.State.Fold == Unfolded {
		return unfoldedItems(c, p), nil
	}
	rows, err := foldedRows(c, p)
	for _, row := range rows {
		items = append(items, row.item)
	}
	return items, err
}

func candidateItems(c *Context) (items []string, err error) {
	list, err := shortlistOf(c)
	for _, i := range rankCandidates(c, list.Values, c.ranksByHedge(list)) {
		items = append(items, list.Names[i])
	}
	return items, err
}

// openRow opens or closes a group, and goes to an asset's curve.
func openRow(c *Context) error {
	items, err := cursorItems(c)
	if err != nil || items == nil {
		return err
	}
	c.State.Item = items[c.selected(items)-1]
	group, isGroup := strings.CutPrefix(c.State.Item, groupItem(""))
	switch {
	case !isGroup:
		c.goTo(sizeName)
	case group == c.State.Open:
		c.State.Open = ""
	default:
		c.State.Open = group
	}
	return nil
}

// takeHedge trades the asset whose curve is shown, or which is under the cursor, to its best hedge.
func takeHedge(c *Context) error {
	asset, err := assetToHedge(c)
	if err != nil {
		return err
	}
	c.State.Item = asset
	c.Order = "hedge " + asset
	return nil
}

func assetToHedge(c *Context) (string, error) {
	if c.isOn(hedgesName) {
		return candidateSpokenOf(c)
	}
	asset, err := sizedAsset(c)
	if err != nil || c.isOn(sizeName) {
		return asset, err
	}
	items, err := cursorItems(c)
	if err != nil {
		return "", err
	}
	if asset != c.State.Item || !slices.Contains(items, asset) {
		return "", errors.New("pick an asset with , or . first")
	}
	return asset, nil
}

// candidateSpokenOf returns the asset under the cursor, or else the first row's, as the plot's sentence does.
func candidateSpokenOf(c *Context) (string, error) {
	items, err := candidateItems(c)
	if err != nil {
		return "", err
	}
	if len(items) == 0 {
		return "", errors.New("there is no asset to hedge with; open a file that has more")
	}
	return items[max(0, c.selected(items)-1)], nil
}

func nextSort(c *Context) error {
	if c.isOn(hedgesName) {
		c.State.ByMarginal = !c.State.ByMarginal
		return nil
	}
	p, err := c.Positions()
	if err != nil {
		return err
	}
	columns := positionColumns(c, p)
	if c.State.Fold != Unfolded {
		columns = addedColumns(c, p)
	}
	current := sortedColumn(c, columns).heading
	place := slices.IndexFunc(columns, func(f positionColumn) bool { return f.heading == current })
	next := columns[(place+1)%len(columns)]
	c.State.Sort = next.heading
	c.State.Scroll = 0
	c.Message = "Sorted by " + next.meaning
	return nil
}

// nextFold passes over the groups if there are none.
func nextFold(c *Context) error {
	p, err := c.Positions()
	if err != nil {
		return err
	}
	c.State.Fold = (c.State.Fold + 1) % (ByCluster + 1)
	c.State.Open = ""
	c.State.Item = ""
	c.State.Scroll = 0
	if groups, _, err := c.ByGroup(p); c.State.Fold == ByGroup && err == nil && groups.Names == nil {
		c.State.Fold = ByCluster
		c.Message = "No groups are given (--groups), so these are clusters"
	}
	return nil
}

// clickRisk puts the cursor on a row of the tables, which then come first, or on a day.
func clickRisk(c *Context, zone string, place float64) error {
	if zone != positionsName && zone != hedgesName {
		return clickTime(c, zone, place)
	}
	if !c.isOn(zone) {
		scroll := c.State.SecondScroll
		c.goTo(zone)
		c.State.Scroll = scroll
	}
	items, err := cursorItems(c)
	c.pickRow(items, place)
	return err
}
