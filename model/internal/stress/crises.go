package stress

import (
	"strings"
	"time"

	"riskscope/model/series"
	"riskscope/model/spelling"
)

// Crisis is a well-known fall of the markets, by the first and last day of the fall in US shares.
type Crisis struct {
	Name     string
	From, To series.Date
}

// Crises lists them by date.
var Crises = []Crisis{
	crisis("Black Monday", "1987-10-14", "1987-10-19"),
	crisis("Gulf War", "1990-07-17", "1990-10-11"),
	crisis("Bond rout", "1994-02-03", "1994-04-04"),
	crisis("Asian crisis", "1997-10-08", "1997-10-27"),
	crisis("Russia, LTCM", "1998-07-20", "1998-08-31"),
	crisis("Dot-com bust", "2000-03-27", "2002-10-09"),
	crisis("September 11", "2001-09-11", "2001-09-21"),
	crisis("Credit crisis", "2007-10-10", "2009-03-09"),
	crisis("Lehman", "2008-09-15", "2008-10-10"),
	crisis("Greek debt", "2010-04-26", "2010-07-02"),
	crisis("US downgrade", "2011-07-25", "2011-10-03"),
	crisis("Taper tantrum", "2013-05-22", "2013-06-24"),
	crisis("Yuan devalued", "2015-08-11", "2015-08-25"),
	crisis("Brexit vote", "2016-06-24", "2016-06-27"),
	crisis("VIX spike", "2018-01-29", "2018-02-08"),
	crisis("Late 2018", "2018-09-21", "2018-12-24"),
	crisis("COVID-19", "2020-02-20", "2020-03-23"),
	crisis("Rate rises", "2022-01-04", "2022-10-12"),
	crisis("Tariffs", "2025-04-03", "2025-04-08"),
}

func crisis(name, from, to string) Crisis {
	day := func(text string) series.Date {
		t, _ := time.Parse(time.DateOnly, text) // a test checks the list
		return series.Date(t.Unix())
	}
	return Crisis{Name: name, From: day(from), To: day(to)}
}

// Find returns the one crisis that has a word starting with the text, in any case.
func Find(text string) (found Crisis, ok bool) {
	const fewestLetters = 3
	matches := 0
	for _, c := range Crises {
		if strings.Contains(" "+strings.ToLower(c.Name), " "+strings.ToLower(text)) {
			found = c
			matches++
		}
	}
	return found, matches == 1 && len(text) >= fewestLetters
}

// Hint offers the word of a crisis's name that some text may be a misspelling of.
func Hint(text string) string {
	var words []string
	for _, c := range Crises {
		words = append(words, strings.Fields(c.Name)...)
	}
	if strings.ContainsAny(text, "0123456789") { // a faulty date
		return ""
	}
	return spelling.Hint(text, words)
}
