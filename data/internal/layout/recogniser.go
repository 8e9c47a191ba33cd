package layout

import "riskscope/data/internal/extract"

// recogniser is one kind of layout. Each has a file of its own, and a line in layouts.
type recogniser struct {
	// name is what inspect and the Data panel call it.
	name string
	// fits reports whether the table is of this kind, and what shows it. It changes nothing.
	fits func(s *survey) (why string, ok bool)
	// plan says which columns to read. It may narrow the survey's labels to do so.
	plan func(s *survey) ([]extract.Plan, error)
}
