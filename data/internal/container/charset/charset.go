// Package charset guesses the encoding of text that is not valid UTF-8.
//
// Often only a header is not ASCII, which is too little for the detectors that
// count pairs of letters in prose. Here each encoding decodes the words in doubt,
// and a rough model of its script says how surprising the result is: −log₂ of its
// probability, in bits. The least surprising wins.
package charset

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
)

// Reading is one way to decode a text.
type Reading struct {
	// Name is the WHATWG name of the encoding, and Script what it makes of the text.
	Name, Script string
	// Example is the longest of the first words that are not ASCII.
	Example string
}

// bits measure surprise.
type bits = float64

const (
	asciiLetter bits = 4.5
	// unusual is what any encoding but the commonest must make up for.
	unusual bits = 3
	// impossible is a sequence of bytes that means nothing.
	impossible bits = 40
)

type candidate struct {
	name, script string
	encoding     encoding.Encoding
	prior        bits
	// surprise is that of the i-th character of a word, which is not ASCII.
	surprise func(word []rune, i int) bits
}

var candidates = []candidate{
	{name: "windows-1252", script: "Western European", encoding: charmap.Windows1252, surprise: western},
	{name: "windows-1251", script: "Cyrillic", encoding: charmap.Windows1251, prior: unusual, surprise: cyrillic},
	{name: "gbk", script: "Chinese", encoding: simplifiedchinese.GBK, prior: unusual, surprise: chinese},
	{name: "shift_jis", script: "Japanese", encoding: japanese.ShiftJIS, prior: unusual, surprise: kanaOrKanji},
	{name: "euc-kr", script: "Korean", encoding: korean.EUCKR, prior: unusual, surprise: hangul},
	{name: "utf-8", script: "UTF-8 with damage", encoding: unicode.UTF8, prior: unusual, surprise: anyCharacter},
}

// Guess returns the likeliest reading.
func Guess(raw []byte) Reading {
	words := doubtfulWords(raw)
	var best Reading
	var least bits
	for i, c := range candidates {
		decoded := c.decode(words)
		total := c.prior
		for _, word := range decoded {
			total += c.surpriseOf([]rune(word))
		}
		if i == 0 || total < least {
			least = total
			best = Reading{Name: c.name, Script: c.script, Example: example(decoded)}
		}
	}
	return best
}

func (c candidate) decode(words [][]byte) []string {
	decoder := c.encoding.NewDecoder()
	decoded := make([]string, len(words))
	for i, word := range words {
		decoded[i], _ = decoder.String(string(word)) // what is invalid becomes U+FFFD
	}
	return decoded
}

func (c candidate) surpriseOf(word []rune) (total bits) {
	const firstPrintable = 0xa0
	for i, r := range word {
		switch {
		case r < utf8.RuneSelf:
			total += asciiLetter
		case r < firstPrintable || r == utf8.RuneError:
			total += impossible
		default:
			total += c.surprise(word, i)
		}
	}
	return total
}

// doubtfulWords returns the first different words that are not ASCII. A word ends
// at a byte below @, which is part of no longer character in these encodings.
func doubtfulWords(raw []byte) (words [][]byte) {
	const enough, reach, longest = 300, 50_000, 200
	isHigh := func(c byte) bool { return c >= utf8.RuneSelf }
	seen := map[string]bool{}
	for looked := 0; looked < reach && len(words) < enough; looked++ {
		high := slices.IndexFunc(raw, isHigh)
		if high < 0 {
			break
		}
		start, end := high, high
		for start > 0 && raw[start-1] >= '@' && high-start < longest/2 {
			start--
		}
		for end < len(raw) && raw[end] >= '@' {
			end++
		}
		word := raw[start:min(end, start+longest)]
		raw = raw[end:]
		if !seen[string(word)] {
			seen[string(word)] = true
			words = append(words, word)
		}
	}
	return words
}

func example(words []string) (longest string) {
	const first, mostCharacters = 5, 20
	for _, word := range words[:min(len(words), first)] {
		if len(word) > len(longest) {
			longest = word
		}
	}
	characters := []rune(strings.TrimSpace(longest))
	return string(characters[:min(len(characters), mostCharacters)])
}

func anyCharacter([]rune, int) bits { return 7 }
