package study_test

import (
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"riskscope/model/study"
)

func typeIn(name, text string) (study.Scenario, study.Setting, error) {
	setting, _ := study.Lookup(name)
	s, err := setting.Apply(study.Defaults(), text)
	return s, setting, err
}

// spellings gives, for each setting, what may be typed and how the setting then writes it.
var spellings = map[string]map[string]string{
	"alpha":    {"0,975": "0.975", "97,5": "0.975", "97,5 %": "0.975"},
	"delta":    {"0,05": "0.05"},
	"notional": {"$1,000,000": "1000000", "1MM": "1000000", "€250.000": "250000", "250.000": "250"},
	"window":   {"3 years": "3y", "1,5y": "1.5y", "1k": "1000"},
	"draws":    {"1,000": "1000"},
	"limit":    {"2,5%": "0.025", "$50k": "50000"},
	"measure":  {"wang:1,5": "wang:1.5", "mix:0,9=0,5;0,99=50%": "mix:0.9=0.5,0.99=0.5"},
	"sd-range": {"1,5": "1,5", "0,8%,1,5%": "0.008,0.015", "1% to 2%": "0.01,0.02", "1,000, 2,500": "1000,2500"},
	"trust":    {"30/70": "30,70", "0,3; 0,7": "0.3,0.7"},
	"expert":   {"0,99=4,5%": "0.99=0.045", "99%=$40,000, 95%=$30,500": "0.99=40000,0.95=30500"},
	"shock":    {"-10,5%": "-0.105", "a -20%, b 5%": "a=-0.2,b=0.05", "-1,500": "-1500", "-5%,A=1%": "-0.05,A=0.01"},
	"assets":   {"A\nB C\n": "A,B C", `"Apple, Inc.", B`: `"Apple, Inc.",B`, "A,\nB": "A,B"},
	"groups":   {"A\tTech\nB\tOil, gas": `A=Tech,"B=Oil, gas"`, `"Apple, Inc."=Tech`: `"Apple, Inc.=Tech"`},
	"split":    {"Sep 15, 2008, 13/01/2005": "2005-01-13,2008-09-15", "2008,2009": "2008-01-01,2009-01-01"},
	"volatility": {
		"+50%": "1.5", "-20%": "0.8", "150%": "1.5", "+2": "2", "1,5": "1.5", "2x": "2",
		"A=+14%,B=2": "A=1.14,B=2", "A +12,5%": "A=1.125",
	},
	"from": {
		"15/09/2008": "2008-09-15", "9/15/2008": "2008-09-15", "2019/09/15": "2019-09-15", "15.9.2008": "2008-09-15",
		"15 sep 2008": "2008-09-15", "September 15, 2008": "2008-09-15", "15-Sep-08": "2008-09-15",
		"20080915": "2008-09-15", "03/03/2019": "2019-03-03", "Sep 2008": "2008-09-01", "9/15/08": "2008-09-15",
	},
	"to": {
		"Sep 2008": "2008-09-30", "02/2008": "2008-02-29", "2008q3": "2008-09-30", "2008": "2008-12-31",
		"1 Sep 2008": "2008-09-01", "2008/9/1": "2008-09-01", "200809": "2008-09-30",
	},
	"weights": {
		"60/40": "60,40", "60 40": "60,40", "60%/40%": "0.6,0.4", "0,6;0,4": "0.6,0.4", "33,3/66,7": "33.3,66.7",
		"0,6,0,4": "0,6,0,4", "1,500": "1,500", "600,000, 400,000": "600000,400000",
		"$600,500, $400,250":        "600500,400250",
		"aapl 60%, msft 40%":        "aapl=0.6,msft=0.4",
		"aapl 60 % msft 40 %":       "aapl=0.6,msft=0.4",
		"60% aapl, 40% msft":        "aapl=0.6,msft=0.4",
		"A: 60; B: 40":              "A=60,B=40",
		"A=1 B=-2":                  "A=1,B=-2",
		"A=0,6,B=0,4":               "A=0.6,B=0.4",
		"A=$1,000,B=2MM":            "A=1000,B=2000000",
		"USD 60%, EUR 40%":          "USD=0.6,EUR=0.4",
		"S&P 500 60%, 7203 40%":     "S&P 500=0.6,7203=0.4",
		"FTSE 100 Index=1":          "FTSE 100 Index=1",
		"GC=F=1,BRK/B=2":            "GC=F=1,BRK/B=2",
		`"Apple, Inc."=0.6,B=0.4`:   `"Apple, Inc.=0.6",B=0.4`,
		`"Apple, Inc." 60%, B 40%`:  `"Apple, Inc.=0.6",B=0.4`,
		"A=1,\nB=2":                 "A=1,B=2",
		"A=60,B=40%":                "A=0.6,B=0.4",
		"A=0.6,B=40%":               "A=0.6,B=0.4",
		"A=1.5,B=-50%":              "A=1.5,B=-0.5",
		"A=60,B=30%":                "A=60,B=0.3",
		"A=59.5,B=0.5,C=40%":        "A=0.595,B=0.005,C=0.4",
		"A\t0.6\nB\t0.4\n":          "A=0.6,B=0.4",
		"Name\tWeight\r\nA\t60 %\r": "A=0.6",
		"A\t60\rB\t\rTotal\t60":     "A=60",
		"A\t12,5\nB\t1,250":         "A=12.5,B=1.25",
		"A\t1.000,5\nB\t1.250":      "A=1000.5,B=1250",
		"A\t$1,250\nB\t(2,000.50)":  "A=1250,B=-2000.5",
		"Weight\n60\n40":            "60,40",
		"60\t30\t10":                "60,30,10",
		"Berkshire, B\t1\n3M\t2":    `"Berkshire, B=1",3M=2`,
		"A=1\nB 2":                  "A=1,B=2",
	},
}

func TestSettingsReadWhatPeopleType(t *testing.T) {
	for name, texts := range spellings {
		for text, want := range texts {
			s, setting, err := typeIn(name, text)
			if got := setting.Text(s); err != nil || got != want {
				t.Errorf("%s %q is read as %q, %v; want %q", name, text, got, err, want)
			}
			if again, _, err := typeIn(name, want); err != nil || !reflect.DeepEqual(again, s) {
				t.Errorf("%s %q does not read back: %v", name, want, err)
			}
		}
	}
}

func TestDoubtfulSpellingsAreRefusedWithARemedy(t *testing.T) {
	for _, c := range []struct{ setting, text, want string }{
		{setting: "from", text: "03/04/2019", want: "2019-04-03 or 2019-03-04"},
		{setting: "from", text: "19/09/15", want: "2015-09-19 or 2019-09-15"},
		{setting: "to", text: "Sep 15", want: "not a date"},
		{setting: "to", text: "31/02/2019", want: "not a date"},
		{setting: "coverage", text: "95", want: "write 95%"},
		{setting: "volatility", text: "-150%", want: "from 0 to 100"},
		{setting: "weights", text: "1/3,2/3", want: `"1/3" is not`},
		{setting: "weights", text: "A\t1\nB\tlots", want: `"lots" is not`},
		{setting: "weights", text: "A\t1\t90\nB\t2\t7", want: "3 columns"},
		{setting: "weights", text: `A"=1`, want: "stray quote"},
		{setting: "weights", text: "60,B=40", want: "some do not"},
	} {
		if _, _, err := typeIn(c.setting, c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %q gives %v; want %q", c.setting, c.text, err, c.want)
		}
	}
}

func TestWeightsReadBackWhateverTheNames(t *testing.T) {
	names := rapid.StringMatching(`[A1=,;"%$/:.-]{1,4}( [A1=,;"%$/:.-]{1,4}){0,2}`)
	rapid.Check(t, func(t *rapid.T) {
		s := study.Defaults()
		for _, name := range rapid.SliceOfN(names, 1, 3).Draw(t, "names") {
			weight := float64(rapid.IntRange(-9, 999).Draw(t, "weight"))
			s.Weights = append(s.Weights, study.Amount{Asset: name, Value: weight})
		}
		weights, _ := study.Lookup("weights")
		again, err := weights.Apply(study.Defaults(), weights.Text(s))
		if err != nil || !reflect.DeepEqual(again, s) {
			t.Fatalf("%q is read as %v, %v", weights.Text(s), again.Weights, err)
		}
	})
}
