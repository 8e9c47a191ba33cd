package chart

import (
	"math"
	"strconv"

	"riskscope/ui/internal/theme"
)

// Leaf is one end of a dendrogram.
type Leaf struct {
	Name  string
	Value float64
	Group int
}

// Fork joins two nodes. The leaves are nodes 0…n−1, in drawing order, and fork k is node n+k.
type Fork struct {
	Left, Right int
	Height      float64
}

// Dendrogram is a tree that grows to the right from a column of leaves. It is
// always shown whole: subtrees are folded into one row each until it fits.
type Dendrogram struct {
	Leaves []Leaf
	Forks  []Fork // by rising height
	// Heading stands over the leaves' values, Format writes them, and Noun is what a leaf is.
	Heading, Noun string
	Format        func(float64) string
	Axis          Axis
	// Cut and Before are the heights of the cut and of the baseline's; NaN is none.
	Cut, Before float64
	// Selected is the leaf under the cursor, from 1. The subtrees that hold it are opened.
	Selected int
}

// Scale returns the axis of heights. If one outlier
// would squeeze the rest of the tree, the axis is in square roots.
func (d *Dendrogram) Scale() (axis Axis, rooted bool) {
	const outlying = 10 // times the median height
	axis = d.Axis
	axis.FromZero = true
	if n := len(d.Forks); n > 0 {
		axis.Max = d.Forks[n-1].Height
		rooted = axis.Max > outlying*d.Forks[n/2].Height
	}
	if rooted {
		return axis.Rooted().Settle(), true
	}
	return axis.Settle(), false
}

// Height implements Sized.
func (d *Dendrogram) Height(Canvas) int { return headingRows + len(d.Leaves) + rulerRows }

// Draw implements Chart. The mouse zone LeavesZone is told a leaf, and "cut" a height.
func (d *Dendrogram) Draw(c Canvas) {
	const narrowestTree = 8
	f := d.Fold(max(1, c.H-headingRows-rulerRows))
	body := c.Sub(0, headingRows, c.W, len(f.Rows))
	left := d.drawRows(c, f)
	body.Listen(Zone{Name: LeavesZone, At: func(_, y int) float64 { return float64(f.Nodes[f.Rows[y]].Worst) }})
	tree := body.Sub(left, 0, c.W, body.H)
	if tree.W < narrowestTree || tree.H < 1 {
		return
	}
	axis, rooted := d.Scale()
	column := func(height float64) int {
		if rooted {
			height = math.Sqrt(height)
		}
		return axis.place(height, tree.W)
	}
	d.drawBranches(tree, f, column)
	drawCut(tree, d.Cut, column, theme.Bold)
	drawCut(tree, d.Before, column, theme.Baseline)
	if !math.IsNaN(d.Cut) {
		drawCutLabel(c.Sub(left, 0, c.W, 1), column(d.Cut))
	}
	ruler{Canvas: c.Sub(0, headingRows+body.H, c.W, rulerRows), axis: axis, left: left}.draw()
	c.Sub(left, 0, tree.W, headingRows+body.H+rulerRows).Listen(Zone{Name: CutZone, At: func(x, _ int) float64 {
		height := axis.middle(x, tree.W)
		if rooted {
			return height * height
		}
		return height
	}})
}

func drawCut(c Canvas, height float64, column func(float64) int, style theme.Style) {
	for y := 0; !math.IsNaN(height) && y < c.H; y++ {
		c.Under(column(height), y, '┊', style)
	}
}

func drawCutLabel(c Canvas, x int) {
	if x+c.Width("▼ cut") <= c.W {
		c.Text(x, 0, "▼ cut", theme.Bold)
	} else {
		c.Right(x+1, 0, "cut ▼", theme.Bold)
	}
}

// drawRows writes the heading, and each row's name, value and group. It returns the columns that they take.
func (d *Dendrogram) drawRows(c Canvas, f Folding) int {
	nameWidth := c.Width(d.Noun)
	valueWidth := 0
	groupWidth := 1
	for _, node := range f.Rows {
		nameWidth = max(nameWidth, min(c.W*2/5, c.Width(f.Name(node))))
		valueWidth = max(valueWidth, c.Width(f.Value(node)))
		groupWidth = max(groupWidth, len(strconv.Itoa(f.Nodes[node].Group+1)))
	}
	valueEnd := 1 + nameWidth + 1 + valueWidth
	c.Text(1, 0, d.Noun, theme.Dim)
	c.Sub(2+c.Width(d.Noun), 0, c.W, 1).Right(valueEnd-2-c.Width(d.Noun), 0, d.Heading, theme.Dim)
	c.Right(valueEnd+1+groupWidth, 0, "#", theme.Dim)
	for y, node := range f.Rows {
		line := c.Row(headingRows + y)
		n := f.Nodes[node]
		style := n.Style()
		line.Right(valueEnd, 0, f.Value(node), theme.Plain)
		if n.Group != mixed {
			line.Right(valueEnd+1+groupWidth, 0, strconv.Itoa(n.Group+1), style|theme.Bold)
		}
		if n.holds(d.Selected - 1) {
			line.Set(0, 0, '▸', theme.Accent|theme.Bold)
			style |= theme.Reverse
		}
		line.Sub(1, 0, nameWidth, 1).Text(0, 0, f.Name(node), style)
	}
	return valueEnd + groupWidth + 2
}

// The directions in which lines leave a cell.
const (
	north = 1 << iota
	south
	west
	east
)

var junctions = []rune(" │││─╯╮┤─╰╭├─┴┬┼")

// drawBranches draws the open forks, and each folded subtree as a thick line up to its own height.
func (d *Dendrogram) drawBranches(c Canvas, f Folding, column func(float64) int) {
	links := make([]uint8, c.W*c.H)
	link := func(x, y int, direction uint8, node int) {
		if c.at(x, y) != nil {
			links[y*c.W+x] |= direction
			c.Set(x, y, junctions[links[y*c.W+x]], f.Nodes[node].Style())
		}
	}
	xs, ys := make([]int, len(f.Nodes)), make([]int, len(f.Nodes))
	for y, node := range f.Rows {
		xs[node], ys[node] = -1, y
	}
	for _, node := range f.Open {
		fork := d.Forks[node-len(d.Leaves)]
		top, bottom := min(ys[fork.Left], ys[fork.Right]), max(ys[fork.Left], ys[fork.Right])
		xs[node], ys[node] = column(fork.Height), (top+bottom)/2
		for _, child := range []int{fork.Left, fork.Right} {
			for x := xs[child]; x < xs[node]; x++ {
				link(x, ys[child], east, child)
				link(x+1, ys[child], west, child)
			}
		}
		for y := top; y < bottom; y++ {
			link(xs[node], y, south, node)
			link(xs[node], y+1, north, node)
		}
	}
	for y, node := range f.Rows {
		n := f.Nodes[node]
		for x := 0; n.Leaves > 1 && x <= column(n.Height) && links[y*c.W+x]&(north|south) == 0; x++ {
			c.Set(x, y, '━', n.Style())
		}
	}
}
