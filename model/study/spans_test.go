package study_test

import (
	"strings"
	"testing"
	"time"

	"riskscope/model/internal/testkit"
	"riskscope/model/series"
	"riskscope/model/study"
)

// returnsOn returns a study of one asset, with a return at each hour that is kept from 2016 to June 2020.
func returnsOn(keep func(time.Time) bool) *study.Study {
	panel := new(series.Panel)
	end := time.Date(2020, 7, 1, 0, 0, 0, 0, time.UTC)
	for at := time.Date(2016, 1, 1, 0, 0, 0, 0, time.UTC); at.Before(end); at = at.Add(time.Hour) {
		if keep(at) {
			panel.Dates = append(panel.Dates, series.Date(at.Unix()))
		}
	}
	panel.Series = []series.Series{{Name: "A", Kind: series.Returns, Values: testkit.Assets(1, 1, len(panel.Dates))[0]}}
	return study.New(panel)
}

func isWeekday(t time.Time) bool { return t.Weekday() != time.Saturday && t.Weekday() != time.Sunday }

func calendars() map[string]*study.Study {
	undated := series.Series{Name: "A", Kind: series.Returns, Values: testkit.Assets(1, 1, 50)[0]}
	return map[string]*study.Study{
		"stock":   returnsOn(func(t time.Time) bool { return t.Hour() == 0 && isWeekday(t) }),
		"coin":    returnsOn(func(t time.Time) bool { return t.Hour() == 0 }),
		"weekly":  returnsOn(func(t time.Time) bool { return t.Hour() == 0 && t.Weekday() == time.Friday }),
		"monthly": returnsOn(func(t time.Time) bool { return t.Hour() == 0 && t.AddDate(0, 0, 1).Day() == 1 }),
		"hourly":  returnsOn(func(t time.Time) bool { return t.Hour() >= 10 && t.Hour() < 17 && isWeekday(t) }),
		"undated": study.New(&series.Panel{Series: []series.Series{undated}}),
	}
}

func TestASpanIsCountedInTheDatasOwnPeriods(t *testing.T) {
	studies := calendars()
	// Each is what the setting then holds, or a part of the error.
	for data, spans := range map[string]map[string]string{
		"stock": {
			"horizon:10d": "10", "horizon:2w": "10", "window:3y": "756", "refit:1m": "21", "window:1.5Years": "378",
			"from:3y": "2017-07-01", "from:4m": "2020-03-01", "from:3d": "2020-06-26", "from:1w": "2020-06-24",
			"from:1y to:2018": "2018-01-01", "from:30y": "2016-01-01", "window:0.001m": "1000",
			"horizon:4h": "give a count of days", "horizon:5y": "1260 of the data's days; give from 1 to 1000",
		},
		"coin":    {"horizon:2w": "14", "window:1y": "365", "refit:1mo": "30"},
		"weekly":  {"horizon:2w": "2", "window:2y": "104", "refit:1q": "13", "horizon:10d": "give a count of weeks"},
		"monthly": {"window:3y": "36", "horizon:1q": "3", "from:1m": "2020-06-30", "horizon:10d": "count of months"},
		"hourly": {
			"horizon:4h": "4", "horizon:10d": "70", "window:1w": "35", "refit:120min": "2", "from:3d": "2020-06-26",
			"horizon:30m": "write 30min or 30mo", "horizon:90min": "give a count of hours",
		},
		"undated": {"horizon:10d": "has no dates", "from:3y": "has no dates"},
	} {
		for settings, want := range spans {
			q := ask(t, studies[data], settings)
			name, _, _ := strings.Cut(settings, ":")
			setting, _ := study.Lookup(name)
			_, err := q.Scope()
			isRefusal := strings.Contains(want, " ")
			if isRefusal && (err == nil || !strings.Contains(err.Error(), want)) {
				t.Errorf("%s on %s data gives %v; want %q", settings, data, err, want)
			}
			if got := setting.Text(q.Scenario); !isRefusal && (err != nil || got != want) {
				t.Errorf("%s on %s data is %s, %v; want %s", settings, data, got, err, want)
			}
		}
	}
}

func TestANumberReplacesASpan(t *testing.T) {
	if q := ask(t, market(2, 50), "horizon:2w horizon:3"); q.Horizon != 3 {
		t.Errorf("the horizon is %d", q.Horizon)
	}
}
