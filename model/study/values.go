package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"riskscope/model/bounds"
	"riskscope/model/internal/typed"
	"riskscope/model/spelling"
)

// The kinds of value that a Setting can have. Each takes a field: a function
// that returns its address in a Scenario. A value may write to the field before
// it fails, since Setting.Apply works on a copy.

// decimal is a number within limits.
type decimal struct {
	field       func(*Scenario) *float64
	least, most float64
	ladder      []float64           // if given, it is a slider with these steps
	clearable   bool                // it can be left unset, which the field holds as 0
	current     func(Query) float64 // where the slider stands, if not at the field
}

func (d decimal) value() value {
	v := value{
		get: func(s Scenario) string { return number(*d.field(&s)) },
		set: func(s *Scenario, text string) (err error) {
			*d.field(s), err = parseWithin(text, d.least, d.most)
			return err
		},
		ladder:  d.ladder,
		current: func(q Query) float64 { return *d.field(&q.Scenario) },
	}
	if d.current != nil {
		v.current = d.current
	}
	if d.clearable {
		return v.orZero(func(s *Scenario) { *d.field(s) = 0 })
	}
	return v
}

// whole is decimal for a whole number.
type whole[N int | uint64] struct {
	field       func(*Scenario) *N
	least, most N
	ladder      []float64
	clearable   bool
	current     func(Query) float64
}

func (w whole[N]) value() value {
	v := value{
		get: func(s Scenario) string { return fmt.Sprint(*w.field(&s)) },
		set: func(s *Scenario, text string) error {
			x, err := parseWithin(text, float64(w.least), float64(w.most))
			if err != nil || x != math.Floor(x) {
				return fmt.Errorf("%q is not a whole number from %d to %d", text, w.least, w.most)
			}
			*w.field(s) = N(x)
			return nil
		},
		ladder:  w.ladder,
		current: func(q Query) float64 { return float64(*w.field(&q.Scenario)) },
	}
	if w.current != nil {
		v.current = w.current
	}
	if w.clearable {
		return v.orZero(func(s *Scenario) { *w.field(s) = 0 })
	}
	return v
}

// chosen is one of several words, in any case.
func chosen(field func(*Scenario) *string, choices []string) value {
	return value{
		get: func(s Scenario) string { return *field(&s) },
		set: func(s *Scenario, text string) error {
			choice := strings.ToLower(text)
			if !slices.Contains(choices, choice) {
				hint := spelling.Hint(text, choices)
				return fmt.Errorf("%q is not one of %s%s", text, strings.Join(choices, ", "), hint)
			}
			*field(s) = choice
			return nil
		},
	}
}

// choicesOf names each of the items.
func choicesOf[T any](items []T, name func(T) string) []string {
	choices := make([]string, len(items))
	for i, item := range items {
		choices[i] = name(item)
	}
	return choices
}

// either is one of two words, held as false and true.
func either(field func(*Scenario) *bool, off, on string) value {
	return value{
		get: func(s Scenario) string {
			if *field(&s) {
				return on
			}
			return off
		},
		set: func(s *Scenario, text string) error {
			isOn := strings.EqualFold(text, on)
			if !isOn && !strings.EqualFold(text, off) {
				return fmt.Errorf("%q is neither %s nor %s", text, off, on)
			}
			*field(s) = isOn
			return nil
		},
	}
}

// optional is a value that may be absent.
func optional[V any](field func(*Scenario) **V, write func(V) string, read func(string) (V, error)) value {
	return value{
		get: func(s Scenario) string {
			if v := *field(&s); v != nil {
				return write(*v)
			}
			return ""
		},
		set: func(s *Scenario, text string) error {
			if unset(text) {
				*field(s) = nil
				return nil
			}
			v, err := read(text)
			*field(s) = &v
			return err
		},
	}
}

// interval is an optional LOW,HIGH. It may begin at least, and must end above it.
func interval(field func(*Scenario) **bounds.Interval, least float64) value {
	write := func(r bounds.Interval) string { return number(r.Low) + "," + number(r.High) }
	read := func(text string) (bounds.Interval, error) {
		ends, _ := typed.Numbers(strings.Replace(text, " to ", ";", 1), 2) // it gives none on an error
		usable := len(ends) == 2 && least <= ends[0] && ends[0] <= ends[1] && least < ends[1]
		if !usable {
			return bounds.Interval{}, fmt.Errorf(
				"%q is not a usable range; give LOW,HIGH with the low end first, such as 0.8%%,1.5%%", text)
		}
		return bounds.Interval{Low: ends[0], High: ends[1]}, nil
	}
	return optional(field, write, read)
}

// then adds a check, or a consequence, to a value once it is set.
func (v value) then(after func(*Scenario) error) value {
	plain := v
	v.set = func(s *Scenario, text string) error {
		if err := plain.set(s, text); err != nil {
			return err
		}
		return after(s)
	}
	return v
}

// stepped gives a value its own way to move.
func (v value) stepped(step func(q Query, by int) string) value {
	v.step = step
	return v
}

// orZero lets a number be cleared: by a word, or by sliding it to 0 if its ladder begins there.
func (v value) orZero(reset func(*Scenario)) value {
	plain := v
	slidesToZero := len(v.ladder) > 0 && v.ladder[0] == 0
	v.get = func(s Scenario) string {
		if text := plain.get(s); text != "0" {
			return text
		}
		return ""
	}
	v.set = func(s *Scenario, text string) error {
		if unset(text) || slidesToZero && text == "0" {
			reset(s)
			return nil
		}
		return plain.set(s, text)
	}
	return v
}
