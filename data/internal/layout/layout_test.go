package layout

import (
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
)

// examples holds a table of each kind, by the recogniser's name.
var examples = map[string]string{
	datesAcross.name: ",2024-03-11,2024-03-12\nA,10,11\nB,20,21\n",
	undated.name:     "A,B\n0.01,-0.02\n-0.03,0.01\n",
	long.name:        "Date,Symbol,Open,Close\n2024-03-11,A,9,10\n2024-03-11,B,19,20\n",
	bars.name:        "Date,Symbol,Open,Close\n2024-03-11,A,9,10\n2024-03-12,A,10,11\n",
	wide.name:        "Date,LOW,NAV,A,B,C\n2024-03-11,1.5,2.5,3.5,4.5,5.5\n2024-03-12,1.6,2.6,3.6,4.6,5.6\n",
}

// A layout with no example fails here, and so does one that takes another's.
func TestEachLayoutRecognisesItsOwnExample(t *testing.T) {
	for _, want := range append([]recogniser{wide}, layouts...) {
		t.Run(want.name, func(t *testing.T) {
			file := account.New("t.csv")
			grid, err := container.Read(t.Context(), []byte(examples[want.name]), container.Options{}, file)
			if err != nil {
				t.Fatalf("its entry in examples: %v", err)
			}
			s, err := newSurvey(grid, "", file)
			if err != nil {
				t.Fatal(err)
			}
			if got, _ := recognise(s); got.name != want.name {
				t.Errorf("it is taken as %s", got.name)
			}
		})
	}
}
