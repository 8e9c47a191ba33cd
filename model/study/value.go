package study

// value is how a setting is read, written and moved.
type value struct {
	get func(Scenario) string
	set func(*Scenario, string) error
	// ladder and current make it a slider; step moves it in any other way.
	ladder  []float64
	current func(Query) float64
	step    func(q Query, by int) string
}
