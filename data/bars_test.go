package data

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"riskscope/model/series"
)

// candle is one made-up bar, with the letters by which a test lays it out.
type candle map[rune]string

// candles makes bars whose gaps overnight have the given sd, as a share of the day's.
func candles(seed uint64, rows int, overnight float64) (bars []candle, closes []float64) {
	random := rand.New(rand.NewPCG(seed, 1))
	cents := func(v float64) float64 { return math.Round(100*v) / 100 }
	last := 250.0
	for row := range rows {
		open := cents(last * (1 + 0.01*overnight*random.NormFloat64()))
		price, high, low := open, open, open
		for range 16 {
			price = cents(price * (1 + 0.0025*random.NormFloat64()))
			high, low = max(high, price), min(low, price)
		}
		date := series.NewDate(2022, 1, 3+row)
		volume := 1000 + random.IntN(9000)
		bars = append(bars, candle{
			'd': date.String(), 'e': date.Time().Format("02/01/2006"),
			'u': fmt.Sprint(1000 * int64(date)), 'U': fmt.Sprint(1000*int64(date+series.Day) - 1),
			'o': fmt.Sprint(open), 'h': fmt.Sprint(high), 'l': fmt.Sprint(low), 'c': fmt.Sprint(price),
			'p': fmt.Sprint(last), 'm': fmt.Sprintf("%.3f", (high+low+price)/3), 'a': fmt.Sprintf("%.4f", price/2),
			'v': fmt.Sprint(volume), 't': fmt.Sprintf("%.0f", float64(volume)*price), '0': "0", 's': "XYZ",
			'%': fmt.Sprintf("%.2f%%", 100*(price/last-1)),
		})
		closes = append(closes, price)
		last = price
	}
	return bars, closes
}

func layOut(header, columns string, bars []candle) string {
	var text strings.Builder
	text.WriteString(header)
	for _, bar := range bars {
		var row []string
		for _, letter := range columns {
			row = append(row, bar[letter])
		}
		text.WriteString(strings.Join(row, ",") + "\n")
	}
	return text.String()
}

// unnamedBars maps the columns of a table to its header.
var unnamedBars = map[string]string{
	"dohlcv":     "",
	"ulhocv":     "",
	"uohlcvUtv0": "",
	"sdohlc":     "",
	"ecohlv%":    "Tarih,Şimdi,Açılış,Yüksek,Düşük,Hac.,Fark %\n",
	"dphlomcvt":  "Päivä,Edellinen,Ylin,Alin,Avaus,Keski,Päätös,Määrä,Vaihto\n",
	"dcv":        "",
	"dhlcv":      "Päivä,Ylin,Alin,Päätös,Määrä\n",
	"dohlc":      "Datum,Open,High,Low,Slot\n",
}

func TestBarsAreKnownByTheirValues(t *testing.T) {
	for columns, header := range unnamedBars {
		for seed := range uint64(20) {
			bars, closes := candles(seed, 60, 0.5)
			if seed%2 == 1 {
				slices.Reverse(bars)
			}
			p, err := readText(t, layOut(header, columns, bars), Options{})
			if err != nil {
				t.Fatalf("%s, seed %d: %v", columns, seed, err)
			}
			if len(p.Series) != 1 || !slices.Equal(p.Series[0].Values, closes) {
				t.Fatalf("%s, seed %d: the closes were not read: %v, %q", columns, seed, p.Names(), p.Notes)
			}
		}
	}
}

func TestAnAdjustedCloseIsKnownByItsValues(t *testing.T) {
	bars, closes := candles(1, 40, 0.3)
	p, err := readText(t, layOut("", "dohlcav", bars), Options{})
	if err != nil || len(p.Series) != 1 || math.Abs(p.Series[0].Values[0]-closes[0]/2) > 1e-3 {
		t.Errorf("it is read as %v, %v", p, err)
	}
}

func TestALongTableOfUnnamedBars(t *testing.T) {
	one, closes := candles(1, 40, 0.3)
	other, _ := candles(2, 40, 0.3)
	var both []candle
	for row := range one {
		other[row]['s'] = "ABC"
		both = append(both, one[row], other[row])
	}
	p, err := readText(t, layOut("", "dsohlcv", both), Options{})
	if err != nil || fmt.Sprint(p.Names()) != "[XYZ ABC]" || !slices.Equal(p.Series[0].Values, closes) {
		t.Errorf("it is read as %v, %v", p, err)
	}
}

// Where the open is no nearer the last close than the reverse, the wrong one must never be read.
func TestBarsWithWideGapsAreReadRightOrRefused(t *testing.T) {
	for seed := range uint64(40) {
		bars, closes := candles(seed, 120, 2)
		text := layOut("", "dohlc", bars)
		p, err := readText(t, text, Options{})
		if err != nil {
			wantError(t, err, "--column 5")
			p, err = readText(t, text, Options{Column: "5"})
		}
		if err != nil || !slices.Equal(p.Series[0].Values, closes) {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestAssetsThatKeepTheirOrderAreNotBars(t *testing.T) {
	for _, levels := range [][]float64{{50, 80, 20, 60, 55}, {100, 100, 100, 100}, {100, 104, 96, 100}} {
		for seed := range uint64(150) {
			random := rand.New(rand.NewPCG(seed, 2))
			prices := slices.Clone(levels)
			text := "Date,A,B,C,D,E"[:len("Date")+2*len(levels)]
			for row := range 10 + int(seed%30) {
				text += "\n" + series.NewDate(2022, 1, 3+row).String()
				market := random.NormFloat64()
				for i := range prices {
					text += fmt.Sprintf(",%.2f", prices[i])
					prices[i] *= 1 + 0.01*market + 0.007*random.NormFloat64()
				}
			}
			if p, err := readText(t, text, Options{}); err != nil || len(p.Series) != len(levels) {
				t.Errorf("levels %v, seed %d: %v", levels, seed, err)
			}
		}
	}
}
