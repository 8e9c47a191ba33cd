package holdings

import (
	"slices"
	"strings"
	"unicode"

	"riskscope/data/internal/cells"
)

var (
	// soldShort marks a folded title, whatever else it says.
	soldShort = anyOf(`soldshort soldnotyetpurchased written(call|put)?options options?written leerverkauf
		ventes?adecouvert positions?courtes? posicion(es)?cortas? 空头 融券`)
	shortWord = anyOf(`^shorts?$ ^shortposition(s|en)?$`)
	longWord  = anyOf(`^longs?$ ^longposition(s|en)?$ ^longues?$ ^largas?$ ^多头`)
	// besideSide are the other words that a title may have. "Short Term" and "Short Bonds" are no sides.
	besideSide = anyOf(`^(positions?|positionen|posicion(es)?|holdings?|securities|investments?|sales?|book|side|held)$
		^(common|preferred|stocks?|shares|equity|equities|etfs?|options?|futures|portfolio|open|continued|of|in)$
		^(market|value|exposure|aktien)$`)
)

// namesSide reports a title or a total that has a side's word, and no word that gives it another sense.
func namesSide(text string, isSide func(string) bool) bool {
	words := slices.DeleteFunc(wordsOf(text), func(word string) bool {
		return !strings.ContainsFunc(word, unicode.IsLetter) || totalWord.MatchString(word)
	})
	isOther := func(word string) bool { return !isSide(word) && !besideSide.MatchString(word) }
	return slices.ContainsFunc(words, isSide) && !slices.ContainsFunc(words, isOther)
}

func namesShorts(text string) bool {
	return !isSentence(text) && soldShort.MatchString(fold(text)) || namesSide(text, shortWord.MatchString)
}

func namesLongs(text string) bool { return namesSide(text, longWord.MatchString) }

// isSideTotal reports "Total Long" and "Total securities sold short".
func isSideTotal(name string) bool {
	return mentionsTotal(name) && (namesShorts(name) || namesLongs(name))
}

// isSameButForSide takes "Long Positions" and "Short Positions" as one heading.
func isSameButForSide(a, b string) bool {
	isSide := func(text string) bool { return namesLongs(text) || namesShorts(text) }
	return isSameHeading(a, b) || isSide(a) && isSide(b)
}

// texts returns the cells that are words.
func (r row) texts() []string {
	return slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return classify(cell) != cells.Words })
}

// caption returns the text of a row that has only one, or the first heading of a header, or a title before a remark.
func (r row) caption() string {
	texts := r.texts()
	isAmount := func(text string) bool { return roleOf(text).isAmount() }
	isHeading := len(texts) > 1 && strings.Contains(texts[0], " ") && slices.ContainsFunc(texts, isAmount)
	if len(texts) == 1 || isHeading || r.isTitleWithRemark() {
		return texts[0]
	}
	return ""
}

// isAnswered reports a label with its value in the next cell, as in "Short positions, none".
func (r row) isAnswered() bool {
	return len(r.cells) > 1 && fold(r.cells[1]) != "" && !strings.HasPrefix(fold(r.cells[1]), "asof")
}

// isTitleWithRemark reports a side's title in the first cell, with a date's remark or one that stands apart.
func (r row) isTitleWithRemark() bool {
	if r.isAnswered() || classify(r.at(0)) != cells.Words {
		return false
	}
	isSide := namesLongs(r.at(0)) || namesShorts(r.at(0))
	return isSide && !slices.ContainsFunc(rolesOf(r)[1:], role.isAmount)
}

// shortTitle says that a row stands below a title such as "Short Positions".
type shortTitle struct {
	line int // of the title, or 0 for none
	// isDoubtful says that something between them may have ended the short positions.
	isDoubtful bool
}

// markShortTitles tells each row of the title of short positions that it stands below.
func markShortTitles(rows []row, assets *Assets) {
	for i := 0; i < len(rows); i++ {
		title := rows[i]
		saysNone := title.isAnswered() && title.at(1) == ""
		if title.count(cells.Number) > 0 || saysNone {
			continue
		}
		if text := title.caption(); namesShorts(text) && !mentionsTotal(text) && assets.Find(text) == "" {
			i += markBelow(title, rows[i+1:], assets)
		}
	}
}

// markBelow marks the rows down to the next title or total of a side, and returns how many they are. Any other title,
// total or gap leaves those after it in doubt, unless the short positions have subtitles or a total of their own.
func markBelow(title row, below []row, assets *Assets) int {
	below, isClosed := untilNextSide(below, assets)
	var hasBegun, hasSubtitles, isBroken bool
	for i, r := range below {
		isText := r.count(cells.Number) == 0
		hasSubtitles = hasSubtitles || !hasBegun && isText && len(r.texts()) == 1
		isBreak := !hasSubtitles && (isText || r.apart || mentionsTotal(r.caption())) || isTotalName(r.caption())
		isBroken = isBroken || hasBegun && isBreak
		hasBegun = hasBegun || !isText
		below[i].short = shortTitle{line: title.line, isDoubtful: isBroken && !isClosed}
	}
	return len(below)
}

// untilNextSide returns the rows before a side's title or total, and whether that is the total of the short positions.
func untilNextSide(rows []row, assets *Assets) (before []row, isClosed bool) {
	for i, r := range rows {
		text := r.caption()
		if isSideTotal(text) {
			return rows[:i], namesShorts(text)
		}
		if r.count(cells.Number) == 0 && assets.Find(text) == "" && (namesLongs(text) || namesShorts(text)) {
			return rows[:i], false
		}
	}
	return rows, false
}
