package data

import (
	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/model/series"
)

// placeFaults names the file in a panel's faults. Given its grid, the first few
// also keep the rows around them, to be shown.
func placeFaults(p *series.Panel, grid *container.Grid, file *account.File) {
	const mostShown = 8
	shown := 0
	for _, s := range p.Series {
		for k, fault := range s.Faults {
			if grid != nil && k == 0 && shown < mostShown {
				s.Faults[k].Err = refuseGrid(file, grid, fault.Err)
				shown++
			} else {
				s.Faults[k].Err = file.Fail(fault.Err)
			}
		}
	}
}

func firstFault(p *series.Panel) error {
	for _, s := range p.Series {
		if len(s.Faults) > 0 {
			return s.Faults[0].Err
		}
	}
	return nil
}
