package chart

import (
	"strings"
	"testing"
)

func TestAnAxisIsHeldWhileItServes(t *testing.T) {
	for _, c := range []struct {
		top, want      float64
		firm, strained bool
	}{
		{top: 14, want: 15},
		{top: 8, want: 15},
		{top: 20, want: 30},
		{top: 4, want: 6},
		{top: 20, want: 15, firm: true, strained: true},
	} {
		before, now := level(10), level(c.top)
		Hold(before, nil, false)
		strained := Hold(now, before, c.firm)
		if now.Y.Max != c.want || strained != c.strained {
			t.Errorf("%+v: the axis ends at %v, and strained is %v", c, now.Y.Max, strained)
		}
		if picture := plain(now, 30, 12); strings.Contains(picture, "▲") != c.strained {
			t.Errorf("%+v: the marks of clipping are wrong:\n%s", c, picture)
		}
	}
}
