package chart

// scale is an axis that follows the data, with the range that the data needs.
type scale struct {
	axis   *Axis
	needed Axis
}

func scalesOf(picture Chart) []scale {
	switch c := picture.(type) {
	case *Plot:
		x, y := c.needs()
		return []scale{{axis: &c.X, needed: x}, {axis: &c.Y, needed: y}}
	case *Table:
		needed, _ := c.needs()
		return []scale{{axis: &c.Axis, needed: needed}}
	case Stack:
		return append(scalesOf(c.Top), scalesOf(c.Bottom)...)
	case Beside:
		return append(scalesOf(c.Left), scalesOf(c.Right)...)
	}
	return nil
}

// Hold gives a chart the axes of the one shown before it, which may be nil, so that the eye sees the data move
// and not the scale. An axis is given up once it no longer serves, unless the hold is firm, as under a held key.
// Hold then reports that it was strained, and what does not fit is clipped with a mark.
func Hold(now, before Chart, firm bool) (strained bool) {
	scales, old := scalesOf(now), scalesOf(before)
	for i, s := range scales {
		if s.axis.Fixed || s.axis.held {
			continue
		}
		*s.axis = s.needed.opened()
		if len(old) != len(scales) || !s.axis.measuresAs(*old[i].axis) {
			continue
		}
		kept := old[i].needed.opened()
		serves := kept.serves(s.needed)
		if serves || firm {
			s.axis.Min, s.axis.Max = kept.Min, kept.Max
			strained = strained || !serves
		}
	}
	return strained
}

// measuresAs reports that two axes show one quantity in one unit.
func (a Axis) measuresAs(other Axis) bool {
	return a.Title == other.Title && a.Suffix == other.Suffix && a.Unit == other.opened().Unit && !other.Fixed
}

// serves reports that an axis holds the needed range, and that this fills a fair part of it.
func (a Axis) serves(needed Axis) bool {
	const (
		leastFilled = 0.45
		overhang    = 0.01 // of its length; the ends are rounded outward anyway
	)
	needed.Room = 0
	needed = needed.opened()
	inside := a.Share(needed.Min) >= -overhang && a.Share(needed.Max) <= 1+overhang
	return inside && needed.length() >= leastFilled*a.length()
}
