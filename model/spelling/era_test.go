package spelling

import "testing"

func TestYearsOfAnEra(t *testing.T) {
	cases := map[string]string{
		"R6.1.2": "2024-01-02", "R06/01/02": "2024-01-02", "令和6年1月2日": "2024-01-02",
		"令和元年5月1日": "2019-05-01", "H31.4.30": "2019-04-30", "H1.1.8": "1989-01-08", "S64.1.7": "1989-01-07",
		"113/06/19": "2024-06-19", "100年1月3日": "2011-01-03", "113/06/19 13:30": "2024-06-19 13:30",
		"13.03.2024 r.": "2024-03-13",
	}
	for text, want := range cases {
		stamp, read := Date([]byte(text))
		if got, exists := stamp.In("dmy"); !read || !exists || got.String() != want {
			t.Errorf("%q is %s (%v, %v), want %s", text, got, read, exists, want)
		}
	}
	for _, text := range []string{
		"X6.1.2", "r6.1.2", "th6.1.2", "R0.1.2", "H32.1.2", "S65.1.2", "H1 2024", "H1 1 2024", "R2024.1.2",
		"101.05", "101.25.3", "999/01/02", "013/01/02",
	} {
		if _, read := Date([]byte(text)); read {
			t.Errorf("%q is read as a date", text)
		}
	}
}
