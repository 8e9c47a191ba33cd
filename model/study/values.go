package study

import (
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"riskscope/model/bounds"
	"riskscope/model/series"
)

// number writes a value so that it reads back exactly.
func number(v float64) string {
	if size := math.Abs(v); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(v, 'f', -1, 64)
	}
	return strconv.FormatFloat(v, 'g', -1, 64)
}

// parseNumber reads 0.05, 5%, 250k, 1.5m or 2bn.
func parseNumber(text string) (float64, error) {
	digits := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(text)), "−", "-")
	for suffix, power := range map[string]string{"%": "e-2", "k": "e3", "m": "e6", "bn": "e9"} {
		if rest, ok := strings.CutSuffix(digits, suffix); ok {
			digits = strings.TrimSpace(rest) + power
			break
		}
	}
	v, err := strconv.ParseFloat(digits, 64)
	if err != nil || !(math.Abs(v) < 1e18) || v != 0 && math.Abs(v) < 1e-100 {
		return 0, fmt.Errorf("%q is not a usable number; write it as 0.05, 5%% or 250k", text)
	}
	return v, nil
}

func parseWithin(text string, least, most float64) (float64, error) {
	v, err := parseNumber(text)
	if err != nil || v < least || v > most {
		return 0, fmt.Errorf("%q is not a number from %g to %g", text, least, most)
	}
	return v, nil
}

// unset reports the words that clear a setting.
func unset(text string) bool {
	return slices.Contains([]string{"", "none", "auto", "all", "equal"}, text)
}

// ranged is a number within limits, which moves on a ladder if one is given.
func ranged(field func(*Scenario) *float64, least, most float64, ladder ...float64) value {
	return value{
		get: func(s Scenario) string { return number(*field(&s)) },
		set: func(s *Scenario, text string) (err error) {
			*field(s), err = parseWithin(text, least, most)
			return err
		},
		ladder: ladder, current: func(q Query) float64 { return *field(&q.Scenario) },
	}
}

// counted is ranged for a whole number.
func counted[N int | uint64](field func(*Scenario) *N, least, most N, ladder ...float64) value {
	return value{
		get: func(s Scenario) string { return fmt.Sprint(*field(&s)) },
		set: func(s *Scenario, text string) error {
			v, err := parseWithin(text, float64(least), float64(most))
			if *field(s) = N(v); err != nil || v != math.Floor(v) {
				return fmt.Errorf("%q is not a whole number from %d to %d", text, least, most)
			}
			return nil
		},
		ladder: ladder, current: func(q Query) float64 { return float64(*field(&q.Scenario)) },
	}
}

// orZero lets a value be cleared, which the scenario holds as 0.
func (v value) orZero(reset func(*Scenario)) value {
	get, set := v.get, v.set
	v.get = func(s Scenario) string {
		if text := get(s); text != "0" {
			return text
		}
		return ""
	}
	v.set = func(s *Scenario, text string) error {
		if unset(text) || text == "0" && len(v.ladder) > 0 && v.ladder[0] == 0 {
			reset(s)
			return nil
		}
		return set(s, text)
	}
	return v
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
			if *field(s) = nil; unset(text) {
				return nil
			}
			v, err := read(text)
			*field(s) = &v
			return err
		},
	}
}

// listed is a list with commas between its items, quoted as in CSV where need be.
func listed[V any](field func(*Scenario) *[]V, write func(V) string, read func(string) (V, error)) value {
	return value{
		get: func(s Scenario) string {
			items := make([]string, len(*field(&s)))
			for i, v := range *field(&s) {
				items[i] = write(v)
			}
			return joinList(items)
		},
		set: func(s *Scenario, text string) error {
			if *field(s) = nil; unset(text) {
				return nil
			}
			reader := csv.NewReader(strings.NewReader(strings.Join(strings.Fields(text), " ")))
			reader.TrimLeadingSpace = true
			items, err := reader.Read()
			if err != nil {
				return fmt.Errorf("%q has a stray quote; put quotes around a whole item", text)
			}
			for _, item := range items {
				v, err := read(strings.TrimSpace(item))
				if err != nil {
					return err
				}
				*field(s) = append(*field(s), v)
			}
			return nil
		},
	}
}

func joinList(items []string) string {
	items = slices.Clone(items)
	for i, item := range items {
		if strings.ContainsAny(item, `,"`) || unset(item) {
			items[i] = `"` + strings.ReplaceAll(item, `"`, `""`) + `"`
		}
	}
	return strings.Join(items, ",")
}

// then adds a check, or a consequence, to a value once it is set.
func (v value) then(after func(*Scenario) error) value {
	set := v.set
	v.set = func(s *Scenario, text string) error {
		if err := set(s, text); err != nil {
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

func chosen(field func(*Scenario) *string, choices []string) value {
	return value{
		get: func(s Scenario) string { return *field(&s) },
		set: func(s *Scenario, text string) error {
			if *field(s) = strings.ToLower(text); !slices.Contains(choices, *field(s)) {
				return fmt.Errorf("%q is not one of %s", text, strings.Join(choices, ", "))
			}
			return nil
		},
	}
}

func either(field func(*Scenario) *bool, off, on string) value {
	return value{
		get: func(s Scenario) string { return map[bool]string{false: off, true: on}[*field(&s)] },
		set: func(s *Scenario, text string) error {
			if *field(s) = strings.EqualFold(text, on); !*field(s) && !strings.EqualFold(text, off) {
				return fmt.Errorf("%q is neither %s nor %s", text, off, on)
			}
			return nil
		},
	}
}

func names(field func(*Scenario) *[]string) value {
	return listed(field, func(name string) string { return name }, func(name string) (string, error) {
		if name == "" {
			return "", fmt.Errorf("the list has an empty name; write it as A,B")
		}
		return name, nil
	})
}

// cutPair splits NAME=VALUE at the last sign, since names such as GC=F hold one.
func cutPair(item string) (name, text string) {
	i := strings.LastIndexByte(item, '=')
	return strings.TrimSpace(item[:max(i, 0)]), strings.TrimSpace(item[i+1:])
}

func amounts(field func(*Scenario) *[]Amount, least, most float64) value {
	return listed(field, func(a Amount) string {
		if a.Asset == "" {
			return number(a.Value)
		}
		return a.Asset + "=" + number(a.Value)
	}, func(item string) (Amount, error) {
		name, text := cutPair(item)
		v, err := parseNumber(text)
		if err == nil {
			v, err = parseWithin(text, least, most)
		}
		return Amount{Asset: name, Value: v}, err
	})
}

func interval(field func(*Scenario) **bounds.Interval, least float64) value {
	return optional(field, func(r bounds.Interval) string { return number(r.Low) + "," + number(r.High) }, func(text string) (bounds.Interval, error) {
		first, second, _ := strings.Cut(text, ",")
		low, errLow := parseNumber(first)
		high, errHigh := parseNumber(second)
		if errLow != nil || errHigh != nil || low > high || low < least || high <= least {
			return bounds.Interval{}, fmt.Errorf("%q is not a usable range; give LOW,HIGH with the low end first, such as 0.8%%,1.5%%", text)
		}
		return bounds.Interval{Low: low, High: high}, nil
	})
}

// parseDate reads a day, a month or a year; with end set, it gives the last day of it.
func parseDate(text string, end bool) (series.Date, error) {
	for layout, span := range map[string][2]int{"2006": {1, 0}, "2006-01": {0, 1}, time.DateOnly: {}, "2006-01-02 15:04": {}, time.DateTime: {}} {
		if t, err := time.Parse(layout, text); err == nil {
			if end && span != [2]int{} {
				t = t.AddDate(span[0], span[1], -1)
			}
			return series.Date(t.Unix()), nil
		}
	}
	return 0, fmt.Errorf("%q is not a date; write it as 2008-09-15, 2008-09 or 2008", text)
}

func percent(v float64) string { return strconv.FormatFloat(100*v, 'g', 6, 64) + "%" }
