package lesson

import (
	"strings"
	"testing"

	"riskscope/data"
	"riskscope/model/series"
	"riskscope/model/study"
)

// FuzzParse checks that any text gives an error, or a lesson that can be answered and whose words are safe to show.
func FuzzParse(f *testing.F) {
	f.Add(own, "y")
	f.Add(quiz, "9.5")
	f.Add("title: T\n---\nview: bounds alpha\nshow: plot\nhide: ES\ncontrols: delta weights\n"+
		"say: {abs(-worst) * weight(\"AA\")}\n", "")
	losses := series.Series{Name: "AA", Kind: series.Losses, Values: []float64{3, 9, 1, 4, 7, 2, 10, 6, 5, 8}}
	on := study.New(&series.Panel{Series: []series.Series{losses}})
	f.Fuzz(func(t *testing.T, text, guess string) {
		l, err := parse(text)
		if err != nil {
			return
		}
		for _, s := range l.Steps {
			q := on.Ask(study.Deferring(t.Context(), func(study.Task) {}), s.Start)
			page, err := s.Read(q, Guess(guess))
			words := l.Title + l.About + page.Say + page.Ask + page.Reply + strings.Join(page.Choices, "")
			if s.say == "" || words != data.Printable(words) {
				t.Errorf("the step says %q", words)
			}
			if isAnswered := guess != ""; err == nil && s.Asks() && isAnswered != (page.Answer != "") {
				t.Errorf("after the guess %q the answer is %q", guess, page.Answer)
			}
		}
	})
}
