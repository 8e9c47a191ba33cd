package layout

// votes counts the rows on which something holds.
type votes struct{ yes, all int }

func (v *votes) add(holds bool) {
	v.all++
	if holds {
		v.yes++
	}
}

// share is 0 where no row has voted.
func (v *votes) share() float64 { return float64(v.yes) / float64(max(1, v.all)) }
