package finder

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// What a match of the whole query is worth. Any of these beats a match word by word.
const (
	isName       = 9000
	isPhrase     = 8000
	isKey        = 7000
	startsName   = 6000
	startsPhrase = 5000
)

// What one word of the query is worth, by where it is found. A whole word counts double.
const (
	inName     = 40
	inPhrase   = 32
	inAbout    = 12
	inDetail   = 4
	withinName = 10
	misspelt   = 6
)

var fillers = strings.Fields("a an the of to in on for my me i is are do does can how what show see set go want and")

// isFiller reports a word that is left out of a query that has others. The 20 of "20 days" is one.
func isFiller(word string) bool {
	return slices.Contains(fillers, word) || strings.TrimFunc(word, unicode.IsDigit) == ""
}

// indexed is an entry's words, in lower case.
type indexed struct {
	name    string
	phrases []string
	keys    []string
	fields  []field
}

// field is some of an entry's words, and what it is worth to match one.
type field struct {
	words []string
	worth int
}

func newIndexed(e Entry) indexed {
	x := indexed{name: strings.Join(split(e.Name), " ")}
	if e.Kind == Action || e.Kind == Setting {
		x.keys = strings.Fields(e.Keys)
	}
	phrases := everyday[e.Kind][strings.ToLower(e.Name)]
	for phrase := range strings.SplitSeq(phrases, ",") {
		x.phrases = append(x.phrases, strings.Join(split(phrase), " "))
	}
	x.fields = []field{
		{words: split(e.Name), worth: inName},
		{words: split(phrases), worth: inPhrase},
		{words: split(e.About + " " + string(e.Kind)), worth: inAbout},
		{words: split(e.Detail), worth: inDetail},
	}
	return x
}

func split(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(char rune) bool {
		return !unicode.IsLetter(char) && !unicode.IsNumber(char)
	})
}

// rank returns the places of the entries that match a query, the best first.
func rank(index []indexed, query string) (found []int) {
	query = strings.TrimSpace(query)
	words := split(query)
	whole := strings.Join(words, " ")
	telling := slices.DeleteFunc(slices.Clone(words), isFiller)
	if len(telling) == 0 {
		telling = words
	}
	gist := strings.Join(telling, " ")
	scores := make([]int, len(index))
	for place, x := range index {
		scores[place] = cmp.Or(x.wholeScore(whole, query), x.wholeScore(gist, query)/2, x.wordScore(telling))
		if scores[place] > 0 || query == "" {
			found = append(found, place)
		}
	}
	slices.SortStableFunc(found, func(a, b int) int { return cmp.Compare(scores[b], scores[a]) })
	return found
}

func (x indexed) wholeScore(whole, typed string) int {
	starts := func(text string) bool { return whole != "" && strings.HasPrefix(text, whole) }
	switch {
	case whole != "" && x.name == whole:
		return isName
	case whole != "" && slices.Contains(x.phrases, whole):
		return isPhrase
	case slices.Contains(x.keys, typed):
		return isKey
	case starts(x.name):
		return startsName
	case slices.ContainsFunc(x.phrases, starts):
		return startsPhrase
	}
	return 0
}

// wordScore adds up the words' matches. All must match, or else at least half, and by name or everyday phrase.
func (x indexed) wordScore(words []string) (total int) {
	matched, strong := 0, 0
	for _, word := range words {
		score := x.score(word)
		total += score
		if score > 0 {
			matched++
		}
		if score >= inPhrase {
			strong++
		}
	}
	if matched < len(words) && 2*strong < len(words) {
		return 0
	}
	return total * matched
}

func (x indexed) score(typed string) (best int) {
	const shortestInside = 2
	for _, f := range x.fields {
		for _, word := range f.words {
			switch {
			case word == typed || inflects(typed, word):
				best = max(best, 2*f.worth)
			case strings.HasPrefix(word, typed):
				best = max(best, f.worth)
			case f.worth >= inPhrase && oneSlipApart(typed, word):
				best = max(best, misspelt+f.worth/inName)
			}
		}
	}
	if len(typed) >= shortestInside && strings.Contains(x.name, typed) {
		return max(best, withinName)
	}
	return best
}

// inflects reports that a typed word is another with an ending.
func inflects(typed, word string) bool {
	const shortestStem = 3
	ending, ok := strings.CutPrefix(typed, word)
	return ok && len(word) >= shortestStem && slices.Contains([]string{"s", "es", "d", "ed", "ing"}, ending)
}

// oneSlipApart reports that two long words differ by a letter that is wrong, missing, extra or swapped with the next.
func oneSlipApart(a, b string) bool {
	const shortest = 5
	if min(len(a), len(b)) < shortest {
		return false
	}
	for a != "" && b != "" && a[0] == b[0] {
		a = a[1:]
		b = b[1:]
	}
	if a == "" || b == "" {
		return len(a)+len(b) <= 1
	}
	swapped := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	return swapped || a[1:] == b[1:] || a[1:] == b || a == b[1:]
}
