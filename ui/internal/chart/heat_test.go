package chart

import (
	"fmt"
	"strings"
	"testing"
)

func TestAHeatScaleNamesEachBreakOnceAndOnlyNamedColumnsGetTicks(t *testing.T) {
	h := &Heat{
		Rows: []string{"A", "B", "C"}, Columns: []string{"", "middle", ""},
		At:     func(row, column int) float64 { return float64(max(row-column, column-row)) },
		Format: func(v float64) string { return fmt.Sprintf("%.1f", v) },
	}
	got := plain(h, 52, 14)
	scale, _, _ := strings.Cut(got, "\n")
	if strings.Count(scale, "1.0") != 1 || strings.Count(got, "┬") != 1 {
		t.Errorf("the map is\n%s", got)
	}
}
