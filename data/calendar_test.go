package data

import (
	"fmt"
	"strings"
	"testing"
)

// newestFirst dates four closes, given the text of 11 to 14 March with a verb for the day.
func newestFirst(heading, date string) string {
	text := heading + ",AAA\n"
	for k, price := range []string{"1100.5", "1099.75", "1102.25", "1101.5"} {
		text += fmt.Sprintf(date, 14-k) + "," + price + "\n"
	}
	return text
}

func TestDatesInAnEraAreReadAndReported(t *testing.T) {
	for date, calendar := range map[string]string{"113/03/%d": "Minguo", "R6.3.%d": "Japanese"} {
		got, file, err := readPanel(t.Context(), "t.csv", []byte(newestFirst("", date)), Options{}, ignoreProgress)
		if err != nil {
			t.Fatal(date, err)
		}
		if describe(got.Panel) != fourDays+" AAA "+closes || !strings.Contains(fmt.Sprint(file.Decisions), calendar) {
			t.Errorf("%s gives %s, by %v", date, describe(got.Panel), file.Decisions)
		}
	}
	_, err := readText(t, "Date,AAA\n99/12/30,10\n99/12/31,11\n100/01/03,12\n", Options{})
	wantError(t, err, "line 2", "two digits", "YYYY-MM-DD")
}

func TestWhatLooksLikeDatesIsNeverDroppedSilently(t *testing.T) {
	for _, heading := range []string{"Date", "When", ""} {
		for _, date := range []string{"X6.3.%d", "777/03/%d"} {
			_, err := readText(t, newestFirst(heading, date), Options{})
			wantError(t, err, "line 2, column 1", "is not a date", "YYYY-MM-DD")
		}
	}
	for date, noted := range map[string]bool{"2024-W%d": true, "path %d": false} {
		p, err := readText(t, newestFirst("When", date), Options{})
		if err != nil {
			t.Fatal(date, err)
		}
		if strings.Contains(fmt.Sprint(p.Notes), "counts as the oldest") != noted {
			t.Errorf("%s has the notes %q", date, p.Notes)
		}
	}
}

func TestMissingDatesGetANote(t *testing.T) {
	const rest = "2024-03-12,10.25\n2024-03-13,10.75\n2024-03-14,10.5\n"
	for text, want := range map[string]string{
		"Date,AAA\nopening,10.5\n" + rest:   "Left out line 2",
		"Date,AAA\n,10.5\n" + rest:          "Left out line 2",
		"Date,AAA\nCode,7203\n" + rest:      "[]",
		"Date,AAA\n,10.5\n,10.25\n,10.75\n": "no dates in column 1",
	} {
		p, err := readText(t, text, Options{})
		if err != nil {
			t.Fatal(text, err)
		}
		if !strings.Contains(fmt.Sprint(p.Notes), want) {
			t.Errorf("%q has the notes %q, want %q", text, p.Notes, want)
		}
	}
}
