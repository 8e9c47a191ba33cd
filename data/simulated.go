package data

import "riskscope/model/series"

// simulatedSet stands for the data of a scenario that simulates its own. It has no series, since the study draws them.
func simulatedSet() *Set { return &Set{Panel: &series.Panel{Name: "simulated"}} }
