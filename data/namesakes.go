package data

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"riskscope/data/internal/container"
	"riskscope/model/series"
)

// tellApart renames series that share a name, given the path that each came from.
func tellApart(p *series.Panel, paths []string) {
	bearers := map[string][]int{}
	for i, s := range p.Series {
		bearers[s.Name] = append(bearers[s.Name], i)
	}
	var renamed []string
	for _, name := range p.Names() {
		namesakes := bearers[name]
		if len(namesakes) < 2 {
			continue
		}
		for k, tag := range distinctTags(namesakes, paths) {
			fresh := fmt.Sprintf("%s (%s)", name, tag)
			for bearers[fresh] != nil {
				fresh += "'"
			}
			rename(&p.Series[namesakes[k]], fresh)
			bearers[fresh] = []int{namesakes[k]}
			renamed = append(renamed, fresh)
		}
		bearers[name] = namesakes[:1] // done, and still taken
	}
	if len(renamed) > 0 {
		p.Notes = append(p.Notes, "Series that shared a name are now "+series.List(renamed, 6)+".")
	}
}

// distinctTags tells series apart by their file, else their folder, else their position.
func distinctTags(namesakes []int, paths []string) []string {
	var files, folders, positions []string
	for k, i := range namesakes {
		files = append(files, container.Stem(paths[i]))
		folders = append(folders, Printable(filepath.Base(filepath.Dir(paths[i]))))
		positions = append(positions, strconv.Itoa(k+1))
	}
	switch {
	case allDifferent(files):
		return files
	case allDifferent(folders):
		return folders
	}
	return positions
}

func allDifferent(tags []string) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(tags)))) == len(tags)
}

func rename(s *series.Series, name string) {
	for i, note := range s.Notes {
		s.Notes[i] = strings.Replace(note, s.Name, name, 1)
	}
	s.Name = name
}
