package explorer

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// binding is one entry of the key map, from which the footer, the help and the finder all come.
type binding struct {
	Keys []string
	// Label and Help are its line in the help. The second of a pair leaves them to the first.
	Label, Help string
	// Footer is its word there, and Name its name in the finder, if it belongs in either.
	Footer, Name string
	Do           func(m *model)
}

func keyList(keys ...string) []string { return keys }

const largeStep = 5

// sidebarKeys yield to a chart that has the focus.
func sidebarKeys() []binding {
	return []binding{
		{Keys: keyList("up", "k"), Label: "↑↓", Help: "select a setting or weight (also j k)", Footer: "select",
			Do: func(m *model) { m.moveSelection(-1) }},
		{Keys: keyList("down", "j"), Do: func(m *model) { m.moveSelection(1) }},
		{Keys: keyList("left", "h"), Label: "←→", Help: "adjust it; shift for large steps (also h l)", Footer: "adjust",
			Do: func(m *model) { m.adjust(-1) }},
		{Keys: keyList("right", "l"), Do: func(m *model) { m.adjust(1) }},
		{Keys: keyList("shift+left", "H"), Do: func(m *model) { m.adjust(-largeStep) }},
		{Keys: keyList("shift+right", "L"), Do: func(m *model) { m.adjust(largeStep) }},
		{Keys: keyList("enter"), Label: "enter", Help: "type a value, or open a fold", Footer: "type",
			Do: (*model).edit},
	}
}

func plotKeys() []binding {
	return []binding{
		{Keys: keyList("v"), Label: "v", Help: "next plot; V for the one before", Footer: "plot",
			Do: func(m *model) { m.cyclePlot(1) }},
		{Keys: keyList("V"), Do: func(m *model) { m.cyclePlot(-1) }},
	}
}

// generalKeys work on every one of so many tabs.
func generalKeys(tabs int) []binding {
	return slices.Concat(tabKeys(tabs), settingKeys(), scenarioKeys(), screenKeys())
}

func tabKeys(tabs int) []binding {
	var digits []binding
	for tab := range tabs {
		digits = append(digits, binding{Keys: keyList(tabKey(tab)), Do: func(m *model) { m.show(tab) }})
	}
	digits[0].Label = tabKey(0) + "–" + tabKey(tabs-1)
	digits[0].Help = "go to a view"
	return append(digits,
		binding{Keys: keyList("tab"), Label: "tab", Help: "next view", Footer: "view",
			Do: func(m *model) { m.show((m.tab + 1) % tabs) }},
		binding{Keys: keyList("shift+tab"), Do: func(m *model) { m.show((m.tab + tabs - 1) % tabs) }},
	)
}

// settingShortcuts is the keys that reach a setting from any view.
var settingShortcuts = map[string]string{"alpha": "a A", "delta": "d D", "measure": "s S", "weights": "W"}

func settingKeys() []binding {
	return []binding{
		{Keys: keyList("a"), Label: "a A", Help: "α down, up", Do: func(m *model) { m.stepNamed("alpha", -1) }},
		{Keys: keyList("A"), Do: func(m *model) { m.stepNamed("alpha", 1) }},
		{Keys: keyList("d"), Label: "d D", Help: "δ down, up", Do: func(m *model) { m.stepNamed("delta", -1) }},
		{Keys: keyList("D"), Do: func(m *model) { m.stepNamed("delta", 1) }},
		{Keys: keyList("s"), Label: "s S", Help: "next measure, and the one before",
			Do: func(m *model) { m.stepNamed("measure", 1) }},
		{Keys: keyList("S"), Do: func(m *model) { m.stepNamed("measure", -1) }},
		{Keys: keyList("/"), Label: "/", Help: "find an asset", Name: "find an asset", Do: (*model).findAsset},
		{Keys: keyList(" "), Label: "space", Help: "lock a weight", Name: "lock a weight", Do: (*model).lock},
		{Keys: keyList("="), Label: "=", Help: "equal weights", Name: "equal weights", Do: (*model).equalise},
		{Keys: keyList("W"), Label: "W", Help: "type or paste all weights, or name a file",
			Do: func(m *model) { m.askNamed("weights") }},
		{Keys: keyList("t"), Label: "t", Help: "type a trade, such as sell 200k A or A +5%", Footer: "trade",
			Name: "trade", Do: (*model).askTrade},
	}
}

func scenarioKeys() []binding {
	return []binding{
		{Keys: keyList("x"), Label: "x", Help: "zoom to the next crisis", Name: "next crisis", Do: (*model).nextCrisis},
		{Keys: keyList("n"), Label: "n", Help: "draw simulated losses again; N goes back", Name: "draw again",
			Do: func(m *model) { m.redraw(1) }},
		{Keys: keyList("N"), Do: func(m *model) { m.redraw(-1) }},
		{Keys: keyList("p"), Label: "p", Help: "pin a baseline", Footer: "pin", Name: "pin", Do: (*model).pin},
		{Keys: keyList("P"), Label: "P", Help: "drop the baseline", Name: "unpin", Do: (*model).unpin},
		{Keys: keyList("b"), Label: "b", Help: "list what differs from the baseline", Name: "differences",
			Do: (*model).showDifferences},
		{Keys: keyList("u"), Label: "u", Help: "undo a change", Footer: "undo", Name: "undo", Do: (*model).undo},
		{Keys: keyList("U"), Label: "U", Help: "redo it", Name: "redo", Do: (*model).redo},
		{Keys: keyList("i"), Label: "i", Help: "data panel and notes", Footer: "data", Name: "data and notes",
			Do: (*model).showData},
		{Keys: keyList("R"), Label: "R", Help: "read the data another way", Name: "read again", Do: (*model).reread},
		{Keys: keyList("o"), Label: "o", Help: "open a file, folder, scenario or simulation",
			Footer: "open", Name: "open",
			Do: (*model).browse},
		{Keys: keyList("w"), Label: "w", Help: "save the scenario", Footer: "save", Name: "save", Do: (*model).save},
		{Help: "reopen the data and settings of the last run", Name: "resume", Do: (*model).resume},
		{Keys: keyList("e"), Label: "e", Help: "export numbers or a report", Footer: "export", Name: "export",
			Do: (*model).export},
	}
}

// lastingHints is how many of the footer's last keys are never dropped: find, help and quit.
const lastingHints = 3

func screenKeys() []binding {
	return []binding{
		{Keys: keyList("pgup"), Label: "pgup pgdn", Help: "scroll the plot", Do: func(m *model) { m.scrollPage(-1) }},
		{Keys: keyList("pgdown"), Do: func(m *model) { m.scrollPage(1) }},
		{Keys: keyList("f"), Label: "f", Help: "give the plot the whole screen", Name: "full size",
			Do: func(m *model) { m.full = !m.full }},
		{Keys: keyList("m"), Label: "m", Help: "mouse on or off", Name: "mouse", Do: (*model).toggleMouse},
		{Keys: keyList("esc"), Label: "esc", Help: "back", Do: (*model).back},
		{Keys: keyList(":"), Label: ":", Help: "find anything, in plain words", Footer: "find",
			Do: (*model).openFinder},
		{Keys: keyList("?"), Label: "?", Help: "explain, and list the keys", Footer: "help", Name: "help",
			Do: func(m *model) { m.explain("") }},
		{Keys: keyList("q"), Label: "q", Help: "quit (also ctrl+c; ctrl+z suspends)", Footer: "quit", Name: "quit",
			Do: func(m *model) { m.run(tea.Quit) }},
	}
}
