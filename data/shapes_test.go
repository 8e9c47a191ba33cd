package data

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"riskscope/model/series"
)

const (
	yearOfReturns = "1.5,-2.5,3.5,0.5,-1.5,2.5,4.5,-3.5,1.25,-0.75,2.25,-4.5"
	fourteen      = "[2022-01-01 2022-02-01 2022-03-01 2022-04-01 2022-05-01 2022-06-01 2022-07-01 2022-08-01 " +
		"2022-09-01 2022-10-01 2022-11-01 2022-12-01 2023-01-01 2023-02-01]"
	gridValues  = " percent [1.5 -2.5 3.5 0.5 -1.5 2.5 4.5 -3.5 1.25 -0.75 2.25 -4.5 6.5 -5.5]"
	gridRows    = "\n2023,6.5,-5.5,,,,,,,,,,,0.6\n2022," + yearOfReturns + ",3.1\n"
	english     = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec"
	threeYears  = "[2019-01-01 2020-01-01 2021-01-01]"
	twoAcross   = threeYears + " Aland prices [101.5 103.5 102.5] Borea prices [NaN 55.5 56.5]"
	threeDays   = "[2024-03-11 2024-03-12 2024-03-13]"
	addInAssets = threeDays + " AAA prices [10.5 10.6 10.7] BBB prices [20.5 NaN 20.7]"
	pasted      = threeDays + " A prices [10.5 10.6 10.7]"
)

// shapes maps made-up tables to what they hold.
var shapes = map[string]string{
	// Years and months
	"Year," + english + ",YTD" + gridRows:                                         fourteen + " t" + gridValues,
	"A fund\n\n," + english + ",Year" + gridRows + "Mean," + yearOfReturns + "\n": fourteen + " t" + gridValues,
	"date,1,2,3,4,5,6,7,8,9,10,11,12,Total" + gridRows:                            fourteen + " t" + gridValues,
	"Jahr,Jän,Feb,Mär,Apr,Mai,Jun,Jul,Aug,Sep,Okt,Nov,Dez,Jahr" + gridRows:        fourteen + " t" + gridValues,
	"Год,Янв,Фев,Мар,Апр,Май,Июн,Июл,Авг,Сентябрь,Окт,Ноя,Дек,Итого" + gridRows:   fourteen + " t" + gridValues,
	"年,1月,2月,3月,4月,5月,6月,7月,8月,9月,10月,11月,12月,年間" + gridRows:                      fourteen + " t" + gridValues,
	"Year,," + english + "\n2022,Fund," + yearOfReturns + "\n,Index," + yearOfReturns +
		"\n2023,Fund,6.5,-5.5\n,Index,6.5,-5.5\n": fourteen + " Fund" + gridValues + " Index" + gridValues,
	"Month,2022,2023\nJan,1.5,6.5\nFeb,-2.5,-5.5\nMar,3.5\nApr,0.5\nMay,-1.5\nJun,2.5\nJul,4.5\nAug,-3.5\n" +
		"Sep,1.25\nOct,-0.75\nNov,2.25\nDec,-4.5\nYear,3.1,0.6\n": fourteen + " t" + gridValues,
	"Year,J,F,M,A,M,J,J,A,S,O,N,D,Total" + gridRows:                                 fourteen + " t" + gridValues,
	"Date," + english + "\n2022-12-31," + yearOfReturns + "\n2023-12-31,6.5,-5.5\n": fourteen + " t" + gridValues,
	english + ",Year\n" + yearOfReturns + ",2022\n6.5,-5.5,,,,,,,,,,,2023\n":        fourteen + " t" + gridValues,
	"Year,1.0,2.0,3.0,4.0,5.0,6.0,7.0,8.0,9.0,10.0,11.0,12.0\n2022.0," + yearOfReturns +
		"\n2023.0,6.5,-5.5\n": fourteen + " t" + gridValues,
	"Date,Price\n2019.09,10.5\n2019.1,10.6\n2019.11,10.7\n": "[2019-09-01 2019-10-01 2019-11-01] " +
		"t prices [10.5 10.6 10.7]",
	"Year,Month,A\n2019,Nov,10.5\n2019,Dec,10.6\n2019,Oct,10.4\n": "[2019-10-01 2019-11-01 2019-12-01] " +
		"A prices [10.4 10.5 10.6]",
	"Day,Month,Year,A\n11,3,2024,10.5\n12,3,2024,10.6\n13,3,2024,10.7\n": pasted,

	// Dates across the top
	"Source,Made up\n\nName,Code,2019,2020,2021,\nAland,AL,101.5,103.5,102.5,\nBorea,BO,,55.5,56.5,\n": twoAcross,
	"Series,Country,2021 [YR2021],2020 [YR2020],2019 [YR2019]\nIndex,Aland,102.5,103.5,101.5\n" +
		"Index,Void,..,..,..\nIndex,Borea,56.5,55.5,..\n\nLast updated in May\n": twoAcross,
	",X2019,X2020,X2021,Mean\nAland,101.5,103.5,102.5,102.5\nBorea,…,55.5,56.5,56\n":     twoAcross,
	"Id,Name,2024-03-11,2024-03-12,2024-03-13\n7,AAA,10.5,10.6,10.7\n9,BBB,20.5,,20.7\n": addInAssets,
	",2024-03-11,2024-03-12,2024-03-13\nOpen,1,2,3\nClose,10.5,10.6,10.7\nVolume,7,8,9\n": threeDays +
		" t prices [10.5 10.6 10.7]",
	"Code,2016,2017,2018,2019,2020,2021\n4,,,,10.5,10.6,10.7\n": "[2016-01-01 2017-01-01 2018-01-01 " +
		threeYears[1:] + " 4 prices [NaN NaN NaN 10.5 10.6 10.7]",

	"2024-03-11,2024-03-12,2024-03-13,Name\n10.5,10.6,10.7,AAA\n20.5,,20.7,BBB\n": addInAssets,

	// A total
	"A,B,All\n500,100,600\n-300,200,-100\n400,-600,-200\n-200,400,200\n700,-300,400\n-100,-200,-300\n": "[] " +
		"A pnl [500 -300 400 -200 700 -100] B pnl [100 200 -600 400 -300 -200]",

	// Times with no heading
	"20240311,093000,10.5\n20240311,093500,10.6\n20240311,094000,10.7\n": "[2024-03-11 09:30 2024-03-11 09:35 " +
		"2024-03-11 09:40] t prices [10.5 10.6 10.7]",

	// Headings that only look like dates
	"Date,1801,1802,1803\n2024-03-11,1,2,3\n2024-03-12,1.1,2.1,3.1\n": "[2024-03-11 2024-03-12] " +
		"1801 prices [1 1.1] 1802 prices [2 2.1] 1803 prices [3 3.1]",
	"Date,Jun-24,Sep-24\n2024-03-11,70,71\n2024-03-12,70.5,71.5\n": "[2024-03-11 2024-03-12] " +
		"Jun-24 prices [70 70.5] Sep-24 prices [71 71.5]",

	// A column of dates beside each series
	"AAA,,,BBB,\nDate,PX_LAST,,Date,PX_LAST\n2024-03-11,10.5,,2024-03-11,20.5\n" +
		"2024-03-12,10.6,,2024-03-13,20.7\n2024-03-13,10.7,,,\n": addInAssets,
	"AAA,,BBB,\n2024-03-11,10.5,2024-03-11,20.5\n2024-03-12,10.6,2024-03-13,20.7\n2024-03-13,10.7,,\n": addInAssets,
	"AAA,,,BBB\nDate,PX_LAST,,Date,PX_LAST,\n2024-03-11,10.5,,2024-03-11,20.5\n2024-03-12,10.6,,2024-03-13,20.7,\n" +
		"2024-03-13,10.7\n": addInAssets,
	"AAA,Date,BBB,Date\n10.5,2024-03-11,20.5,2024-03-11\n" +
		"10.6,2024-03-12,20.7,2024-03-13\n10.7,2024-03-13\n": addInAssets,
	",AAA,,BBB\n45362,10.5,45362,20.5\n45363,10.6,45364,20.7\n45364,10.7,,\n":                   addInAssets,
	"Date,AAA,Date.1,BBB\n45362,10.5,45362,20.5\n45363,10.6,45364,20.7\n45364,10.7,#N/A,#N/A\n": addInAssets,
	"AAA,,,BBB,\nTimestamp,Close,,Timestamp,Close\n2024-03-13,10.7,,2024-03-13,20.7\n" +
		"2024-03-12,10.6,,2024-03-11,20.5\n2024-03-11,10.5\n": addInAssets,

	// Downloads that were pasted together
	"Date,A\n2024-03-11,10.5\n\ufeffDate,A\n2024-03-12,10.6\n\nDATE,A\n2024-03-13,10.7\n":               pasted,
	"Prices\nDate,A\n2024-03-11,10.5\n2024-03-12,10.6\nPrices\nDate,A\n2024-03-13,10.7\n":               pasted,
	"Date,A\nDate,A\n2024-03-11,10.5\n2024-03-12,10.6\n2024-03-13,10.7\nDate,A\n":                       pasted,
	"Date,A\n2024-03-11,10.5\n2024-03-12,10.6\n2024-03-13,10.7\n\nDate,A\n2024-03-11,7\n2024-03-12,8\n": pasted,
	"Date,A,Date,B\n2024-03-11,10.5,,\nDate,A,Date,B\n2024-03-12,10.6,2024-03-12,4\n" +
		"2024-03-13,10.7,2024-03-13,4.1\n": pasted + " B prices [NaN 4 4.1]",
}

func TestShapes(t *testing.T) {
	for text, want := range shapes {
		p, err := readText(t, text, Options{})
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := describe(p); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

// misshapen maps made-up tables to the words that refuse them.
var misshapen = map[string][]string{
	"Name,2019,2020,2021\nA,1.5,1.6,1.7\nB,2.5,2.6,oops\n":                {"line 3", "column 4 (B)", `"oops"`},
	"Name,2024-02-28,2024-02-29,2024-02-30\nA,1.5,1.6,1.7\n":              {"line 1", "column 4", `"2024-02-30"`},
	"Year," + english + "\n2021," + yearOfReturns + "\n2022,1.5,2.5x\n":   {"line 3", "column 3", `"2.5x"`},
	"Year," + english + "\n2021," + yearOfReturns + "\n2O22,1.5,2.5\n":    {"line 3", "not a year"},
	"Year," + english + "\n2021," + yearOfReturns + "\n2021,1.5,2.5\n":    {"line 3", "line 2"},
	"Year,Oct,Nov,Dec,Jan,Feb,Mar,Apr\n2021,1,-2,3,-4,5,-6,7\n":           {"line 1", "calendar"},
	"Date,A\n2019.1,10\n2019.10,11\n2019.11,12\n":                         {"line 2", "January or October"},
	"Date,A,B\n2024-03-11,1,520.00,48.5\n2024-03-12,1,502.08,47.5\n":      {"line 2", "beyond the last column"},
	"When,A\n2024-03-11,1,520.5\n2024-03-12,1,502.5\n2024-03-13,1,511\n":  {"line 2", "beyond the last column"},
	"Date,A,\n2024-03-11,1,520.5\n2024-03-12,1,502.5\n2024-03-13,1,511\n": {"line 2", "beyond the last column"},
	"2024-03-11,1,520.5\n2024-03-12,1,502.5\n2024-03-13,1,511\n":          {"line 1", "thousands"},
	"Date,Close\n2024-03-11,10\n2024-03-11,20\n2024-03-12,11\n2024-03-12,21\n": {
		"line 3", "no column says which asset",
	},
}

func TestMisshapenTablesNameThePlaceInTheFile(t *testing.T) {
	for text, parts := range misshapen {
		_, err := readText(t, text, Options{})
		wantError(t, err, parts...)
	}
}

func TestWhatAColumnHoldsOutranksItsName(t *testing.T) {
	whole := walk{centre: 900, step: 9, memory: 1, format: "%.0f"}
	for header, columns := range map[string][]walk{
		"Stock,Bond,Gold":      {stock, stock, stock},
		"Fund,Index,Cash":      {stock, stock, stock},
		"Asset,Index,Security": {whole, whole, whole},
		"Value,Growth":         {stock, stock},
		"Low,Mid,High":         {fractions, fractions, fractions},
	} {
		p, err := readText(t, walks(header, false, columns...), Options{})
		if err != nil {
			t.Errorf("%s: %v", header, err)
		} else if got := strings.Join(p.Names(), ","); got != header {
			t.Errorf("%s is read as %s", header, got)
		}
	}
}

// ledger writes an account's months in each of the forms that the letters choose.
func ledger(header, columns string) string {
	random := rand.New(rand.NewPCG(5, 6))
	const start = 50_000.0
	balance, peak := start, start
	var rows []candle
	for month := range 40 {
		gain := 0.04 * random.NormFloat64()
		pnl := balance * gain
		balance += pnl
		peak = max(peak, balance)
		cell := func(v float64) string { return fmt.Sprintf("%.2f", v) }
		rows = append(rows, candle{
			'd': series.NewDate(2020, 1+month, 1).String(), 'y': cell(2020 + (float64(month)+0.5)/12),
			'p': cell(pnl), 'P': cell(balance - start), 'b': cell(balance), 'w': cell(100 * (balance/peak - 1)),
			'r': cell(100 * gain), 'R': cell(100 * (balance/start - 1)), 'o': cell(4 * random.NormFloat64()),
			'f': fmt.Sprintf("%.5f", gain), 'F': fmt.Sprintf("%.5f", balance/start-1),
		})
	}
	return layOut(header+"\n", columns, rows)
}

func TestARunningTotalIsNotAnotherAsset(t *testing.T) {
	for _, c := range []struct{ header, columns, want string }{
		{header: "Month,Net PnL,Balance,Gain %,Total %,Drawdown", columns: "dpbrRw", want: "Gain % percent"},
		{header: "Date,PnL,Cumulative PnL", columns: "dpP", want: "t pnl"},
		{header: "Date,Tulos,Kertymä", columns: "dpP", want: "Tulos pnl"},
		{header: "Date,Strategy Return,Cumulative Return", columns: "dfF", want: "Strategy returns"},
		{header: "Date,Gold,Muutos", columns: "dbr", want: "Gold prices"},
		{header: "Date,Gold,Cumulative", columns: "dbR", want: "Gold prices"},
		{header: "Date,Ours,Theirs,Ours so far", columns: "droR", want: "Ours percent Theirs percent"},
		{header: "Date,Gold,Twin", columns: "dbb", want: "Gold prices Twin prices"},
		{header: "Date,Gold,Fraction", columns: "dby", want: "Gold prices"},
	} {
		p, err := readText(t, ledger(c.header, c.columns), Options{})
		if err != nil {
			t.Errorf("%s: %v", c.header, err)
			continue
		}
		var got []string
		for _, s := range p.Series {
			got = append(got, s.Name, string(s.Kind))
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s is read as %v, want %s", c.header, got, c.want)
		}
	}
}
