package holdings

import (
	"cmp"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/model/series"
)

func gridOf(t *testing.T, text string) *container.Grid {
	t.Helper()
	grid, err := container.Read(t.Context(), []byte(text), container.Options{}, account.New("t.csv"))
	if err != nil {
		t.Fatal(err)
	}
	return grid
}

// assetsOf returns data whose last prices are 100, 50, 33.3 and so on.
func assetsOf(names ...string) *Assets {
	panel := &series.Panel{}
	for i, name := range names {
		values := []float64{1, 100 / float64(i+1), math.NaN()}
		panel.Series = append(panel.Series, series.Series{Name: name, Kind: series.Prices, Values: values})
	}
	return NewAssets(panel)
}

var market = assetsOf("AAA", "BBB-B", "CCC")

// summary gives the assets, then those with no prices after a ?, then all the cash.
func summary(p Portfolio) string {
	var assets, unpriced []string
	cash := 0.0
	for _, position := range p.Positions {
		item := fmt.Sprintf("%s=%.6g", cmp.Or(position.Asset, "?"+position.Name), position.Amount)
		switch {
		case position.Cash:
			cash += position.Amount
		case position.Asset != "":
			assets = append(assets, item)
		case position.Amount != 0 || position.Unvalued:
			unpriced = append(unpriced, item)
		}
	}
	if cash != 0 {
		unpriced = append(unpriced, fmt.Sprintf("cash=%.6g", cash))
	}
	return strings.Join(append(assets, unpriced...), " ")
}

func readText(t *testing.T, text string, assets *Assets) (Portfolio, *account.File, error) {
	t.Helper()
	file := account.New("t.csv")
	p, err := Read(gridOf(t, text), Options{Assets: assets}, file)
	return p, file, err
}

func exports(tb testing.TB) map[string]string {
	tb.Helper()
	texts := map[string]string{}
	paths, _ := filepath.Glob("testdata/*.csv")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		texts[filepath.Base(path)] = string(text)
	}
	return texts
}

// Every made-up export holds the same portfolio, but that a statement has no cash among its positions.
func TestEachKindOfExport(t *testing.T) {
	for name, text := range exports(t) {
		want := cmp.Or(map[string]string{
			"statement.csv":            "BBB-B=3000 AAA=6000",
			"statement_with_rates.csv": "AAA=6000 BBB-B=3000",
		}[name], "AAA=6000 BBB-B=3000 cash=1000")
		p, _, err := readText(t, text, market)
		if got := summary(p); err != nil || got != want || p.Unit != 1 {
			t.Errorf("%s: got %s in units of %v, %v", name, got, p.Unit, err)
		}
		if !Recognise(gridOf(t, text), market) {
			t.Errorf("%s is not recognised as holdings", name)
		}
	}
}

const plain = "AAA=3 CCC=1"

var amountRules = map[string]struct{ text, want string }{
	"a weight before a value that may be a price": {
		text: "Symbol,Value,Weight\nAAA,7,3\nCCC,8,1\n",
		want: plain,
	},
	"a market value before a weight": {
		text: "Symbol,Weight,Market Value\nAAA,7,3\nCCC,8,1\n",
		want: plain,
	},
	"a value before a count": {
		text: "Symbol,Position,Value\nAAA,7,3\nCCC,8,1\n",
		want: plain,
	},
	"a weight before a count": {
		text: "Symbol,Qty,Weight\nAAA,7,3\nCCC,8,1\n",
		want: plain,
	},
	"what is held before a target": {
		text: "Symbol,Target Weight,Weight\nAAA,7,3\nCCC,8,1\n",
		want: plain,
	},
	"the only numbers": {text: "Papier,Foo\nAAA,3\nCCC,1\n", want: plain},
	"percent in the heading": {
		text: "Symbol,Weight %\nAAA,300\nCCC,100\n",
		want: plain,
	},
	"no heading over the names": {text: ",weight\nAAA,3\nCCC,1\n", want: plain},
	"row numbers":               {text: ",Symbol,w\n0,AAA,3\n1,CCC,1\n", want: plain},
	"a title and no header":     {text: "My own list\nAAA,3\nCCC,1\n", want: plain},
	"lots":                      {text: "AAA,1\nCCC,1\naaa,2\n", want: plain},
	"a remark past the last heading": {
		text: "Symbol,Weight\nAAA,3,core\nCCC,1\n",
		want: plain,
	},
	"totals and small print": {
		text: "Symbol,Weight\nAAA,3\nCCC,1\n,4\nTotal,4\nPrices may be delayed\nAs of,2021-03-04\n",
		want: plain,
	},
	"a total on top": {text: "Symbol,Value\n,4\nAAA,3\nCCC,1\n", want: plain},
	"a count and price": {
		text: "Symbol,Shares\nAAA,2\nBBB.B,3\nCCC,\nCash,7\n",
		want: "AAA=200 BBB-B=150 cash=7",
	},
	"the file's own price for the unpriced": {
		text: "Symbol,Shares,Price\nAAA,2,90\nZZ,3,10\n",
		want: "AAA=200 ?ZZ=30",
	},
	"counts, since each account is 100%": {
		text: "Account,Symbol,Weight,Qty\nx,AAA,100%,1\ny,BBB.B,100%,1\n",
		want: "AAA=100 BBB-B=50",
	},
	"the base currency": {
		text: "Symbol,Ccy,Market Value (Local),Market Value (Base)\nAAA,JPY,300,3\nCCC,USD,1,1\n",
		want: plain,
	},
	"weights, since the values are in two currencies": {
		text: "Symbol,Currency,Market Value,Weight\nAAA,JPY,300,3\nCCC,USD,1,1\n",
		want: plain,
	},
	"values that the prices show to be converted": {
		text: "Symbol,Currency,Qty,Price,Market Value\nAAA,JPY,1,450,3\nCCC,USD,1,1,1\n",
		want: plain,
	},
	"names under a heading for accounts": {
		text: "Portfolio,Weight\nAAA,3\nCCC,1\n",
		want: plain,
	},
	"weights under a heading for accounts": {
		text: "Ticker,Portfolio\nAAA,3\nCCC,1\n",
		want: plain,
	},
	"full-width letters": {
		text: "Symbol,Side,Value\nAAA,Ｌｏｎｇ,３\nCCC,Long,1\n",
		want: plain,
	},
	"dollars for a holding in yen": {
		text: "Symbol,Currency,Value\nAAA,JPY,$3\nCCC,USD,$1\n",
		want: plain,
	},
	"pending in place of an account": {
		text: "Account,Symbol,Value\nx,AAA,3\nPending Activity,,2\n",
		want: "AAA=3 cash=2",
	},
	"a side": {
		text: "Symbol,L/S,Value\nAAA,L,3\nCCC,S,1\n",
		want: "AAA=3 CCC=-1",
	},
	"a side and a sign": {
		text: "Symbol,Position,Value\nAAA,Long,3\nCCC,Short,-1\n",
		want: "AAA=3 CCC=-1",
	},
	"a negative count": {
		text: "Symbol,Qty,Value\nAAA,1,3\nCCC,-1,1\n",
		want: "AAA=3 CCC=-1",
	},
	"a tax lot's term": {
		text: "Symbol,Term,Value\nAAA,Long,3\nCCC,Short,1\n",
		want: plain,
	},
	"money's thousands": {
		text: "Symbol;Wert\nAAA;3.000 €\nCCC;100 €\n",
		want: "AAA=3000 CCC=100",
	},
	"a currency's code": {
		text: "Symbol,Value\nAAA,\"SGD 3,000\"\nCCC,SGD 100\n",
		want: "AAA=3000 CCC=100",
	},
	"the last date only": {
		text: "As of,Symbol,Value\n2021-03-04,AAA,3\n2021-03-04,CCC,1\n2021-02-04,AAA,9\n",
		want: plain,
	},
	"dated lots": {
		text: "Date,Symbol,Value\n2021-03-04,AAA,1\n2021-03-04,CCC,1\n2021-02-04,AAA,2\n",
		want: plain,
	},
	"a fund's funds, and then theirs": {
		text: "As of,today\nTicker,Weight\nZZ,100\n\nAs of,today\nTicker,Weight\nAAA,75\nCCC,25\n",
		want: "AAA=75 CCC=25",
	},
	"an option under its share's symbol": {
		text: "Symbol,Type,Value\nAAA,Stock,3\nAAA,Option,1\n",
		want: "AAA=3 ?AAA option=1",
	},
	"a namesake on another exchange": {
		text: "Symbol,Value\nAAA,3\nAAA.TO,1\n",
		want: "AAA=3 ?AAA.TO=1",
	},
	"names that are no cash or total": {
		text: "Symbol,Name,Weight\nAAA,Alder,1\nNOK,Nokia,2\nCOWZ,Cash Cows ETF,3\nDG,Dollar General,4\n" +
			",Total Bond Market,5\n-,US DOLLAR,6\n",
		want: "AAA=1 ?NOK=2 ?COWZ=3 ?DG=4 ?Total Bond Market=5 cash=6",
	},
	"shares in a cash account": {
		text: "Symbol,Qty,Price,Value,Type\nAAA,1,3,3,Margin\nZZ,1,7,7,Cash\nSUM,2,5,10,Cash\n",
		want: "AAA=3 ?ZZ=7 ?SUM=10",
	},
}

func TestEachRuleForAmounts(t *testing.T) {
	for rule, c := range amountRules {
		p, _, err := readText(t, c.text, market)
		if got := summary(p); err != nil || got != c.want {
			t.Errorf("%s: got %s, %v; want %s", rule, got, err, c.want)
		}
	}
}

func TestANameThatTheDataPricesIsNoCash(t *testing.T) {
	p, _, err := readText(t, "Currency,Weight\nEUR,3\nJPY,1\nUSD,2\n", assetsOf("EUR", "JPY"))
	if got := summary(p); err != nil || got != "EUR=3 JPY=1 cash=2" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestWhatCannotBeReadIsRefusedAtItsLine(t *testing.T) {
	for text, want := range map[string]string{
		"Asset,Weight\nAAA,0.4\n,0.25\nCCC,0.35\n":                           "line 3, column 2 (Weight)",
		"Asset,Weight\nAAA,0.25\nCCC,0.25\n,0.5\n":                           "line 4",
		"Asset,Value\nAAA,40,000\nCCC,950\n":                                 "\"40\" is cut in two",
		"Asset,Value,Note\nAAA,40,000\nCCC,950,x\n":                          "line 2",
		"AAA,40,000\nCCC,950\n":                                              "line 1",
		"Asset,Weight\nAAA,0,6\nCCC,0,4\n":                                   "line 2",
		"Symbol,Name,Price,Value\nAAA,Alder, Inc.,7,70\nCCC,Cedar,1,9\n":     "line 2",
		"Asset,Weight\nAAA,\nCCC,1\n":                                        "line 2",
		"Asset,Side,Value\nAAA,up,3\nCCC,Long,1\n":                           "is not a side",
		"Asset;Value\nAAA;1.500\nCCC;20\n":                                   "set --decimal",
		"Asset,Currency,Value\nAAA,JPY,300\nCCC,USD,1\n":                     "is in USD, but line 2 is in JPY",
		"Asset,Currency,Value\nAAA,CAD,$300\nCCC,USD,$1\n":                   "nothing converts them",
		"Asset,Market Value,Market Value Currency\nAAA,300,CAD\nCCC,1,USD\n": "nothing converts them",
		"Asset,In,Value\nAAA,CAD,300\nCCC,USD,1\n":                           "nothing converts them",
		"Asset,Value\nAAA,€300\nCCC,$1\n":                                    "nothing converts them",
		"Asset,Qty,Currency\nAAA,3,USD\nCCC,100,GBX\n":                       "is in GBX, but line 2 is in USD",
		"Account,Asset,Weight,Qty,Ccy\nx,AAA,100,1,USD\ny,CCC,100,1,EUR\n":   "or remove the currencies",
		"Account,Asset,Weight\nx,AAA,100\ny,CCC,100\n":                       "in each account",
		"Date,Action,Symbol,Quantity\n2021-03-04,Buy,AAA,3\n":                "only trades",
		"Asset,Foo,Bar\nAAA,1,2\nCCC,3,4\n":                                  "which column holds the weights",
	} {
		p, _, err := readText(t, text, market)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %s, %v; want %s", text, summary(p), err, want)
		}
	}
}

func TestOnlyMoneyHasAUnit(t *testing.T) {
	for text, want := range map[string]float64{
		"Symbol,Weight\nAAA,6000\nCCC,4000\n":     0,
		"Symbol,Value\nAAA,60\nCCC,40\n":          0,
		"Symbol,Value\nAAA,$60\nCCC,$40\n":        1,
		"Symbol,Amount\nAAA,6000\nCCC,4000\n":     1,
		"Symbol,Value ($000)\nAAA,60\nCCC,40\n":   1e3,
		"Symbol,Value (EUR mn)\nAAA,60\nCCC,40\n": 1e6,
	} {
		if p, _, err := readText(t, text, market); err != nil || p.Unit != want {
			t.Errorf("%q has the unit %v, %v", text, p.Unit, err)
		}
	}
}

func TestSpellingsOfAnAsset(t *testing.T) {
	assets := assetsOf("BRK-B", "SAN.PA", "AAPL", "MSFT US Equity", "X.A", "X-A")
	for name, want := range map[string]string{
		"BRK.B": "BRK-B", "brk/b": "BRK-B", "BRK B": "BRK-B", "BRKB": "BRK-B", "BRK/B US": "BRK-B",
		"BRK.A": "", "BRK": "", "SAN": "SAN.PA", "SAN.MC": "", "NASDAQ:AAPL": "AAPL", "AAPL.O": "AAPL",
		"Apple Inc. (AAPL)": "AAPL", "AAPL 17JAN25 200 C": "", "MSFT": "MSFT US Equity", "X-A": "X-A", "X/A": "",
	} {
		if got := assets.Find(name); got != want {
			t.Errorf("%s is found as %q, not %q", name, got, want)
		}
	}
}

func TestDataIsNotRecognisedAsHoldings(t *testing.T) {
	for _, text := range []string{
		"Date,AAA,CCC\n2021-03-01,1,2\n2021-03-02,2,3\n",
		"Date,Value\n2021-03-01,1\n2021-03-02,2\n",
		"Date,Symbol,Value\n2021-03-01,AAA,1\n2021-03-01,CCC,2\n2021-03-02,AAA,2\n2021-03-02,CCC,3\n",
		"2021-03-01,AAA,1\n2021-03-01,CCC,2\n2021-03-02,AAA,2\n2021-03-02,CCC,3\n",
		"Symbol,Date,Close,Quantity,Value\nAAA,2021-03-01,1,5,5\nAAA,2021-03-02,2,5,10\nAAA,2021-03-03,2,6,12\n",
		"Symbol,2021-03-01,2021-03-02\nAAA,1,2\nCCC,2,3\n",
		"Loss\n1\n2\n",
	} {
		if Recognise(gridOf(t, text), market) {
			t.Errorf("%q is taken for holdings", text)
		}
	}
}

func TestEachRuleForGroups(t *testing.T) {
	cases := map[string]string{
		"by heading":         "Symbol,Name,Sector\nAAA,Alpha,Energy\nBB,Beta,\nCCC,Gamma,Banks\n",
		"two columns":        "AAA,Energy\nCCC,Banks\nAAA,ENERGY\n",
		"the other side":     "Sector,Papier\nEnergy,AAA\nBanks,CCC\n",
		"the data's own":     "Fund,Code,Sector\nF,aaa,Energy\nF,CCC US,Banks\n",
		"the groups leading": "Energy,AAA\nBanks,CCC\n",
	}
	for rule, text := range cases {
		members, err := Groups(gridOf(t, text), market)
		if got := fmt.Sprint(members); err != nil || got != "[{AAA Energy} {CCC Banks}]" {
			t.Errorf("%s: got %s, %v", rule, got, err)
		}
	}
}

func FuzzHoldings(f *testing.F) {
	for _, text := range exports(f) {
		f.Add([]byte(text))
	}
	f.Add([]byte("Symbol,Side,Qty\nAAA,Short,2\nZZ,Long,3\n"))
	f.Fuzz(func(t *testing.T, raw []byte) {
		file := account.New("t.csv")
		grid, err := container.Read(t.Context(), raw, container.Options{}, file)
		if err != nil {
			return
		}
		Recognise(grid, market)
		_, _ = Groups(grid, market) // it must not panic
		p, _ := Read(grid, Options{Assets: market}, file)
		for _, position := range p.Positions {
			isWithinLimits := math.Abs(position.Amount) <= largestAmount
			if position.Name == "" || !isWithinLimits || position.Cash && position.Asset != "" {
				t.Errorf("an unsound position %+v", position)
			}
		}
	})
}

// No one of 200 weights is off by much, but the euros together are.
func TestManySmallValuesInAnotherCurrency(t *testing.T) {
	text := "Symbol,Currency,Market Value,Weight\nAAA,USD,1000,0.5\n"
	for i := range 199 {
		text += fmt.Sprintf("Z%d,%s,0.5\n", i, []string{"EUR,900", "USD,1000"}[i%2])
	}
	p, _, err := readText(t, text, market)
	if err != nil || p.Positions[0].Amount != p.Positions[1].Amount {
		t.Errorf("got %.40s, %v", summary(p), err)
	}
}

func TestWhatIsNotCountedGetsANote(t *testing.T) {
	for text, want := range map[string]string{
		"Symbol,Qty\nAAA,3\nCCC,n/a\n":                                                 "no amount: CCC",
		"Symbol,Qty,Value\nAAA,3,9\nZZ,4,--\n":                                         "no amount: ZZ",
		"Symbol,Qty,Value\nAAA,3,9\nCCC,1,1\n\nSymbol,Name,Qty,Value\nAAA,Alder,1,3\n": "table at line 5",
		"Class,Long,Short\nCash,5,0\n\nSymbol,Qty,Value\nAAA,3,9\n":                    "Cash is given apart",
		"Symbol,Value\nAAA US Equity,3\n":                                              "AAA US Equity as AAA",
	} {
		if _, file, err := readText(t, text, market); err != nil || !strings.Contains(fmt.Sprint(file.Notes), want) {
			t.Errorf("%q has the notes %q, %v", text, file.Notes, err)
		}
	}
}
