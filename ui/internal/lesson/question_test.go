package lesson

import (
	"strings"
	"testing"
)

const quiz = `title: Ten losses
data: ten.csv
---
set: alpha 0.8
say: VaR is {VaR}.
ask: And at 90%?
choice: Under {VaR}
when: VaR < start.VaR
choice: Over {VaR}
when: VaR > start.VaR
then: alpha 0.9
---
say: The worst two lose 9 and 10.
set: alpha 0.8
ask: What is ES?
number: ES
within: 4%
---
say: Levels are percentages.
ask: What is α?
number: alpha
meanwhile: plot
---
say: One more.
ask: Which is a mean?
choice: VaR
choice: ES.
answer: b
`

func TestGuessesAreJudged(t *testing.T) {
	l, s := open(t, quiz)
	for _, c := range []struct {
		step  int
		guess Guess
		want  string
	}{
		{step: 0, guess: "b", want: "Right: b) Over 8.00."},
		{step: 0, guess: "a", want: "Not so: the answer is b) Over 8.00."},
		{step: 1, guess: "9.5", want: "Right: 9.50."},
		{step: 1, guess: "9.88", want: "Near enough: you said 9.88, and it is 9.50."},
		{step: 1, guess: "9.89", want: "Not so: you said 9.89, and it is 9.50."},
		{step: 1, guess: "-9.5", want: "Not so: you said -9.5, and it is 9.50."},
		{step: 1, guess: "9.5%", want: "Not so: you said 9.5%, and it is 9.50."},
		{step: 2, guess: "80", want: "Right: 80%."},
		{step: 2, guess: "72%", want: "Near enough: you said 72%, and it is 80%."},
		{step: 2, guess: "0.8", want: "Not so: you said 0.8%, and it is 80%."},
		{step: 3, guess: "b", want: "Right: b) ES."},
	} {
		step := l.Steps[c.step]
		page, err := step.Read(s.Ask(t.Context(), step.End), c.guess)
		if page.Verdict != c.want || page.Right == strings.HasPrefix(c.want, "Not") || err != nil {
			t.Errorf("step %d tells %q %+v, %v; want %q", c.step+1, c.guess, page, err, c.want)
		}
	}
}

func TestAnOpenQuestionHidesWhatHoldsItsAnswer(t *testing.T) {
	l, _ := open(t, quiz)
	for i, want := range []Exposure{PlotAlone, Nothing, PlotAlone, Nothing} {
		step := l.Steps[i]
		if before, after := step.Scene("").Exposure, step.Scene("a").Exposure; before != want || after != Everything {
			t.Errorf("step %d shows %d and then %d, want %d and then everything", i+1, before, after, want)
		}
	}
}

func TestExactlyOneChoiceMustBeRight(t *testing.T) {
	for when, want := range map[string]string{"VaR < 0": "0 of its choices", "VaR > 0": "2 of its choices"} {
		text := strings.NewReplacer("VaR < start.VaR", when, "VaR > start.VaR", when).Replace(quiz)
		l, s := open(t, text)
		if _, err := l.Play(t.Context(), s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("when %s gives the error %v, want %q", when, err, want)
		}
	}
}

func TestMistakesInQuestionsNameTheirLine(t *testing.T) {
	for _, c := range []struct{ right, wrong, want string }{
		{right: "choice: Under {VaR}", wrong: "", want: "line 8: when says"},
		{right: "then: alpha 0.9", wrong: "answer: a", want: "line 4: say which choice"},
		{right: "within: 4%", wrong: "within: 4", want: "line 17"},
		{right: "within: 4%", wrong: "answer: ES > 1", want: "line 13: a question with number"},
		{right: "meanwhile: plot", wrong: "meanwhile: all", want: "line 22"},
		{right: "meanwhile: plot", wrong: "show: some", want: "line 22"},
		{right: "answer: b", wrong: "answer: c", want: "line 24: this step's answer"},
		{right: "choice: VaR\n", wrong: "", want: "line 24: a question with one choice"},
		{right: "choice: VaR\nchoice: ES.", wrong: "", want: "line 24: the answer is b"},
		{right: "answer: b", wrong: strings.Repeat("choice: more\n", 4), want: "line 31: a question has at most 5"},
	} {
		_, err := parse(strings.Replace(quiz, c.right, c.wrong, 1))
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gives the error %v, want %q", c.wrong, err, c.want)
		}
	}
}
