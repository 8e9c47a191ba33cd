package simulate

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"
)

// The limits on a specification.
const (
	mostAssets = 5000
	mostParts  = 20
)

// Parse reads a specification. An error quotes the part at fault.
//
//	SPEC = LAW | NAME=LAW;NAME=LAW…
//	LAW  = FAMILY:VALUE,… | WEIGHT*FAMILY:VALUE,…+WEIGHT*FAMILY:VALUE,…
func Parse(text string) (Spec, error) {
	items := strings.Split(strings.TrimRight(text, "; "), ";")
	if len(items) > mostAssets {
		return Spec{}, fmt.Errorf("%d series exceed the limit of 5,000; keep fewer", len(items))
	}
	var spec Spec
	taken := map[string]bool{}
	for _, item := range items {
		asset, err := parseAsset(item)
		if err != nil {
			return Spec{}, err
		}
		switch {
		case asset.Name == "" && len(items) > 1:
			return Spec{}, fmt.Errorf("%q has no name; name each of several, as A=normal:0,1;B=uniform:0,1",
				strings.TrimSpace(item))
		case taken[asset.Name]:
			return Spec{}, fmt.Errorf("the name %q is given twice; change one", asset.Name)
		}
		taken[asset.Name] = true
		spec.Assets = append(spec.Assets, asset)
	}
	return spec, nil
}

func parseAsset(text string) (Asset, error) {
	name, law, isNamed := strings.Cut(text, "=")
	if !isNamed {
		parts, err := parseLaw(text)
		return Asset{Parts: parts}, err
	}
	name = strings.TrimSpace(name)
	if !isName(name) {
		return Asset{}, fmt.Errorf("%q is not a name; begin with a letter, and use letters, digits, - and _; "+
			"put ; between series, as A=normal:0,1;B=uniform:0,1", name)
	}
	if strings.Contains(law, "=") {
		return Asset{}, fmt.Errorf("%q has a second =; put ; between series", strings.TrimSpace(text))
	}
	parts, err := parseLaw(law)
	if err != nil {
		return Asset{}, fmt.Errorf("%s: %w", name, err)
	}
	return Asset{Name: name, Parts: parts}, nil
}

func isName(text string) bool {
	for i, r := range text {
		mayFollow := unicode.IsDigit(r) || r == '-' || r == '_'
		if !unicode.IsLetter(r) && (i == 0 || !mayFollow) {
			return false
		}
	}
	return text != ""
}

func parseLaw(text string) ([]Part, error) {
	const rounding = 1e-9
	terms := splitTerms(text)
	if len(terms) > mostParts {
		return nil, fmt.Errorf("a mixture of %d parts exceeds the limit of %d; keep fewer", len(terms), mostParts)
	}
	parts := make([]Part, len(terms))
	total := 0.0
	for i, term := range terms {
		part, err := parsePart(strings.TrimSpace(term), len(terms) > 1)
		if err != nil {
			return nil, err
		}
		parts[i] = part
		total += part.Weight
	}
	if math.Abs(total-1) > rounding {
		return nil, fmt.Errorf("in %q, the weights sum to %s; make them sum to 1",
			strings.TrimSpace(text), number(total))
	}
	if len(parts) == 1 {
		parts[0].Weight = 1
	}
	return parts, nil
}

// splitTerms cuts at each + that is not the sign of a number or of its exponent.
func splitTerms(text string) (terms []string) {
	start := 0
	for i, r := range text {
		if r == '+' && !awaitsSign(text[start:i]) {
			terms = append(terms, text[start:i])
			start = i + 1
		}
	}
	return append(terms, text[start:])
}

func awaitsSign(before string) bool {
	before = strings.TrimRight(before, " ")
	mantissa := strings.TrimRight(before, "eE")
	if mantissa != before {
		return endsInAny(mantissa, "0123456789.")
	}
	return endsInAny(before, ":,")
}

func endsInAny(text, chars string) bool { return strings.TrimRight(text, chars) != text }

func parsePart(text string, isMixed bool) (Part, error) {
	const example = "0.9*normal:0,1+0.1*normal:0,3"
	if text == "" {
		return Part{}, errors.New("a distribution is missing; write one such as normal:0,1 or " + example)
	}
	part := Part{Weight: 1}
	weight, member, isWeighted := strings.Cut(text, "*")
	var err error
	switch {
	case isWeighted:
		part.Weight, err = weightParameter.read(weight)
	case isMixed:
		err = errors.New("WEIGHT is missing; write a mixture as " + example)
	default:
		member = text
	}
	if err != nil {
		return Part{}, fmt.Errorf("in %q, %w", text, err)
	}
	part.Family, part.Values, err = readCall(member, familyForms(), "distribution")
	if err != nil {
		return Part{}, err
	}
	if isMixed && part.family().member == nil {
		return Part{}, fmt.Errorf("%q cannot be part of a mixture, since each draw depends on the last; "+
			"give it a series of its own", text)
	}
	return part, nil
}
