// Package assets embeds the sample data and the lessons.
package assets

import (
	"embed"
	"io/fs"
)

//go:embed *.csv lessons
var files embed.FS

// Files returns the samples, as NAME.csv with an optional NAME_sectors.csv, and
// the lessons, under lessons/.
func Files() fs.FS { return files }
