package layout

import (
	"fmt"
	"slices"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// examples holds a table of each kind, by the recogniser's name.
var examples = map[string]string{
	monthGrid.name:   "Year,Q1,Q2,Q3,Q4\n2023,1.5,-2.5,3.5,0.5\n",
	datesAcross.name: ",2024-03-11,2024-03-12\nA,10,11\nB,20,21\n",
	unnamedBars.name: "2024-03-11,10,12,9,11\n2024-03-12,11,12,8,9\n2024-03-13,9,13,9,12\n" +
		"2024-03-14,12,12,10,10\n2024-03-15,10,14,9,13\n",
	derived.name:    "A,B\n5,5\n-3,2\n4,6\n-2,4\n7,11\n-1,10\n",
	withVolume.name: tradedDays(),
	withTotal.name:  "A,B,Sum\n5,1,6\n-3,2,-1\n4,-6,-2\n-2,4,2\n7,-3,4\n-1,-2,-3\n",
	undated.name:    "A,B\n0.01,-0.02\n-0.03,0.01\n",
	long.name:       "Date,Symbol,Open,Close\n2024-03-11,A,9,10\n2024-03-11,B,19,20\n",
	bars.name:       "Date,Symbol,Open,Close\n2024-03-11,A,9,10\n2024-03-12,A,10,11\n",
	wide.name:       "Date,LOW,NAV,A,B,C\n2024-03-11,1.5,2.5,3.5,4.5,5.5\n2024-03-12,1.6,2.6,3.6,4.6,5.6\n",
}

// A layout with no example fails here, and so does one that takes another's.
func TestEachLayoutRecognisesItsOwnExample(t *testing.T) {
	names := []string{wide.name}
	for _, layout := range turners {
		names = append(names, layout.name)
	}
	for _, layout := range layouts {
		names = append(names, layout.name)
	}
	for _, want := range names {
		t.Run(want, func(t *testing.T) {
			file := account.New("t.csv")
			grid, err := container.Read(t.Context(), []byte(examples[want]), container.Options{}, file)
			if err != nil {
				t.Fatalf("its entry in examples: %v", err)
			}
			if _, err := Read(t.Context(), grid, Options{}, file, func(float64) {}); err != nil {
				t.Fatal(err)
			}
			at := slices.IndexFunc(file.Decisions, func(d account.Decision) bool { return d.Aspect == "layout" })
			if got := file.Decisions[at].Choice; got != want {
				t.Errorf("it is taken as %s", got)
			}
		})
	}
}

func tradedDays() string {
	text := "Date,A,B"
	for day := 1; day <= 28; day++ {
		text += fmt.Sprintf("\n2024-03-%02d,50.%d,%d", day, day%7, 1000+700*(day%3))
	}
	return text
}
