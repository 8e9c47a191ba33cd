package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The surprise of a letter or a sign, and of the company that it keeps.
const (
	commonLetter bits = 4
	usualLetter  bits = 5.5
	rareLetter   bits = 9
	commonSign   bits = 6
	rareSign     bits = 14
	outOfPlace   bits = 7
)

// commonSigns occur in both Windows-1252 and Windows-1251.
const commonSigns = "\u00a0€£¥°§©®™«»‘’“”„–—…·•№"

// at returns a character of a word, or a space beyond its ends.
func at(word []rune, i int) rune {
	if i < 0 || i >= len(word) {
		return ' '
	}
	return word[i]
}

func isPlainLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isOtherLetter(r rune) bool { return r >= utf8.RuneSelf && unicode.IsLetter(r) }

// penalty is outOfPlace for each fault that is found.
func penalty(faults ...bool) (total bits) {
	for _, found := range faults {
		if found {
			total += outOfPlace
		}
	}
	return total
}

func sign(word []rune, i int) bits {
	if !strings.ContainsRune(commonSigns, word[i]) {
		return rareSign
	}
	before := at(word, i-1)
	crowded := before >= utf8.RuneSelf && !unicode.IsSpace(before) && !unicode.IsSpace(word[i])
	// Shift-JIS has its kanji here: one of these signs, and then what looks like a letter.
	splitsWord := isPlainLetter(before) && at(word, i+1) != ' ' && strings.ContainsRune("‘“”•", word[i])
	closesNothing := i == 0 && len(word) > 1 && strings.ContainsRune("’”", word[i])
	return commonSign + penalty(crowded, splitsWord, closesNothing)
}

func capitalAfterSmall(word []rune, i int) bool {
	return unicode.IsUpper(word[i]) && unicode.IsLower(at(word, i-1))
}

// western expects accents to stand among plain letters, and at most two together.
func western(word []rune, i int) bits {
	if !unicode.IsLetter(word[i]) {
		return sign(word, i)
	}
	letter := rareLetter
	if strings.ContainsRune("àáâãäåæçèéêíñóôõöøúüßº", unicode.ToLower(word[i])) {
		letter = usualLetter
	}
	before, after := at(word, i-1), at(word, i+1)
	amongAccents := len(word) > 1 && !isPlainLetter(before) && !isPlainLetter(after)
	return letter + penalty(capitalAfterSmall(word, i), amongAccents)
}

// cyrillic expects words of its own letters, in one case, that can be pronounced.
func cyrillic(word []rune, i int) bits {
	if !unicode.IsLetter(word[i]) {
		return sign(word, i)
	}
	small := unicode.ToLower(word[i])
	letter := rareSign
	switch {
	case strings.ContainsRune("оеаинтсрвлк", small):
		letter = commonLetter
	case strings.ContainsRune("мдпуяыьгзбчйхцфі", small):
		letter = usualLetter
	case strings.ContainsRune("жшющэъёїє", small):
		letter = rareLetter
	}
	before, after := at(word, i-1), at(word, i+1)
	besideLatin := isPlainLetter(before) || isPlainLetter(after)
	smallAfterCapitals := unicode.IsLower(word[i]) && unicode.IsUpper(before) && unicode.IsUpper(at(word, i-2))
	cannotLead := !isOtherLetter(before) && strings.ContainsRune("ъыь", small)
	return letter + penalty(capitalAfterSmall(word, i), smallAfterCapitals, besideLatin, cannotLead)
}
