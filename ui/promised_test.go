package ui_test

import (
	"encoding/json"
	"flag"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var addKeys = flag.Bool("add-keys", false, "add new flags and JSON keys to testdata/promised.txt")

// Programs rely on flags and JSON keys, so a line of testdata/promised.txt is never removed.
func TestFlagsAndKeysAreKept(t *testing.T) {
	path, err := filepath.Abs("testdata/promised.txt")
	if err != nil {
		t.Fatal(err)
	}
	promised := readFile(t, path)
	keys := flagsAndKeys(t)
	for key := range strings.FieldsSeq(promised) {
		if !keys[key] {
			t.Errorf("%s is gone", key)
		}
		delete(keys, key)
	}
	added := slices.Sorted(maps.Keys(keys))
	switch {
	case len(added) == 0:
	case *addKeys:
		writeFile(t, path, promised+strings.Join(added, "\n")+"\n")
	default:
		t.Errorf("%q are new; to promise them, run go test ./ui -add-keys", added)
	}
}

// flagsAndKeys returns what the commands have today, as risk--alpha or risk.var.
func flagsAndKeys(t *testing.T) map[string]bool {
	t.Helper()
	t.Chdir(workspace(t))
	listedFlag := regexp.MustCompile(`(?m)^ +(?:-., )?(--[a-z-]+)`)
	keys := map[string]bool{}
	simulated := []string{
		"risk --simulate XOM=normal:0,1 --estimation", "simulate XOM=normal:0,1 --size 9",
		"risk --simulate XOM=garch:1,0.1,0.8 --model ewma", "bounds --simulate XOM=normal:0,1",
		"spectrum --simulate XOM=normal:0,1", "fit --simulate XOM=normal:0,1 --draws 0",
	}
	for _, line := range slices.Concat(everyAnswer, simulated, []string{"report --draws 0"}) {
		if !slices.Contains(simulated, line) {
			line += " prices.csv"
		}
		command := strings.Fields(line)[0]
		collectKeys(keys, command, json.RawMessage(output(t, line+" --format json")))
		for _, match := range listedFlag.FindAllStringSubmatch(output(t, command+" --help"), -1) {
			keys[command+match[1]] = true
		}
	}
	return keys
}

// collectKeys adds the path of every key in a JSON value. A list's first item stands for all.
func collectKeys(keys map[string]bool, path string, value json.RawMessage) {
	var items []json.RawMessage
	if json.Unmarshal(value, &items) == nil && len(items) > 0 {
		collectKeys(keys, path+"[]", items[0])
	}
	var fields map[string]json.RawMessage
	if json.Unmarshal(value, &fields) != nil {
		return
	}
	for key, field := range fields {
		if slices.Contains([]string{"AAPL", "MSFT", "XOM"}, key) {
			key = "ASSET"
		}
		if strings.HasPrefix(key, "cluster ") {
			key = "CLUSTER"
		}
		keys[path+"."+key] = true
		collectKeys(keys, path+"."+key, field)
	}
}
