package cli

// commandGroup is a heading in the help, with the commands under it.
type commandGroup struct {
	title string
	names []string
}

var commandGroups = []commandGroup{
	{title: "Measure a portfolio", names: []string{"risk", "positions", "stress", "spectrum", "direction"}},
	{title: "Doubt the model", names: []string{"bounds", "backtest", "fit", "aggregate", "optimize"}},
	{title: "Look at the data", names: []string{"inspect", "distance", "cluster", "barycenter"}},
	{title: "Teach and share", names: []string{"learn", "simulate", "plot", "report"}},
	{title: "Set up", names: []string{"help", "completion"}},
}

// flagGroup is a heading in the help, with the flags under it. Each is its name, and then its kind of value.
type flagGroup struct {
	title string
	flags []string
}

// flagGroups hold the flags that all commands share. Any other is listed first, as the command's own.
var flagGroups = []flagGroup{
	{title: "Data", flags: []string{
		"sample NAME", "scenario FILE", "resume", "assets NAMES", "from DATE", "to DATE", "returns KIND", "fx LIST",
	}},
	{title: "Portfolio", flags: []string{
		"weights LIST|FILE", "unpriced KIND", "raw-weights", "notional MONEY", "benchmark LIST|FILE",
		"groups LIST|FILE", "max-weight SHARE",
	}},
	{title: "Measure", flags: []string{"alpha LEVEL", "measure NAME", "horizon PERIODS", "limit LOSS"}},
	{title: "Doubt about the model", flags: []string{
		"delta NUMBER", "epsilon NUMBER", "reference NAME", "expert LIST", "coverage SHARE", "concentration NUMBER",
		"mean-range RANGE", "sd-range RANGE", "joint LOSS",
	}},
	{title: "Stress", flags: []string{
		"what-if LIST", "replay DATES", "shock LIST", "volatility LIST", "correlation SHARE",
	}},
	{title: "Forecasts", flags: []string{
		"model NAMES", "window PERIODS", "decay NUMBER", "mean KIND", "refit PERIODS", "blend LIST", "forecast COLUMN",
	}},
	{title: "Clusters, fits and periods", flags: []string{
		"clusters COUNT", "linkage KIND", "order NUMBER", "pair NAMES", "draws COUNT", "split DATES", "trust LIST",
	}},
	{title: "Direction", flags: []string{
		"direction NAME|LIST", "angle DEGREES", "slack SHARE", "copula NAME", "theta NUMBER", "outliers KIND",
	}},
	{title: "Simulation", flags: []string{"simulate SPEC", "size COUNT", "dependence SPEC", "seed NUMBER"}},
	{title: "Reading a file, if the guess is wrong", flags: []string{
		"input KIND", "column NAME", "dates ORDER", "decimal MARK", "separator NAME", "encoding NAME", "sheet NAME",
	}},
	{title: "Output", flags: []string{"format KIND", "theme NAME", "ascii", "help", "version"}},
}
