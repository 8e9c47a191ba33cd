package simulate

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"riskscope/model/spelling"
)

// form is how a distribution or a copula is typed: a name, a colon and its parameters.
type form struct {
	name       string
	parameters []parameter
	// check, unless nil, reports values that are each in range but do not go together.
	check func(values []float64) error
}

// parameter is one number of a form.
type parameter struct {
	name, about string
	least, most float64
	// ladder gives the steps of its slider, in ascending order.
	ladder []float64
	// isLocation says that the steps are in units of the distribution's sd.
	isLocation bool
}

// usage writes it as normal:MEAN,SD.
func (f form) usage() string {
	names := make([]string, len(f.parameters))
	for i, p := range f.parameters {
		names[i] = strings.ToUpper(p.name)
	}
	return strings.TrimSuffix(f.name+":"+strings.Join(names, ","), ":")
}

func usages(forms []form) string {
	texts := make([]string, len(forms))
	for i, f := range forms {
		texts[i] = f.usage()
	}
	last := len(texts) - 1
	return strings.Join(texts[:last], ", ") + " or " + texts[last]
}

// readCall reads NAME:VALUE,VALUE as one of some forms, which are each a kind of thing.
func readCall(text string, forms []form, kind string) (name string, values []float64, err error) {
	typed, list, _ := strings.Cut(text, ":")
	typed = strings.TrimSpace(typed)
	i := slices.IndexFunc(forms, func(f form) bool { return strings.EqualFold(f.name, typed) })
	if i < 0 {
		var names []string
		for _, f := range forms {
			names = append(names, f.name)
		}
		return "", nil, fmt.Errorf("%q is not a %s%s; use %s", typed, kind, spelling.Hint(typed, names), usages(forms))
	}
	values, err = forms[i].read(list)
	if err != nil {
		return "", nil, fmt.Errorf("in %q, %w", strings.TrimSpace(text), err)
	}
	return forms[i].name, values, nil
}

func (f form) read(list string) ([]float64, error) {
	var items []string
	if strings.TrimSpace(list) != "" {
		items = strings.Split(list, ",")
	}
	switch wanted := len(f.parameters); {
	case len(items) < wanted:
		return nil, fmt.Errorf("%s is missing; write %s", strings.ToUpper(f.parameters[len(items)].name), f.usage())
	case len(items) > wanted:
		return nil, fmt.Errorf("%q is more than it takes; write %s", strings.Join(items[wanted:], ","), f.usage())
	}
	values := make([]float64, len(items))
	for i, p := range f.parameters {
		v, err := p.read(items[i])
		if err != nil {
			return nil, err
		}
		values[i] = v
	}
	if f.check != nil {
		return values, f.check(values)
	}
	return values, nil
}

// read keeps the digits that number writes, so that a text and its respelling give the same draws.
func (p parameter) read(text string) (float64, error) {
	text = strings.TrimSpace(text)
	name := strings.ToUpper(p.name)
	digits, isPercent := strings.CutSuffix(strings.Replace(text, "−", "-", 1), "%")
	v, err := strconv.ParseFloat(digits, 64)
	if err != nil || math.IsNaN(v) {
		return 0, fmt.Errorf("%s is %q, which is not a number", name, text)
	}
	if isPercent {
		v /= 100
	}
	switch {
	case v <= 0 && p.least > 0 && p.least <= smallest:
		return 0, fmt.Errorf("%s is %s, but must be above 0", name, text)
	case v < p.least || v > p.most:
		return 0, fmt.Errorf("%s is %s, but must be from %s to %s", name, text, number(p.least), number(p.most))
	}
	return strconv.ParseFloat(number(v), 64)
}
