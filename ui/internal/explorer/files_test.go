package explorer

import (
	"regexp"
	"testing"
)

func TestJSONOpensAsDataOrAsAScenarioByWhatItHolds(t *testing.T) {
	t.Chdir(t.TempDir())
	rewrite(t, "acme.json", `{"2024-03-11": 10.5, "2024-03-12": 10.75, "2024-03-13": 10.25}`)
	rewrite(t, "other.csv", "Date,Bolt\n2024-03-11,52.1\n2024-03-12,51.8\n2024-03-13,52.6\n")
	rewrite(t, "saved.json",
		`{"riskscope_scenario": 1, "data": {"files": ["other.csv"]}, "settings": {"alpha": "0.9"}}`)
	d := small(t)
	list := d.plain("o")
	if !regexp.MustCompile(`(?s)acme.json +1 kB.*saved.json +scenario`).MatchString(list) {
		t.Errorf("the list is\n%s", list)
	}
	wantText(t, d.plain("enter"), "Opened acme")

	d.openPath("saved.json")
	d.send(nil)
	d.settle()
	if d.set.Panel.Name != "other" || d.scenario.Alpha != 0.9 {
		t.Errorf("the scenario opens %s at α %v", d.set.Panel.Name, d.scenario.Alpha)
	}

	d.openPath(".")
	d.send(nil)
	d.settle()
	if names := d.set.Panel.Names(); len(names) != 2 || names[0] != "acme" {
		t.Errorf("the folder holds %q", names)
	}
}
