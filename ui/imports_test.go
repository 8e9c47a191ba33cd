package ui_test

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

func TestImportsRunOneWay(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", `{{range .Imports}}{{$.ImportPath}} {{.}}{{"\n"}}{{end}}`, "riskscope/...").Output()
	if err != nil || !strings.Contains(string(out), "riskscope/data riskscope/model/series") {
		t.Fatalf("go list gives %s, %v", out, err)
	}
	for why, forbidden := range map[string]string{
		"model is mathematics alone":          `riskscope/model\S* (riskscope/(ui|data|assets)|os$|io/fs|net|github.com/charm)`,
		"data knows nothing of the screen":    `riskscope/data\S* (riskscope/(ui|assets)|github.com/charm)`,
		"assets depends on nothing":           `riskscope/assets riskscope`,
		"charts know no finance":              `riskscope/ui/internal/(chart|theme) riskscope/(model|data)`,
		"views know nothing of their showing": `riskscope/ui/internal/view riskscope/ui/internal/(explorer|cli|answer|report|lesson)`,
		"the terminal knows no finance":       `riskscope/ui/internal/terminal riskscope/(model|data|ui/internal/view)`,
		"Bubble Tea stays in explorer and terminal": `riskscope(/ui(/internal/` +
			`(cli|answer|view|chart|theme|report|lesson|tabular))?)? github.com/charmbracelet/bubble`,
	} {
		if found := regexp.MustCompile(`(?m)^` + forbidden + `.*`).Find(out); found != nil {
			t.Errorf("%s: %s", why, found)
		}
	}
}
