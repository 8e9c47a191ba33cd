package data

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"riskscope/model/series"
)

// stamped writes the prices 100, 101 and so on at the given stamps.
func stamped(stamps []string) string {
	text := "Date,Close"
	for k, stamp := range stamps {
		text += fmt.Sprintf("\n%s,%d", stamp, 100+k)
	}
	return text
}

func zone(t *testing.T, name string) *time.Location {
	t.Helper()
	location, err := time.LoadLocation(name)
	if err != nil {
		t.Fatal(err)
	}
	return location
}

// Two days of hours, through the night on which New York's clocks go back.
func TestHoursJoinOnTheInstant(t *testing.T) {
	const hours = 48
	start := time.Date(2023, 11, 4, 12, 0, 0, 0, time.UTC)
	in := func(name, layout string) func(time.Time) string {
		return func(at time.Time) string { return at.In(zone(t, name)).Format(layout) }
	}
	spellings := map[string]func(time.Time) string{
		"york":    in("America/New_York", "2006-01-02 15:04:05-07:00"),
		"named":   in("America/New_York", "2006-01-02 3:04 PM MST"),
		"kolkata": in("Asia/Kolkata", "2006-01-02T15:04:05.000-0700"),
		"zulu":    in("UTC", time.RFC3339),
		"unix":    func(at time.Time) string { return strconv.FormatInt(at.Unix(), 10) },
	}
	t.Chdir(t.TempDir())
	for name, spell := range spellings {
		var stamps []string
		for k := range hours {
			stamps = append(stamps, spell(start.Add(time.Duration(k)*time.Hour)))
		}
		write(t, name+".csv", stamped(stamps))
	}
	for paths, first := range map[string]string{
		"york.csv":             "2023-11-04 08:00",
		"york.csv named.csv":   "2023-11-04 08:00",
		"kolkata.csv":          "2023-11-04 17:30",
		"kolkata.csv york.csv": "2023-11-04 12:00",
		".":                    "2023-11-04 12:00",
	} {
		set, err := Loader{}.Load(t.Context(), Source{Paths: strings.Fields(paths)})
		if err != nil {
			t.Fatal(err)
		}
		p := set.Panel
		if p.Rows() != hours || p.Dates[0].String() != first || p.Dates[hours-1]-p.Dates[0] != (hours-1)*3600 {
			t.Errorf("%s gives %s", paths, describe(p))
		}
	}

	write(t, "bare.csv", stamped([]string{"2023-11-04 12:00", "2023-11-04 13:00", "2023-11-04 14:00"}))
	set, err := Loader{}.Load(t.Context(), Source{Paths: []string{"zulu.csv", "bare.csv"}})
	if err != nil || !strings.Contains(strings.Join(set.Panel.Notes, " "), "bare have no known time zone") {
		t.Errorf("a file with no zone gives %v, %v", set, err)
	}
}

func TestAMarketKeepsItsHoursWhenTheClocksChange(t *testing.T) {
	stamps := []string{"2024-03-08 15:00-05:00", "2024-03-08 16:00-05:00", "2024-03-11 10:00-04:00"}
	p, err := readText(t, stamped(stamps), Options{})
	if err != nil || p.Dates[2].String() != "2024-03-11 10:00" || p.Notes != nil {
		t.Errorf("it gives %v, %v", p, err)
	}
}

func TestDailyStampsLandOnTheirDay(t *testing.T) {
	cases := map[string]struct {
		zone, dates string
		hour        int
		weekends    bool
		early       series.Date
		note        string
	}{
		"Paris":             {zone: "Europe/Paris", note: "Moved"},
		"Tokyo":             {zone: "Asia/Tokyo", note: "Moved"},
		"Kolkata":           {zone: "Asia/Kolkata", note: "Moved"},
		"London":            {zone: "Europe/London", note: "Moved"},
		"London, every day": {zone: "Europe/London", weekends: true, note: "Moved"},
		"Paris, every day":  {zone: "Europe/Paris", weekends: true, early: series.Day, note: "keep that date"},
		"Paris, as written": {zone: "Europe/Paris", dates: "ymd", early: series.Day, note: "keep that date"},
		"Chicago":           {zone: "America/Chicago"},
		"New York's close":  {zone: "America/New_York", hour: 16},
	}
	for name, c := range cases {
		var stamps []string
		var want []series.Date
		for day := 1; day < 50; day++ {
			at := time.Date(2024, 3, day, c.hour, 0, 0, 0, zone(t, c.zone))
			if c.weekends || at.Weekday() != time.Saturday && at.Weekday() != time.Sunday {
				stamps = append(stamps, at.UTC().Format(time.RFC3339))
				want = append(want, series.NewDate(2024, 3, day)-c.early)
			}
		}
		p, err := readText(t, stamped(stamps), Options{Dates: c.dates})
		if err != nil {
			t.Fatal(err)
		}
		notes := strings.Join(p.Notes, " ")
		if !slices.Equal(p.Dates, want) || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s gives %v, with the notes %q", name, p.Dates, notes)
		}
	}
}
