package prompt

import (
	"testing"

	"riskscope/ui/internal/terminal"
)

func TestPastedColumnsBecomeAList(t *testing.T) {
	for paste, want := range map[string]string{
		"A\t0.6\nB\t0.4\n":                         "A=0.6,B=0.4",
		"Ticker\tWeight\r\nA\t60%\r\nB\t40 %\r\n":  "A=60%,B=40%",
		"A\t60\rB\t\rC\t40\rTotal\t100":            "A=60,C=40",
		"A\t12,5\nB\t1,250\nC\t1.000,5":            "A=12.5,B=1.250,C=1000.5",
		"A\t$1,250\nB\t(2,000.50)":                 "A=1250,B=-2000.50",
		"Weight\n60\n40":                           "60,40",
		"Berkshire, B\t1\n3M\t2":                   `"Berkshire, B=1",3M=2`,
		"A\t1\nB\tlots":                            "A=1,B=lots",
		"A=1\nB=2":                                 "A=1,B=2",
		"Ticker\tWeight\tPrice\nA\t1\t90\nB\t2\t7": "",
	} {
		got, err := amountList(terminal.Cells(paste))
		if got != want || (err != nil) != (want == "") {
			t.Errorf("%q gives %q, %v; want %q", paste, got, err, want)
		}
	}
}
