package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"riskscope/model/spelling"
)

// FindPlot returns the places of a view in All and of one of its plots, listed or not. No plot's name means the first.
func FindPlot(viewName, plotName string) (tab, plot int, err error) {
	tab = Find(viewName)
	if tab < 0 {
		return 0, 0, fmt.Errorf("no view is named %q%s; use one of %s",
			viewName, spelling.Hint(viewName, Names()), strings.Join(Names(), ", "))
	}
	names := All()[tab].PlotNames()
	plot = slices.Index(names, strings.ToLower(cmp.Or(plotName, names[0])))
	if plot < 0 {
		return 0, 0, fmt.Errorf("%s has no plot named %q%s; use one of %s",
			viewName, plotName, spelling.Hint(plotName, names), strings.Join(names, ", "))
	}
	return tab, plot, nil
}

// Names returns those of the views, as they are typed.
func Names() (names []string) {
	for _, v := range All() {
		names = append(names, strings.ToLower(v.Name))
	}
	return names
}

// PlotNames returns those of all the view's plots.
func (v View) PlotNames() (names []string) {
	for _, p := range v.Plots {
		names = append(names, p.Name)
	}
	return names
}
