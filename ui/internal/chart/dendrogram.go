package chart

import (
	"math"
	"strconv"

	"riskscope/ui/internal/theme"
)

// Leaf is one row of a dendrogram.
type Leaf struct {
	Name, Figure string
	Group        int
}

// Fork joins two nodes. The leaves are nodes 0…n−1, in drawing order, and fork k is node n+k.
type Fork struct {
	Left, Right int
	Height      float64
}

// Dendrogram is a tree that grows to the right from a column of leaves.
type Dendrogram struct {
	Leaves []Leaf
	Forks  []Fork // by rising height
	// Heading stands over the figures, and Captions beside each group.
	Heading  string
	Captions []string
	Axis     Axis
	// Cut and Before are the heights of the cut and of the baseline's; NaN is none.
	Cut, Before      float64
	Selected, Scroll int // as in a Table
}

// GroupStyle returns the colour of a group.
func GroupStyle(group int) theme.Style { return theme.Series(group) }

// Groups returns each node's group, or −1 where it holds several.
func (d *Dendrogram) Groups() []int {
	groups := make([]int, 0, 2*len(d.Leaves))
	for _, leaf := range d.Leaves {
		groups = append(groups, leaf.Group)
	}
	for _, f := range d.Forks {
		if groups = append(groups, groups[f.Left]); groups[f.Left] != groups[f.Right] {
			groups[len(groups)-1] = -1
		}
	}
	return groups
}

// Scale returns the axis of heights. If one outlier would squeeze the rest of the
// tree, root is true and the axis is in their square roots.
func (d *Dendrogram) Scale() (axis Axis, root bool) {
	axis = d.Axis
	if n := len(d.Forks); n > 0 {
		axis.Max, root = d.Forks[n-1].Height, d.Forks[n-1].Height > 10*d.Forks[n/2].Height
	}
	if axis.Max == 0 {
		axis.Max, root = 0.01, false
	}
	linear := axis.Settle()
	if !root {
		return linear, false
	}
	return Axis{Title: axis.Title + ", √ scale", Max: math.Sqrt(linear.Max), Fixed: true, Ticks: func(int) (ticks []Tick) {
		ticks = []Tick{{0, "0"}}
		for step := roundStep(linear.Max*linear.Unit/60) / linear.Unit; step <= linear.Max*1.001; step = roundStep(1.5*step*linear.Unit) / linear.Unit {
			within := linear
			within.Max = 2 * step
			ticks = append(ticks, Tick{math.Sqrt(step), within.Marks(2)[1].Label})
		}
		return ticks
	}}.Settle(), true
}

// The directions in which lines leave a cell.
const (
	north = 1 << iota
	south
	west
	east
)

var junctions = []rune(" │││─╯╮┤─╰╭├─┴┬┼")

// Draw implements Chart.
func (d *Dendrogram) Draw(c Canvas) {
	nameWidth, figureWidth := 5, c.Width(d.Heading)
	for _, leaf := range d.Leaves {
		nameWidth, figureWidth = max(nameWidth, min(c.W/4, c.Width(leaf.Name))), max(figureWidth, c.Width(leaf.Figure))
	}
	groupWidth := len(strconv.Itoa(len(d.Captions)))
	left := 1 + nameWidth + 1 + figureWidth + 1 + groupWidth + 1
	body := c.Sub(0, 1, c.W, min(c.H-3, len(d.Leaves)))
	first := body.scroll("leaves", len(d.Leaves), d.Scroll, d.Selected-1, func(first, y int) int { return first + y })
	tree := body.Sub(left, 0, c.W-left-2, body.H)
	c.Text(1, 0, "asset", theme.Dim)
	c.Right(left-groupWidth-2, 0, d.Heading, theme.Dim)
	for y := range body.H {
		leaf := d.Leaves[first+y]
		style := GroupStyle(leaf.Group)
		body.Right(left-groupWidth-2, y, leaf.Figure, theme.Plain)
		if body.Right(left-1, y, strconv.Itoa(leaf.Group+1), style); first+y == d.Selected-1 {
			body.Set(0, y, '▸', theme.Accent|theme.Bold)
			style |= theme.Reverse
		}
		body.Sub(1, y, nameWidth, 1).Text(0, 0, leaf.Name, style)
	}
	if tree.W < 8 || tree.H < 1 {
		return
	}
	axis, root := d.Scale()
	column := func(height float64) int {
		if root {
			height = math.Sqrt(height)
		}
		return axis.place(height, tree.W)
	}
	d.drawBranches(tree, first, column)
	for i, height := range []float64{d.Cut, d.Before} {
		style := []theme.Style{theme.Bold, theme.Dim}[i]
		for y := 0; !math.IsNaN(height) && y < tree.H; y++ {
			tree.Under(column(height), y, '┊', style)
		}
	}
	if !math.IsNaN(d.Cut) {
		c.Text(min(c.W-5, left+column(d.Cut)), 0, "▼ cut", theme.Bold)
	}
	d.drawCaptions(tree, first)
	axis.drawAcross(c.Sub(0, 1+body.H, left+tree.W, 2), left, func(v float64) int { return axis.place(v, tree.W) })
	c.Sub(left, 0, tree.W, body.H+3).Listen(Zone{Name: "cut", At: func(x, _ int) float64 {
		v := max(0, axis.value(x, tree.W))
		if root {
			return v * v
		}
		return v
	}})
}

func (d *Dendrogram) drawBranches(c Canvas, first int, column func(float64) int) {
	links, groups := make([]uint8, c.W*c.H), d.Groups()
	link := func(x, y int, direction uint8, group int) {
		if y -= first; y >= 0 && y < c.H && x >= 0 && x < c.W {
			links[y*c.W+x] |= direction
			style := theme.Dim
			if group >= 0 {
				style = GroupStyle(group)
			}
			c.Set(x, y, junctions[links[y*c.W+x]], style)
		}
	}
	xs, ys := make([]int, len(d.Leaves)), make([]int, len(d.Leaves))
	for i := range ys {
		xs[i], ys[i] = -1, i
	}
	for k, f := range d.Forks {
		x, top, bottom := column(f.Height), min(ys[f.Left], ys[f.Right]), max(ys[f.Left], ys[f.Right])
		for _, child := range []int{f.Left, f.Right} {
			for at := xs[child]; at < x; at++ {
				link(at, ys[child], east, groups[child])
				link(at+1, ys[child], west, groups[child])
			}
		}
		for y := max(top, first-1); y < min(bottom, first+c.H); y++ {
			link(x, y, south, groups[len(d.Leaves)+k])
			link(x, y+1, north, groups[len(d.Leaves)+k])
		}
		xs, ys = append(xs, x), append(ys, (top+bottom)/2)
	}
}

// drawCaptions writes each group's caption in the first gap on one of its rows.
func (d *Dendrogram) drawCaptions(c Canvas, first int) {
	done := map[int]bool{}
	for y := range c.H {
		group := d.Leaves[first+y].Group
		for x, gap := c.W-1, 0; x >= 0 && !done[group]; x-- {
			if gap++; c.at(x, y).char != 0 {
				gap = 0
			}
			if done[group] = gap == c.Width(d.Captions[group])+2; done[group] {
				c.Text(x+1, y, d.Captions[group], GroupStyle(group)|theme.Bold)
			}
		}
	}
}
