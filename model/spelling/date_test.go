package spelling

import "testing"

func TestDates(t *testing.T) {
	cases := map[string][]string{
		"2024-03-13": {
			"2024-03-13", "13/03/2024", "13.3.24", "13 März 2024", "March 13th, 2024", "Wed, 13 Mar 2024",
			"13 de marzo de 2024", "2024-03-13T00:00:00-05:00",
		},
		"2024-03-13 16:30": {"2024-03-13T16:30:00Z", "13/03/2024 4:30 PM", "20240313 163000"},
		"2024-03-01":       {"2024-03", "Mar 2024", "2024M03", "Mar-24"},
		"2024-07-01":       {"2024Q3"},
		"1987-10-19":       {"19-Oct-87"},
	}
	for want, texts := range cases {
		for _, text := range texts {
			stamp, read := Date([]byte(text))
			if got, exists := stamp.In("dmy"); !read || !exists || got.String() != want {
				t.Errorf("%q is %s (%v, %v), want %s", text, got, read, exists, want)
			}
		}
	}
}

func TestNumericDates(t *testing.T) {
	cases := []struct{ text, date, form string }{
		{text: "20240313", date: "2024-03-13", form: "YYYYMMDD"},
		{text: "202403", date: "2024-03-01", form: "YYYYMM"},
		{text: "2024.03", date: "2024-03-01", form: "YYYY.MM"},
		{text: "2024.1", date: "2024-10-01", form: "YYYY.MM"},
		{text: "2024", date: "2024-01-01", form: "years"},
		{text: "202403131630", date: "2024-03-13 16:30", form: "YYYYMMDDhhmmss"},
		{text: "20240313163000", date: "2024-03-13 16:30", form: "YYYYMMDDhhmmss"},
		{text: "45364", date: "2024-03-13", form: "Excel serial numbers"},
		{text: "45364.6875", date: "2024-03-13 16:30", form: "Excel serial numbers"},
		{text: "1710288000", date: "2024-03-13", form: "Unix time, in UTC"},
		{text: "1710288000000", date: "2024-03-13", form: "Unix time, in UTC"},
		{text: "1710288000000000000", date: "2024-03-13", form: "Unix time, in UTC"},
	}
	for _, c := range cases {
		stamp, form := NumericDate([]byte(c.text))
		if got, ok := stamp.In("dmy"); !ok || got.String() != c.date || form != c.form {
			t.Errorf("%s is %s as %q, want %s as %q", c.text, got, form, c.date, c.form)
		}
	}
	for _, text := range []string{"", "101.5", "2024.13", "2024.5", "-20240313", "20241313", "2024%"} {
		if _, form := NumericDate([]byte(text)); form != "" {
			t.Errorf("%q is read as %s", text, form)
		}
	}
}

func TestAnOrderMustGiveARealDate(t *testing.T) {
	cases := []struct{ text, order string }{
		{text: "13/03/2024", order: "mdy"},
		{text: "13/03/2024", order: "ymd"},
		{text: "31/02/2024", order: "dmy"},
		{text: "01/02/2024", order: ""},
	}
	for _, c := range cases {
		stamp, read := Date([]byte(c.text))
		if got, exists := stamp.In(c.order); !read || exists {
			t.Errorf("%s in the order %q is %s (read: %v)", c.text, c.order, got, read)
		}
	}
}

func TestWhatAStampLeavesOpen(t *testing.T) {
	cases := []struct {
		text           string
		settled, short bool
	}{
		{text: "2024-03-13", settled: true},
		{text: "03/2024", settled: true},
		{text: "01/02/2024"},
		{text: "01/02/24", short: true},
	}
	for _, c := range cases {
		stamp, _ := Date([]byte(c.text))
		if _, short := stamp.ShortYear(); stamp.Settled() != c.settled || short != c.short {
			t.Errorf("%s: settled %v, short %v", c.text, stamp.Settled(), short)
		}
	}
}

func TestClocks(t *testing.T) {
	for text, want := range map[string]int{"0:01": 60, "12:00 AM": 0, "12:00 pm": 43200, "1:00:05.25+02:00": 3605} {
		if got, ok := Clock([]byte(text)); !ok || got != want {
			t.Errorf("%q is %d (%v), want %d", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "1630", ":30", "24:00", "9:75", "9:30,5"} {
		if got, ok := Clock([]byte(text)); ok {
			t.Errorf("%q is read as %d", text, got)
		}
	}
}
