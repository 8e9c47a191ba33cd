package browser

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"riskscope/data"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/theme"
)

// entry is one row: a folder to go into, or else a choice.
type entry struct {
	name, about string
	style       theme.Style
	folder      string
	choice      Choice
}

// list returns what can be opened in a folder: its files first, then its folders and its parent.
func list(folder string) ([]entry, error) {
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var files, folders []entry
	readable := 0
	for _, e := range found {
		name := e.Name()
		path := filepath.Join(folder, name)
		choice := Choice{Path: path}
		info, err := os.Stat(path) // it follows links
		switch {
		case err != nil || strings.HasPrefix(name, "."):
		case info.IsDir():
			folders = append(folders, folderEntry(folder, name))
		case strings.EqualFold(filepath.Ext(name), ".json") && data.IsScenario(path):
			files = append(files, entry{name: name, about: "scenario", style: theme.Baseline, choice: choice})
		case data.Readable(name):
			readable++
			kilobytes := tabular.Count(float64(info.Size()/1000 + 1))
			files = append(files, entry{name: name, about: kilobytes + " kB", choice: choice})
		}
	}
	if readable > 1 {
		files = append(files, entry{name: "(all files here)", about: "joined on date", choice: Choice{Path: folder}})
	}
	return slices.Concat(files, folders, []entry{folderEntry(folder, "..")}), nil
}

func folderEntry(parent, name string) entry {
	return entry{name: name + "/", about: "folder", style: theme.Accent, folder: filepath.Join(parent, name)}
}

func sampleEntries(names []string) (entries []entry) {
	for _, name := range names {
		entries = append(entries, entry{name: name, about: "sample", style: theme.Good, choice: Choice{Sample: name}})
	}
	simulation := entry{name: "simulate…", about: "made-up losses", style: theme.Good, choice: Choice{Simulation: true}}
	return append(entries, simulation)
}
