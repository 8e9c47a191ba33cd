package sidebar

import (
	"math"
	"strings"

	"riskscope/model/study"
	"riskscope/ui/internal/tabular"
)

// Kind is what a row stands for.
type Kind int

// The kinds of row. The zero Row is None.
const (
	None Kind = iota
	Setting
	Asset
	Fold
)

const (
	assetPrefix = "asset "
	moreID      = "more"
	notHeldID   = "not held"
)

// Row is one line of the sidebar.
type Row struct {
	Kind Kind
	ID   string
	// Label is an asset's name, or a setting's short one.
	Label string

	Setting *study.Setting // of a Setting
	Weight  float64        // of an Asset
	Open    bool           // of a Fold
}

// AssetRow returns an asset's row, whether or not it is folded away.
func AssetRow(name string, weight float64) Row {
	return Row{Kind: Asset, ID: assetPrefix + name, Label: name, Weight: weight}
}

func settingRow(s *study.Setting) Row {
	return Row{Kind: Setting, ID: s.Name, Label: s.Label, Setting: s}
}

// isTrust reports one of the sliders of Scenario.BlendSettings.
func (r Row) isTrust() bool { return r.Kind == Setting && strings.HasPrefix(r.ID, "trust in ") }

func isAmongWeights(id string) bool { return id == notHeldID || strings.HasPrefix(id, assetPrefix) }

// Value returns the row's value, briefly.
func (r Row) Value(q study.Query) string {
	switch {
	case r.Kind == Setting:
		return r.Setting.Show(q)
	case r.Kind != Asset:
		return ""
	case isMultiplier(q, r.Weight):
		return "×" + tabular.Short(r.Weight)
	}
	return tabular.Share(r.Weight)
}

// isMultiplier reports a weight that would make no sense as a percentage.
func isMultiplier(q study.Query, weight float64) bool {
	const largestShare = 100
	scalesMoney := q.Money() && (q.RawWeights || q.Weights == nil)
	return scalesMoney || math.Abs(weight) >= largestShare
}
