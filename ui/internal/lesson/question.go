package lesson

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"riskscope/model/spelling"
	"riskscope/ui/internal/tabular"
)

// Form is the kind of answer that a step waits for.
type Form int

// The forms of a question.
const (
	NoQuestion Form = iota
	YesOrNo
	Choice
	Number
)

// Guess is a student's answer: Yes, No, a choice's letter or a number as it was typed. It is empty until they commit.
type Guess string

// The answers to a question of yes or no.
const (
	Yes Guess = "y"
	No  Guess = "n"
)

// letters name the choices, and are their keys.
const letters = "abcde"

// usualTolerance is the share of the answer by which a number may be off.
const usualTolerance = 0.1

// choice is one answer on offer. It is the right one if its condition holds, or if the step's answer is its letter.
type choice struct{ text, when string }

// Form returns the kind of answer that the step waits for.
func (s Step) Form() Form {
	switch {
	case s.ask == "":
		return NoQuestion
	case s.choices != nil:
		return Choice
	case s.number != "":
		return Number
	}
	return YesOrNo
}

// Letters returns those of the step's choices.
func (s Step) Letters() []string { return strings.Split(letters[:len(s.choices)], "") }

// judgement is the right answer in words, and what a guess is told.
type judgement struct {
	answer, verdict string
	right           bool
}

// judge works out the answer in the evaluator's scenario.
func (s Step) judge(e *evaluator, guess Guess, choices []string) judgement {
	switch s.Form() {
	case Choice:
		right := s.rightChoice(e)
		return judgeWords(choices[right], guess == Guess(s.Letters()[right]))
	case Number:
		return s.judgeNumber(e, guess)
	}
	if e.holds(s.answer) {
		return judgeWords("yes", guess == Yes)
	}
	return judgeWords("no", guess == No)
}

func judgeWords(answer string, right bool) judgement {
	answer = strings.TrimSuffix(answer, ".")
	if right {
		return judgement{answer: answer, verdict: "Right: " + answer + ".", right: true}
	}
	return judgement{answer: answer, verdict: "Not so: the answer is " + answer + "."}
}

func (s Step) rightChoice(e *evaluator) int {
	var right []int
	for i, letter := range s.Letters() {
		when := s.choices[i].when
		if s.answer == letter || when != "" && e.holds(when) {
			right = append(right, i)
		}
	}
	if len(right) != 1 {
		e.fail(fmt.Errorf("%d of its choices are right; exactly one when must hold", len(right)))
		return 0
	}
	return right[0]
}

// judgeNumber compares the guess with the answer as that is written, since a student answers in the units shown.
func (s Step) judgeNumber(e *evaluator, guess Guess) judgement {
	const rounding = 1e-9
	answer := e.parse(s.number).String()
	wanted, isPercent, ok := readNumber(answer)
	if !ok {
		e.fail(fmt.Errorf("its number is %s, which no one could type; ask for another", answer))
	}
	said := string(guess)
	if isPercent && !strings.HasSuffix(said, "%") {
		said += "%"
	}
	given, _, ok := readNumber(said)
	miss := math.Abs(given - wanted)
	both := "you said " + said + ", and it is " + answer + "."
	switch {
	case ok && miss <= rounding*math.Abs(wanted):
		return judgeWords(answer, true)
	case ok && miss <= (s.tolerance+rounding)*math.Abs(wanted):
		return judgement{answer: answer, verdict: "Near enough: " + both, right: true}
	}
	return judgement{answer: answer, verdict: "Not so: " + both}
}

// readNumber gives a percentage as a fraction.
func readNumber(text string) (value float64, isPercent, ok bool) {
	value, isPercent, ok = spelling.Number([]byte(strings.ReplaceAll(text, "−", "-")), '.')
	if isPercent {
		value /= 100
	}
	return value, isPercent, ok
}

// CheckNumber says why a typed answer cannot be judged.
func CheckNumber(text string) error {
	if _, _, ok := readNumber(text); !ok {
		return errors.New("type a number first, such as 25 or 2.5")
	}
	return nil
}

// parseTolerance reads a share such as 10%.
func parseTolerance(text string) (float64, error) {
	share, isPercent, ok := readNumber(text)
	if !ok || share < 0 || !isPercent && share != 0 {
		return 0, fmt.Errorf("%q is not a share of the answer; write it as %s", text, tabular.Percent(usualTolerance))
	}
	return share, nil
}
