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
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), gzipSuffix))
	return slices.ContainsFunc(formats, func(f format) bool { return slices.Contains(f.extensions, extension) })
}

// Stem returns a file's name without its folder and its data extensions.
func Stem(path string) string {
	name := strings.TrimSuffix(filepath.Base(path), gzipSuffix)
	if Readable(name) {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return cells.Printable(name)
}
