package explorer

import (
	"math"
	"slices"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
	"riskscope/ui/internal/view"
)

const (
	assetPrefix = "asset "
	moreRow     = "more"
)

// row is one line of the sidebar: a setting, an asset's weight, or the switch for more settings.
type row struct {
	id, label string
	setting   *study.Setting
	weight    float64
}

func (r row) isAsset() bool { return strings.HasPrefix(r.id, assetPrefix) }

func (r row) value(q study.Query) string {
	switch {
	case r.setting != nil:
		return r.setting.Show(q)
	case !r.isAsset():
		return ""
	case q.Money() && (q.RawWeights || q.Weights == nil) || math.Abs(r.weight) >= 100:
		return "×" + tabular.Short(r.weight)
	}
	return tabular.Share(r.weight)
}

// rows returns the settings that bear on what is shown, and then the weights.
func (m *model) rows() (rows []row, settings int) {
	v, state, _ := m.shown()
	names := v.Settings
	for _, s := range arrange(v, state.Plot, m.mainSize(), m.full) {
		names = slices.Concat(names, v.Plots[s.plot].Settings)
	}
	var extra []study.Setting
	if v.Extra != nil {
		extra = v.Extra(m.scenario)
	}
	later := []string{"from", "to", moreRow}
	if m.more {
		later = append(later, "notional", "horizon", "volatility", "shock", "decay", "mean", "returns", "raw-weights", "assets", "seed")
	}
	if m.teaching() {
		names, later = m.course.current().Controls, nil
		extra = slices.DeleteFunc(m.scenario.MeasureSettings(), func(study.Setting) bool { return !slices.Contains(names, "parameter") })
	}
	add := func(names []string) {
		for _, name := range names {
			setting, ok := study.Lookup(name)
			switch {
			case name == moreRow:
				rows = append(rows, row{id: moreRow, label: map[bool]string{false: "more…", true: "fewer"}[m.more]})
			case !ok || name == "weights" || m.set.Panel.Dates == nil && (name == "from" || name == "to"):
			case !slices.ContainsFunc(rows, func(r row) bool { return r.id == name }):
				rows = append(rows, row{id: name, label: setting.Label, setting: &setting})
			}
		}
	}
	add(names)
	for _, setting := range extra {
		rows = append(rows, row{id: setting.Name, label: setting.Label, setting: &setting})
	}
	add(later)
	settings = len(rows)
	if weights, err := m.query().Allocation(); err == nil && (!m.teaching() || slices.Contains(names, "weights")) {
		rows = slices.Grow(rows, len(weights.Names))
		for i, name := range weights.Names {
			rows = append(rows, row{id: assetPrefix + name, label: name, weight: weights.Values[i]})
		}
	}
	return rows, settings
}

func (m *model) place(rows []row) int {
	return max(0, slices.IndexFunc(rows, func(r row) bool { return r.id == m.selection }))
}

// selected returns the selected row, or the zero row if there is none.
func (m *model) selected() row {
	if rows, _ := m.rows(); len(rows) > 0 {
		return rows[m.place(rows)]
	}
	return row{}
}

func (m *model) drawSidebar(c chart.Canvas) {
	if c.W == 0 {
		return
	}
	rows, settings := m.rows()
	inner := c.Box(theme.Dim, chart.Span{Text: "Settings", Style: theme.Bold})
	var changes *chart.Table
	pinned := 0
	if m.baseline != nil {
		changes = view.Differences(m.query(), m.query().With(*m.baseline))
		pinned = 1 + max(1, min(len(changes.Rows), inner.H/7))
	}
	top := min(settings, inner.H-pinned-1-min(len(rows)-settings, inner.H/4))
	m.drawRows(inner.Sub(0, 0, inner.W, top), rows, 0, settings)
	if changes != nil {
		c.Rule(1+top, '├', '┤', theme.Dim, chart.Span{Text: "Since the pin", Style: theme.Warning | theme.Bold}, chart.Span{Text: " (b)", Style: theme.Dim})
		drawChanges(inner.Sub(1, top+1, inner.W-2, pinned-1), changes)
	}
	c.Rule(1+top+pinned, '├', '┤', theme.Dim, chart.Span{Text: "Weights", Style: theme.Bold})
	m.drawRows(inner.Below(top+pinned+1), rows, settings, len(rows))
}

func drawChanges(c chart.Canvas, changes *chart.Table) {
	if len(changes.Rows) == 0 {
		c.Text(0, 0, "no change yet", theme.Dim)
	}
	for y, r := range changes.Rows[:min(c.H, len(changes.Rows))] {
		end := c.Sub(0, y, c.W/3, 1).Text(0, 0, r.Cells[0].Text, theme.Plain)
		values := c.Sub(end+1, y, c.W, 1)
		room, before := values.Right(values.W, 0, r.Cells[2].Text, theme.Plain), r.Cells[1].Text+" → "
		if c.Width(before) > room {
			before = "→ " // b shows both
		}
		values.Right(room, 0, before, theme.Dim)
	}
}

// drawRows draws the rows from ≤ i < to, scrolled to the selected one if it is among them.
func (m *model) drawRows(c chart.Canvas, rows []row, from, to int) {
	_, state, _ := m.shown()
	q, selected, first := m.query(), m.place(rows), from
	if selected >= from {
		first = max(from, min(to-c.H, selected-c.H/2))
	}
	scale := weightScale(rows)
	for y := 0; y < c.H && first+y < to; y++ {
		r, line, style := rows[first+y], c.Sub(0, y, c.W, 1), theme.Plain
		line.Listen(chart.Zone{Name: "row " + r.id})
		if first+y == selected && !state.Focus {
			style = theme.Accent | theme.Bold
			line.Set(0, 0, '▸', style)
		} else if r.id == moreRow || r.isAsset() && r.weight == 0 {
			style = theme.Dim
		}
		if y == 0 && first > from || y == c.H-1 && first+c.H < to {
			line.Under(0, 0, map[bool]rune{true: '↑', false: '↓'}[y == 0], theme.Dim)
		}
		m.drawRow(line.Sub(1, 0, line.W-2, 1), q, r, style, scale)
	}
}

// weightScale is the weight that fills a bar. It moves in coarse steps, so the bars hold still.
func weightScale(rows []row) float64 {
	largest := 0.0
	for _, r := range rows {
		largest = max(largest, math.Abs(r.weight))
	}
	scale := 1.0
	for ; scale < largest; scale *= 2 {
	}
	for ; scale/4 > 1.5*largest && largest > 0; scale /= 4 {
	}
	return scale
}

func (m *model) drawRow(c chart.Canvas, q study.Query, r row, style theme.Style, scale float64) {
	value := r.value(q)
	labelWidth := min(c.Width(r.label), max(c.W*2/5, c.W-c.Width(value)-1))
	if r.isAsset() {
		labelWidth = min(labelWidth, c.W-10)
	}
	c.Sub(0, 0, labelWidth, 1).Text(0, 0, r.label, style)
	rest := c.Sub(labelWidth+1, 0, c.W, 1)
	rest.Right(rest.W, 0, value, style)
	start := max(labelWidth+1, c.W*3/10)
	track := c.Sub(start, 0, c.W-start-max(7, c.Width(value)+1), 1)
	if r.isAsset() {
		if slices.Contains(q.Locked, r.label) {
			track.Set(track.W-1, 0, '■', theme.Warning)
			track = track.Sub(0, 0, track.W-2, 1)
		}
		track.Meter(r.weight/scale, map[bool]theme.Style{true: theme.Bad, false: theme.Series(0)}[r.weight < 0])
		track.Listen(chart.Zone{Name: "slider " + r.id, At: func(x, _ int) float64 { return scale * float64(x) / float64(max(1, track.W-1)) }})
	} else if r.setting != nil && track.W >= 4 {
		if position, ok := r.setting.Position(q); ok {
			track.Slider(position, theme.Accent)
			track.Listen(chart.Zone{Name: "slider " + r.id, At: func(x, _ int) float64 { return float64(x) / float64(track.W-1) }})
		}
	}
}
