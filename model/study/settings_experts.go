package study

import (
	"fmt"
	"regexp"
	"strings"

	"riskscope/model/internal/scenario"
	"riskscope/model/internal/typed"
	"riskscope/model/measure"
)

// An expert's opinion is a figure, as in 0.99=4%, or a margin on the reference's figure, as in 0.99=±5%.

// plusOrMinus is the sign of a margin, however it is spelt, with whatever joins it to its level.
var plusOrMinus = regexp.MustCompile(`\s*[=:]?\s*(±|\+/?[-−])\s*`)

// hasOpinions reports an opinion of either kind.
func hasOpinions(v *scenario.Values) bool { return v.Experts != nil || v.Margins != nil }

func writeOpinions(s Scenario) string {
	var items []string
	for _, e := range s.Experts {
		items = append(items, number(e.Level)+"="+number(e.VaR))
	}
	for _, m := range s.Margins {
		items = append(items, number(m.Level)+"=±"+number(m.Share))
	}
	return joinList(items)
}

func setOpinions(s *Scenario, text string) error {
	s.Experts = nil
	s.Margins = nil
	if unset(text) {
		return nil
	}
	// A list holds only plain numbers, so a margin's sign goes to the end of its level.
	entries, err := typed.Entries(plusOrMinus.ReplaceAllString(text, "±="), typed.Named)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if err := addOpinion(s, entry); err != nil {
			return err
		}
	}
	return nil
}

func addOpinion(s *Scenario, entry typed.Entry) error {
	name, isMargin := strings.CutSuffix(entry.Name, "±")
	level, err := measure.ParseLevel(name)
	if err != nil {
		asTyped := strings.Replace(entry.String(), "±=", "=±", 1)
		return fmt.Errorf("%q is not LEVEL=VAR; write it as 0.99=4%%, or a margin as 0.99=+-5%%",
			strings.TrimPrefix(asTyped, "="))
	}
	figure, err := typed.Number(entry.Text)
	switch {
	case err != nil:
		return err
	case !isMargin:
		s.Experts = append(s.Experts, Expert{Level: level, VaR: figure})
	case figure < 0 || figure > 1:
		return fmt.Errorf("±%s is not a margin from 0%% to 100%% of the VaR; write it as 0.99=+-5%%", entry.Text)
	default:
		s.Margins = append(s.Margins, Margin{Level: level, Share: figure})
	}
	return nil
}
