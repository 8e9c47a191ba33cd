package ui_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"riskscope/ui"
)

// run executes a command line within the test's own process.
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
	"inspect",
	"risk --model garch --shock=-5%",
	"risk --interval",
	"positions",
	"positions --groups sectors.csv --by-cluster",
	"spectrum",
	"bounds --limit 5%",
	"bounds --joint 0.002",
	"bounds --sweep",
	"bounds --quantiles",
	"bounds --surface",
	"bounds --evidence",
	"bounds --track --window 90",
	"bounds --interval --sd-range 0.1%,9%",
	"backtest --model garch",
	"backtest --model garch --series",
	"distance",
	"cluster --groups sectors.csv --backtest",
	"fit --draws 9",
	"barycenter",
	"direction",
	"aggregate",
	"optimize",
	"optimize --sweep",
	"optimize --walk",
	"optimize --joint 0.002 --sweep --walk",
	"stress",
	"stress --crises",
	"stress --fan",
	"stress --series",
}

func TestEveryAnswerHasTextAndCSV(t *testing.T) {
	t.Chdir(workspace(t))
	for _, line := range everyAnswer {
		text := output(t, line+" prices.csv")
		if !strings.HasPrefix(text, "prices · 3 assets") || regexp.MustCompile("NaN|\x1b").MatchString(text) {
			t.Errorf("%s prints\n%s", line, text)
		}
		sheet := output(t, line+" prices.csv --format csv")
		rows, err := csv.NewReader(strings.NewReader(sheet)).ReadAll()
		if err != nil || len(rows) < 2 {
			t.Errorf("%s gives the CSV %q, %v", line, rows, err)
		}
	}
}

func TestErrorsAndExitStatuses(t *testing.T) {
	t.Chdir(workspace(t))
	for line, want := range map[string]string{
		"risk --alpha 150":                        `^2 .*alpha.*150`,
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
		status := ui.Run([]string{"risk", "--format", format}, nil, fullDisk{}, &stderr)
		if status != 1 || !strings.Contains(stderr.String(), "cannot write") {
			t.Errorf("%s exits with %d: %s", format, status, &stderr)
		}
	}
}

func TestFlagsOverrideAScenario(t *testing.T) {
	t.Chdir(workspace(t))
	got := output(t, "risk --scenario saved.json --alpha 95")
	want := output(t, "risk prices.csv --weights AAPL=1,XOM=1 --alpha 95")
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNamesStayTextInEveryOutput(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "p.csv", prices(1, "=cmd|calc", "<script>alert(1)</script>", "\x1b]0;title\x07B"))
	for _, command := range []string{"inspect", "risk", "distance", "cluster", "optimize"} {
		sheet := output(t, command+" p.csv --format csv")
		if regexp.MustCompile(`(?m)(^|,)=`).MatchString(sheet) || !strings.Contains(sheet, "'=cmd") {
			t.Errorf("%s leaves a formula in %q", command, sheet)
		}
		if all := sheet + output(t, command+" p.csv"); strings.ContainsAny(all, "\x1b\x07") {
			t.Errorf("%s leaves a control character in %q", command, all)
		}
	}
	page := output(t, "report p.csv --draws 0 --output -")
	if strings.Contains(page, "<script") || !strings.Contains(page, "&lt;script&gt;") {
		t.Error("the report does not escape a name")
	}
	if bad := regexp.MustCompile(`NaN|Not available|src=|href=|url\(http`).FindString(page); bad != "" {
		t.Errorf("the report has %q", bad)
	}
	if sections := strings.Count(page, "<h2>"); sections < 11 {
		t.Errorf("the report has only %d sections", sections)
	}
}

func TestAPageOfManyAssetsSaysWhichModelItLeavesOut(t *testing.T) {
	t.Chdir(t.TempDir())
	var series []string
	for i := range 151 {
		series = append(series, fmt.Sprintf("S%d", i))
	}
	random := rand.New(rand.NewPCG(1, 1))
	table := strings.Join(series, ",")
	for range 120 {
		market := 5 * random.NormFloat64()
		var row []string
		for i := range series {
			row = append(row, fmt.Sprintf("%.2f", float64(1+i)*(market+random.NormFloat64())))
		}
		table += "\n" + strings.Join(row, ",")
	}
	writeFile(t, "many.csv", table)
	const line = "report many.csv --input losses --draws 0 --output -"
	for flags, leftOut := range map[string]bool{"": true, " --assets S1,S2": false} {
		page := output(t, line+flags)
		hasRow := strings.Contains(page, ">barycenter-garch<")
		if strings.Contains(page, "garch is left out") != leftOut || hasRow == leftOut {
			t.Errorf("with %q, barycenter-garch should be left out: %v", flags, leftOut)
		}
	}
}

func TestTheReportSaysHowToReproduceIt(t *testing.T) {
	const line = "report --sample sp500 --from 2019-06-03 --alpha 0.9 --draws 0"
	if !strings.Contains(output(t, line+" --output -"), "<code>riskscope "+line+"</code>") {
		t.Errorf("the report does not name %s", line)
	}
}
