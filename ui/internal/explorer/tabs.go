package explorer

import (
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer/widget"
	"riskscope/ui/internal/theme"
)

const (
	tabZone = "tab"
	// lit is the style of the current tab, and of the current plot's name.
	lit = theme.Accent | theme.Reverse | theme.Bold
)

// tabKey returns the digit that goes to a tab. The tenth has 0, as on the keyboard.
func tabKey(tab int) string { return string("1234567890"[tab]) }

func raisedKey(tab int) string { return string([]rune("¹²³⁴⁵⁶⁷⁸⁹⁰")[tab]) }

// tabLabel is how a tab is written: a margin that is never lit, its figure and its name.
type tabLabel struct{ margin, figure, name string }

// tabForm is one way to write the tabs.
type tabForm func(tab int, name string, current bool) tabLabel

// tabForms are tried in turn, until the row fits.
var tabForms = []tabForm{
	func(tab int, name string, _ bool) tabLabel {
		return tabLabel{figure: " " + tabKey(tab) + " ", name: name + " "}
	},
	func(tab int, name string, _ bool) tabLabel {
		return tabLabel{margin: " ", figure: raisedKey(tab), name: name}
	},
	func(tab int, name string, current bool) tabLabel {
		if current {
			return tabLabel{margin: " ", figure: tabKey(tab) + " ", name: name}
		}
		return tabLabel{margin: " ", name: name}
	},
	func(tab int, name string, current bool) tabLabel {
		if current {
			return tabLabel{figure: " " + tabKey(tab) + " ", name: name + " "}
		}
		return tabLabel{figure: " " + tabKey(tab) + " "}
	},
}

// drawTabs writes the row of tabs in the fullest form that fits, after the program's name if there is room for it.
func drawTabs(c chart.Canvas, names []string, current int) {
	const brand = " riskscope  "
	_, fullest := writeTabs(c, tabForms[0], names, current)
	x := 0
	if len(brand)+fullest <= c.W {
		x = c.Text(0, 0, brand, theme.Accent|theme.Bold)
	}
	for tab, label := range fitTabs(c, names, current) {
		figure := chart.Span{Text: label.figure, Style: theme.Dim}
		name := chart.Span{Text: label.name}
		if tab == current {
			figure.Style = lit &^ theme.Bold
			name.Style = lit
		}
		end := c.Spans(x, 0, chart.Span{Text: label.margin}, figure, name)
		c.Sub(x, 0, end-x, 1).Listen(widget.Numbered(tabZone, tab))
		x = end
	}
}

func fitTabs(c chart.Canvas, names []string, current int) (labels []tabLabel) {
	for _, form := range tabForms {
		var width int
		labels, width = writeTabs(c, form, names, current)
		if width <= c.W {
			break
		}
	}
	return labels
}

func writeTabs(c chart.Canvas, form tabForm, names []string, current int) (labels []tabLabel, width int) {
	for tab, name := range names {
		label := form(tab, name, tab == current)
		if c.Theme.ASCII && label.figure == raisedKey(tab) {
			label.figure = tabKey(tab)
		}
		labels = append(labels, label)
		width += c.Width(label.margin + label.figure + label.name)
	}
	return labels, width
}

// tabNames lists the views, and then Learn.
func (m *model) tabNames() (names []string) {
	for _, v := range m.views {
		names = append(names, v.Name)
	}
	return append(names, learnName)
}
