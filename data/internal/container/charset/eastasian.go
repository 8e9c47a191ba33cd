package charset

import (
	"strings"
	"unicode"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// The surprise of a character of two bytes is about log₂ of how many are as likely.
const (
	kana        bits = 7.5
	frequent    bits = 9.5
	punctuation bits = 11
	everyday    bits = 14.5
	obscure     bits = 19
)

// repertoire is the characters of a national standard, which puts the everyday ones in a block of their own.
type repertoire struct {
	encoding encoding.Encoding
	frequent string
	// The everyday characters have codes from first to last, with no second byte below lowestSecond.
	first, last  int
	lowestSecond byte
}

var (
	// gb2312 has the everyday hanzi as its level 1.
	gb2312 = repertoire{
		encoding: simplifiedchinese.GBK, frequent: frequentHanzi, first: 0xb0a1, last: 0xd7f9, lowestSecond: 0xa1,
	}
	// jisX0208 has the everyday kanji as its level 1.
	jisX0208 = repertoire{encoding: japanese.ShiftJIS, frequent: frequentKanji, first: 0x889f, last: 0x9872}
	// ksX1001 has the 2,350 syllables that are in use.
	ksX1001 = repertoire{
		encoding: korean.EUCKR, frequent: frequentHangul, first: 0xb0a1, last: 0xc8fe, lowestSecond: 0xa1,
	}
)

func (s repertoire) surprise(word []rune, i int) bits {
	r := word[i]
	insideLatin := penalty(isPlainLetter(at(word, i-1)) && isPlainLetter(at(word, i+1)))
	switch {
	case strings.ContainsRune(s.frequent, r):
		return frequent + insideLatin
	case isWideSign(r):
		return punctuation
	case s.isEveryday(r):
		return everyday + insideLatin
	}
	return obscure + insideLatin
}

func (s repertoire) isEveryday(r rune) bool {
	pair, err := s.encoding.NewEncoder().String(string(r))
	if err != nil || len(pair) != 2 {
		return false
	}
	code := int(pair[0])<<8 | int(pair[1])
	return code >= s.first && code <= s.last && pair[1] >= s.lowestSecond
}

// isWideSign reports East Asian punctuation, and the full-width forms of ASCII.
func isWideSign(r rune) bool {
	return strings.ContainsRune("\u3000、。・「」【】￥￦※△▲▼㈜", r) || r >= '！' && r <= '～'
}

func chinese(word []rune, i int) bits { return gb2312.surprise(word, i) }

func hangul(word []rune, i int) bits { return ksX1001.surprise(word, i) }

// isNarrowKana reports a katakana of one byte. Most bytes of the other encodings would read as one.
func isNarrowKana(r rune) bool { return r >= 'ｦ' && r <= 'ﾟ' }

func kanaOrKanji(word []rune, i int) bits {
	r := word[i]
	switch {
	case isNarrowKana(r):
		return narrowKana(at(word, i-1), r)
	case r == 'ー' || unicode.In(r, unicode.Hiragana, unicode.Katakana):
		return kana
	}
	return jisX0208.surprise(word, i)
}

// narrowKana expects a run of them, in which a mark or a small vowel follows a letter that takes it.
func narrowKana(before, r rune) bits {
	const letter, mark = 6.5, 2
	takes := func(letters string) bits { return 2 * penalty(!strings.ContainsRune(letters, before)) }
	switch {
	case r == 'ﾞ':
		return mark + takes("ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ")
	case r == 'ﾟ':
		return mark + takes("ﾊﾋﾌﾍﾎ")
	case r >= 'ｧ' && r <= 'ｮ':
		return mark + takes("ｳｷｼﾁﾂﾃﾄﾆﾋﾌﾐﾘﾞﾟ")
	}
	return letter + penalty(!isNarrowKana(before))
}
