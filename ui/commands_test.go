package ui_test

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	"riskscope/ui"
)

var addKeys = flag.Bool("add-keys", false, "add new flags and JSON keys to testdata/promised.txt")

func run(line string) (stdout, stderr string, status int) {
	var out, errs bytes.Buffer
	status = ui.Run(strings.Fields(line), strings.NewReader(""), &out, &errs)
	return out.String(), errs.String(), status
}

func output(t *testing.T, line string) string {
	t.Helper()
	stdout, stderr, status := run(line)
	if status != 0 {
		t.Fatalf("%s exits with %d: %s", line, status, stderr)
	}
	return stdout
}

// everyAnswer asks each command for all that it can say.
var everyAnswer = []string{
	"inspect", "risk --model garch --shock=-5%", "spectrum", "bounds --limit 5%", "bounds --sweep", "bounds --quantiles", "bounds --surface", "bounds --evidence",
	"backtest --model garch", "backtest --model garch --series", "distance", "cluster --groups sectors.csv --backtest", "fit --draws 9", "barycenter", "direction",
	"aggregate", "optimize", "optimize --sweep",
}

// collectKeys adds the path of every key in a JSON value.
func collectKeys(keys map[string]bool, path string, value json.RawMessage) {
	var fields map[string]json.RawMessage
	var items []json.RawMessage
	if json.Unmarshal(value, &fields) == nil {
		for key, field := range fields {
			if slices.Contains([]string{"AAPL", "MSFT", "XOM"}, key) {
				key = "ASSET"
			}
			keys[path+"."+key] = true
			collectKeys(keys, path+"."+key, field)
		}
	} else if json.Unmarshal(value, &items) == nil && len(items) > 0 {
		collectKeys(keys, path+"[]", items[0])
	}
}

// Programs rely on flags and JSON keys, so a line of testdata/promised.txt is never removed.
func TestFlagsAndKeysAreKept(t *testing.T) {
	promised, err := os.OpenFile("testdata/promised.txt", map[bool]int{true: os.O_RDWR | os.O_APPEND}[*addKeys], 0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = promised.Close() }()
	t.Chdir(workspace(t))
	keys := map[string]bool{}
	for _, line := range append(everyAnswer, "report --draws 0") {
		command := strings.Fields(line)[0]
		collectKeys(keys, command, json.RawMessage(output(t, line+" prices.csv --format json")))
		for _, name := range regexp.MustCompile(`(?m)^ +(?:-., )?(--[a-z-]+)`).FindAllStringSubmatch(output(t, command+" --help"), -1) {
			keys[command+name[1]] = true
		}
	}
	var text bytes.Buffer
	if _, err := text.ReadFrom(promised); err != nil {
		t.Fatal(err)
	}
	for key := range strings.FieldsSeq(text.String()) {
		if !keys[key] {
			t.Errorf("%s is gone", key)
		}
		delete(keys, key)
	}
	for _, key := range slices.Sorted(maps.Keys(keys)) {
		if !*addKeys {
			t.Errorf("%s is new; to promise it, run go test ./ui -add-keys", key)
		} else if _, err := fmt.Fprintln(promised, key); err != nil {
			t.Fatal(err)
		}
	}
}

func TestEveryAnswerHasTextAndCSV(t *testing.T) {
	t.Chdir(workspace(t))
	for _, line := range everyAnswer {
		if text := output(t, line+" prices.csv"); !strings.HasPrefix(text, "prices · 3 assets") || strings.Contains(text, "NaN") || strings.Contains(text, "\x1b") {
			t.Errorf("%s prints\n%s", line, text)
		}
		if rows, err := csv.NewReader(strings.NewReader(output(t, line+" prices.csv --format csv"))).ReadAll(); err != nil || len(rows) < 2 {
			t.Errorf("%s gives the CSV %q, %v", line, rows, err)
		}
	}
}

func TestErrorsAndExitStatuses(t *testing.T) {
	t.Chdir(workspace(t))
	for line, want := range map[string]string{
		"risk --alpha 150":                        `^2 .*alpha.*150`,
		"risk --alfa 99":                          `^2 .*--alfa.*--help`,
		"bonuds":                                  `^2 .*try riskscope bounds`,
		"bounds --delta 0.1 --epsilon 0.1":        `^2 .*give one`,
		"report --output holdings.csv":            `^2 .*exists.*--force`,
		"risk absent.csv":                         `^1 .*absent.csv: no such file`,
		"risk --scenario prices.csv":              `^1 .*not a scenario file`,
		"risk prices.csv --weights AAPL=1,XOM=-1": `^1 .*--raw-weights`,
		"risk prices.csv --model copula":          `^1 .*exactly 2`,
		"bounds --expert 0.99=90%":                `^1 .*allow .* to `,
		"bounds --sd-range 0.5,0.6":               `^1 .*raise ε to at least`,
		"optimize --max-weight 0.01":              `^1 .*0.033`,
		"optimize --measure var":                  `^1 .*coherent`,
		"cluster prices.csv --clusters 4":         `^1 .*from 1 to 3`,
		"barycenter --split 1991-01-10":           `^1 .*period`,
		"direction AAPL.csv":                      `^1 .*two held assets`,
		"direction prices.csv --direction 1,2":    `^1 .*2.*3`,
	} {
		stdout, stderr, status := run(line)
		if got := fmt.Sprint(status, " ", stderr); stdout != "" || !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("%s gives %q, want %s", line, got+stdout, want)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestAnAnswerThatCannotBeWrittenIsAnError(t *testing.T) {
	for _, format := range []string{"text", "json", "csv"} {
		var stderr bytes.Buffer
		if status := ui.Run([]string{"risk", "--format", format}, nil, fullDisk{}, &stderr); status != 1 || !strings.Contains(stderr.String(), "cannot write") {
			t.Errorf("%s exits with %d: %s", format, status, &stderr)
		}
	}
}

func TestFlagsOverrideAScenario(t *testing.T) {
	t.Chdir(workspace(t))
	if got, want := output(t, "risk --scenario saved.json --alpha 95"), output(t, "risk prices.csv --weights AAPL=1,XOM=1 --alpha 95"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNamesStayTextInEveryOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "p.csv", prices(1, "=cmd|calc", "<script>alert(1)</script>", "\x1b]0;title\x07B"))
	for _, command := range []string{"inspect", "risk", "distance", "cluster", "optimize"} {
		sheet := output(t, command+" p.csv --format csv")
		if all := sheet + output(t, command+" p.csv"); regexp.MustCompile(`(?m)(^|,)=`).MatchString(sheet) || !strings.Contains(sheet, "'=cmd") || strings.ContainsAny(all, "\x1b\x07") {
			t.Errorf("%s gives %q", command, all)
		}
	}
	page := output(t, "report p.csv --draws 0 --output -")
	if strings.Contains(page, "<script") || !strings.Contains(page, "&lt;script&gt;") {
		t.Error("the report does not escape a name")
	}
	if bad := regexp.MustCompile(`NaN|Not available|ZgotmplZ|src=|href=|url\(http`).FindString(page); bad != "" || strings.Count(page, "<h2>") < 11 {
		t.Errorf("the report has %q, and %d sections", bad, strings.Count(page, "<h2>"))
	}
}

func TestTheReportSaysHowToReproduceIt(t *testing.T) {
	const line = "report --sample sp500 --from 2019-06-03 --alpha 0.9 --draws 0"
	if !strings.Contains(output(t, line+" --output -"), "<code>riskscope "+line+"</code>") {
		t.Errorf("the report does not name %s", line)
	}
}
