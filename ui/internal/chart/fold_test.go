package chart

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// balanced returns a tree of 64 leaves in 8 groups, where leaf i is worth i.
func balanced() *Dendrogram {
	format := func(v float64) string { return fmt.Sprint(v) }
	d := &Dendrogram{Noun: "asset", Format: format, Cut: 56.5, Before: math.NaN()}
	for i := range 64 {
		d.Leaves = append(d.Leaves, Leaf{Name: fmt.Sprint("L", i), Value: float64(i), Group: i / 8})
	}
	for k := range 63 {
		d.Forks = append(d.Forks, Fork{Left: 2 * k, Right: 2*k + 1, Height: float64(k + 1)})
	}
	return d
}

func TestAFoldedTreeHoldsEveryLeafOnceAndEveryGroupApart(t *testing.T) {
	for rows := 8; rows <= 70; rows++ {
		f := balanced().Fold(rows)
		next := 0
		for _, node := range f.Rows {
			n := f.Nodes[node]
			if n.First != next || n.Group != n.First/8 || n.Worst != n.First+n.Leaves-1 {
				t.Fatalf("in %d rows, %+v follows leaf %d", rows, n, next-1)
			}
			next += n.Leaves
		}
		if next != 64 || len(f.Rows) != min(rows, 64) {
			t.Fatalf("%d rows hold %d leaves, where %d were allowed", len(f.Rows), next, rows)
		}
	}
}

func TestASubtreeOpensUnderTheCursor(t *testing.T) {
	d := balanced()
	if got := plain(d, 52, 14); !strings.Contains(got, "8 assets, worst  7 1") || strings.Contains(got, "L2") {
		t.Errorf("with no cursor the tree is\n%s", got)
	}
	d.Selected = 3
	if got := plain(d, 52, 14); !strings.Contains(got, "▸L2 ") || !strings.Contains(got, "8 assets, worst 63 8") {
		t.Errorf("with the cursor on L2 the tree is\n%s", got)
	}
}
