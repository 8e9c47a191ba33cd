package study

import "riskscope/model/internal/scenario"

// Question stands for a method of Query, and states which settings its answer
// depends on: AskRisk for Risk, AskBounds for Bounds, and so on. A method that
// takes a model, a confidence or a θ is taken to be given the scenario's.
type Question struct{ reads scenario.Reads }
