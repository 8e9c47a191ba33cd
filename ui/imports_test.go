package ui_test

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// importRules match a whole importing package, and the start of what it may not import.
var importRules = []struct{ why, importer, forbidden string }{
	{
		why:       "model is mathematics alone",
		importer:  `riskscope/model\S*`,
		forbidden: `(riskscope/(ui|data|assets)|os$|io/fs|net|github.com/charm)`,
	},
	{
		why:       "data knows nothing of the screen",
		importer:  `riskscope/data\S*`,
		forbidden: `(riskscope/(ui|assets)|github.com/charm)`,
	},
	{
		why:       "assets depends on nothing",
		importer:  `riskscope/assets`,
		forbidden: `riskscope`,
	},
	{
		why:       "charts know no finance",
		importer:  `riskscope/ui/internal/(chart|theme)`,
		forbidden: `riskscope/(model|data)`,
	},
	{
		why:       "views know nothing of their showing",
		importer:  `riskscope/ui/internal/view`,
		forbidden: `riskscope/ui/internal/(explorer|cli|answer|report|lesson)`,
	},
	{
		why:       "the terminal knows no finance",
		importer:  `riskscope/ui/internal/terminal`,
		forbidden: `riskscope/(model|data|ui/internal/view)`,
	},
	{
		why:       "Bubble Tea stays in explorer and terminal",
		importer:  `riskscope(/ui(/internal/(cli|answer|view|chart|theme|report|lesson|tabular))?)?`,
		forbidden: `github.com/charmbracelet/bubble`,
	},
}

func TestImportsRunOneWay(t *testing.T) {
	const importALine = `{{range .Imports}}{{$.ImportPath}} {{.}}{{"\n"}}{{end}}`
	out, err := exec.Command("go", "list", "-f", importALine, "riskscope/...").Output()
	if err != nil || !strings.Contains(string(out), "riskscope/data riskscope/model/series") {
		t.Fatalf("go list gives %s, %v", out, err)
	}
	for _, rule := range importRules {
		breach := regexp.MustCompile(`(?m)^` + rule.importer + ` ` + rule.forbidden + `.*`)
		if found := breach.Find(out); found != nil {
			t.Errorf("%s: %s", rule.why, found)
		}
	}
}
