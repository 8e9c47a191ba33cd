package container

import (
	"path/filepath"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
)

// Readable reports whether a file's name marks it as data.
func Readable(name string) bool {
	if strings.HasPrefix(name, "~$") { // Excel's lock on an open workbook
		return false
	}
	return slices.ContainsFunc(formats, func(f format) bool { return f.marks(name) })
}

// NamesJSON reports whether a file's name marks it as JSON.
func NamesJSON(name string) bool { return jsonFormat.marks(name) }

func (f format) marks(name string) bool {
	return slices.Contains(f.extensions, filepath.Ext(strings.TrimSuffix(strings.ToLower(name), gzipSuffix)))
}

// Stem returns a file's name without its folder and its data extensions.
func Stem(path string) string {
	name := strings.TrimSuffix(filepath.Base(path), gzipSuffix)
	if Readable(name) {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return cells.Printable(name)
}
