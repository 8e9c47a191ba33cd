// Package book turns a panel and a scenario into aligned losses and weights:
//
//	Index → Universe → Allocation, Book → Holding
//
// A Universe is the selected assets, each on its own history. An Allocation gives
// them weights, a Book puts some of them on their common dates, and a Holding is
// a portfolio on a Book. Assets are numbered by their places in the Universe.
// Nothing is cached here, and nothing changes once it is made.
package book

import (
	"fmt"

	"riskscope/model/series"
	"riskscope/model/spelling"
)

// Index finds a panel's series by name.
type Index struct {
	Panel  *series.Panel // may be nil
	places map[string]int
	roles  map[int]role // by place
}

// NewIndex indexes a panel, which may be nil.
func NewIndex(panel *series.Panel) *Index {
	x := &Index{Panel: panel, places: map[string]int{}}
	if panel == nil {
		return x
	}
	for i, s := range panel.Series {
		x.places[s.Name] = i
	}
	return x
}

// Find returns a series' place in the panel. An exact name takes no search.
func (x *Index) Find(name string) (int, error) {
	if i, exact := x.places[name]; exact {
		return i, nil
	}
	place, err := x.Panel.Find(name)
	if err != nil {
		return place, unknownAsset{plain: err, name: name, panel: x.Panel}
	}
	return place, nil
}

// unknownAsset seeks the nearest name only once it is read, since many callers just ask whether a name is there.
type unknownAsset struct {
	plain error
	name  string
	panel *series.Panel
}

func (e unknownAsset) Error() string {
	if hint := spelling.Hint(e.name, e.panel.Names()); hint != "" {
		return fmt.Sprintf("no asset is named %q%s", e.name, hint)
	}
	return e.plain.Error()
}
