package measure

import (
	"fmt"
	"slices"
	"strings"

	"riskscope/model/spelling"
)

// Spec is a choice of measure apart from the confidence α.
type Spec struct {
	Name      string
	Parameter float64
	Mix       Mix
}

// Start returns the family's default member that is valid at alpha.
func (f Family) Start(alpha float64) Spec {
	s := Spec{Name: f.Name, Parameter: f.Default}
	switch {
	case f.Name == "mix":
		s.Mix = Presets()[0]
	case f.Name == "rvar" && s.Parameter <= alpha:
		s.Parameter = (1 + alpha) / 2
	}
	return s
}

// Family returns the family of s, or the zero Family if there is none.
func (s Spec) Family() Family {
	if i := slices.IndexFunc(families, func(f Family) bool { return f.Name == s.Name }); i >= 0 {
		return families[i]
	}
	return Family{}
}

// shortfallNames are those that ES also goes by: the conditional, tail or average value at risk.
var shortfallNames = []string{"cvar", "tvar", "avar"}

func names() (all []string) {
	for _, f := range families {
		all = append(all, f.Name)
	}
	return append(all, shortfallNames...)
}

// Parse reads var, es (or cvar or tvar), rvar:β, exp:k, power:k, wang:k, mix:LEVEL=WEIGHT,… or
// one of the presets mix:I, mix:II and mix:III.
func Parse(text string) (Spec, error) {
	const examples = "var, es, rvar:0.999, exp:25, power:20, wang:1.5 or mix:0.9=0.3,0.95=0.3,0.99=0.4"
	name, argument, given := strings.Cut(strings.ToLower(strings.TrimSpace(text)), ":")
	if slices.Contains(shortfallNames, name) {
		name = "es"
	}
	s := Spec{Name: name}
	var err error
	switch f := s.Family(); {
	case f.Name == "":
		err = fmt.Errorf("%q is not a measure%s; use %s", text, spelling.Hint(name, names()), examples)
	case name == "mix":
		s.Mix, err = parseMix(argument)
	case f.Parameter != "":
		s.Parameter, err = f.parseParameter(argument)
	case given:
		err = fmt.Errorf("%s takes no parameter, but has %q; set its level with --alpha", name, argument)
	}
	return s, err
}

// parseParameter reads the family's number. RVaR's is a level, and may be written as one.
func (f Family) parseParameter(text string) (float64, error) {
	k, ok := spelling.Typed(text)
	if f.Name == "rvar" {
		if level, err := ParseLevel(text); err == nil {
			k = level
		}
	}
	if !ok || k < f.Least || k > f.Most {
		return k, fmt.Errorf("%s needs %s from %g to %g, not %q; try %s:%g",
			f.Name, f.Parameter, f.Least, f.Most, text, f.Name, f.Default)
	}
	return k, nil
}

// At returns the measure at the confidence alpha.
func (s Spec) At(alpha float64) (Measure, error) {
	f := s.Family()
	switch {
	case f.Name == "":
		return nil, fmt.Errorf("%q is not a measure", s.Name)
	case !(alpha > 0 && alpha < 1):
		return nil, fmt.Errorf("alpha is %g; it must lie between 0 and 1", alpha)
	case s.Name == "rvar" && s.Parameter <= alpha:
		return nil, fmt.Errorf("rvar needs β above α, but β is %g and α is %g; raise β or lower alpha",
			s.Parameter, alpha)
	}
	return f.build(s, alpha), nil
}

// String gives s as Parse reads it.
func (s Spec) String() string {
	switch {
	case s.Name == "mix":
		return "mix:" + s.Mix.String()
	case s.Family().Parameter != "":
		return fmt.Sprintf("%s:%g", s.Name, s.Parameter)
	}
	return s.Name
}

// Title names s briefly for a heading: "ES", "Wang 1.5", "Mix II".
func (s Spec) Title() string {
	f := s.Family()
	if i := slices.IndexFunc(Presets(), func(m Mix) bool { return slices.Equal(m, s.Mix) }); i >= 0 {
		return "Mix " + strings.Repeat("I", i+1)
	}
	if f.Parameter != "" && !f.UsesAlpha {
		return fmt.Sprintf("%s %.4g", f.Title, s.Parameter)
	}
	return f.Title
}

// ParseLevel reads a probability strictly between 0 and 1, written as 0.99,
// 99 or 99%.
func ParseLevel(text string) (float64, error) {
	v, ok := spelling.Typed(text)
	if v > 1 && !strings.Contains(text, "%") {
		v, ok = spelling.Typed(text + "%")
	}
	const margin = 1e-9
	if !ok || v < margin || v > 1-margin {
		return 0, fmt.Errorf("%q is not a level between 0 and 1; write it as 0.99, 99 or 99%%", text)
	}
	return v, nil
}
