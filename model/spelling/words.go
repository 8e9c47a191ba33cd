package spelling

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// monthStems holds how each month's name starts, without accents, in English,
// German, French, Spanish, Portuguese, Italian, Polish, Dutch, Turkish, Russian
// and Chinese. The first match counts.
var monthStems = [12][]string{
	{"jan", "ene", "gen", "sty", "oca", "янв", "一月"},
	{"feb", "fev", "lut", "subat", "фев", "二月"},
	{"mar", "mrz", "maa", "mrt", "мар", "三月"},
	{"apr", "avr", "abr", "kwi", "nis", "апр", "四月"},
	{"may", "mai", "mag", "maj", "mei", "маи", "мая", "五月"},
	{"jun", "juin", "giu", "cze", "haz", "июн", "六月"},
	{"jul", "juil", "lug", "lip", "tem", "июл", "七月"},
	{"aug", "aou", "ago", "sie", "agu", "авг", "八月"},
	{"sep", "set", "wrz", "eyl", "сен", "九月"},
	{"oct", "okt", "out", "ott", "paz", "eki", "окт", "十月"},
	{"nov", "lis", "kas", "ноя", "十一月"},
	{"dec", "dez", "dic", "gru", "ara", "дек", "十二月"},
}

// monthOf returns the month that a word names, from 1, or 0.
func monthOf(word []byte) int {
	const shortest, longest = 3, 16 // in bytes
	if len(word) < shortest || len(word) > longest {
		return 0
	}
	plain := strings.Map(lowerLetter, norm.NFD.String(string(word))) // NFD sets the accents apart
	// This is the Turkish February, but as a stem it would take in "Subtotal".
	if plain == "sub" {
		return 2
	}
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

// fillers may follow a part of a date without meaning.
var fillers = bytes.Fields([]byte(`st nd rd th de of r г 年 月 日 년 월 일`))

// weekdays may stand anywhere in a date.
var weekdays = bytes.Fields([]byte(`mon tue wed thu fri sat sun
	monday tuesday wednesday thursday friday saturday sunday`))

func isAmong(words [][]byte, word []byte) bool {
	return slices.ContainsFunc(words, func(known []byte) bool { return bytes.EqualFold(word, known) })
}

// isDesignator reports the letters of 2024-03-13T16:30Z and of 2024M03.
func isDesignator(word []byte) bool {
	return len(word) == 1 && (word[0] == 'T' || word[0] == 'Z' || word[0] == 'M')
}
