package explorer

import (
	"slices"
	"strings"

	"riskscope/ui/internal/lesson"
)

// answerKeys returns the keys that answer a step's question.
func answerKeys(step lesson.Step) (keys []binding) {
	guesses := []string{string(lesson.Yes), string(lesson.No)}
	switch step.Form() {
	case lesson.Number:
		return numberKeys()
	case lesson.Choice:
		guesses = step.Letters()
	}
	for _, key := range guesses {
		keys = append(keys, binding{Keys: keyList(key), Do: func(m *model) { m.guess(lesson.Guess(key)) }})
	}
	keys[0].Label = strings.Join(guesses, " ")
	keys[0].Help = "answer the question"
	keys[0].Footer = "answer"
	return keys
}

func numberKeys() (keys []binding) {
	for char := range strings.SplitSeq("0123456789.,-%", "") {
		keys = append(keys, binding{Keys: keyList(char), Do: func(m *model) { m.course.Type(char) }})
	}
	keys[0].Label = "0–9"
	keys[0].Help = "type your answer"
	keys[0].Footer = "type"
	return append(keys,
		binding{Keys: keyList("backspace"), Do: func(m *model) { m.course.Erase() }},
		binding{Keys: keyList("enter"), Label: "enter", Help: "commit to it", Footer: "answer",
			Do: (*model).guessNumber},
	)
}

func (m *model) guess(guess lesson.Guess) {
	m.course.Answer(guess)
	m.scenario = m.course.Step().End
}

func (m *model) guessNumber() {
	typed := m.course.Typed()
	if !m.fail(lesson.CheckNumber(typed)) {
		m.guess(lesson.Guess(typed))
	}
}

// waitingKeys are those that work while a question is open. The rest could give its answer away.
func (m *model) waitingKeys() []binding {
	keys := m.lessonKeys()
	if m.course.Step().Controls != nil {
		keys = append(keys, sidebarKeys()...)
	}
	return slices.Concat(keys, tabKeys(len(m.tabNames())), screenKeys())
}
