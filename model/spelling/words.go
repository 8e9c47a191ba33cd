package spelling

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// monthStems holds how each month's name starts, without accents, in English,
// German, French, Spanish, Portuguese, Italian and Polish. The first match counts.
var monthStems = [12][]string{
	{"jan", "ene", "gen", "sty"},
	{"feb", "fev", "lut"},
	{"mar", "mrz"},
	{"apr", "avr", "abr", "kwi"},
	{"may", "mai", "mag", "maj"},
	{"jun", "juin", "giu", "cze"},
	{"jul", "juil", "lug", "lip"},
	{"aug", "aou", "ago", "sie"},
	{"sep", "set", "wrz"},
	{"oct", "okt", "out", "ott", "paz"},
	{"nov", "lis"},
	{"dec", "dez", "dic", "gru"},
}

// monthOf returns the month that a word names, from 1, or 0.
func monthOf(word []byte) int {
	const shortest, longest = 3, 14 // in bytes
	if len(word) < shortest || len(word) > longest {
		return 0
	}
	plain := strings.Map(lowerLetter, norm.NFD.String(string(word))) // NFD sets the accents apart
	for i, stems := range monthStems {
		for _, stem := range stems {
			if strings.HasPrefix(plain, stem) {
				return i + 1
			}
		}
	}
	return 0
}

// lowerLetter is a mapping that keeps the letters alone, in lower case.
func lowerLetter(c rune) rune {
	if !unicode.IsLetter(c) {
		return -1
	}
	return unicode.ToLower(c)
}

// fillers may stand in a date without meaning.
var fillers = bytes.Fields([]byte(`st nd rd th de of r 年 月 日 mon tue wed thu fri sat sun
	monday tuesday wednesday thursday friday saturday sunday`))

func isFiller(word []byte) bool {
	return slices.ContainsFunc(fillers, func(filler []byte) bool { return bytes.EqualFold(word, filler) })
}

// isDesignator reports the letters of 2024-03-13T16:30Z and of 2024M03.
func isDesignator(word []byte) bool {
	return len(word) == 1 && (word[0] == 'T' || word[0] == 'Z' || word[0] == 'M')
}
