// Package data reads users' files into a series.Panel, and scenario files in
// and out.
//
// A file's container (text, a workbook, Parquet) gives a grid of cells, and its
// layout (wide, long, bars) says which of them are which series. Each step
// records what it decided. Where a file can be read in two ways that give
// different values or dates, it is refused, with the flag that would settle it.
package data

import "riskscope/model/series"

// Source says where data comes from and how to read it.
type Source struct {
	// Paths are files or folders; "-" is standard input.
	Paths []string `json:"files,omitempty"`
	// Sample names a bundled sample, which is used when there are no paths.
	Sample string `json:"sample,omitempty"`
	Options
}

// Decision is one thing that the reader concluded about a file.
type Decision struct {
	Aspect string `json:"aspect"`
	Choice string `json:"choice"`
	Why    string `json:"why,omitempty"`
}

// File is the account of how one file was read.
type File struct {
	Name      string     `json:"name"`
	Decisions []Decision `json:"decisions"`
	// Columns are the values that Options.Column can take.
	Columns []string `json:"columns,omitempty"`
}

// Set is loaded data.
type Set struct {
	Source Source
	Panel  *series.Panel
	Files  []File
	// Holdings is the account of the file that gave the weights, or nil.
	Holdings *Holdings
}
