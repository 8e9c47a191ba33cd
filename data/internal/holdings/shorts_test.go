package holdings

import (
	"strings"
	"testing"
)

func TestTitlesThatMakePositionsShort(t *testing.T) {
	const short = "AAA=3 CCC=-1"
	for title, want := range map[string]string{
		"Short Positions": short, "SHORTS": short, "Short:": short, "Securities sold short": short,
		"Common Stocks Sold Short - (4.1)%": short, "Equities (Short)": short, "Short-Positionen": short,
		"Leerverkäufe": short, `"Securities sold, not yet purchased"`: short, "Positions courtes": short,
		"Short-Term Investments": plain, "Short Duration": plain, "Long/Short Equity": plain, "Short Bonds": plain,
	} {
		p, file, err := readText(t, "Symbol,Qty,Value\nAAA,1,3\n"+title+",,\nCCC,1,1\n", market)
		if got := summary(p); err != nil || got != want {
			t.Errorf("%s: got %s, %v; want %s", title, got, err, want)
		}
		if isNoted := strings.Contains(strings.Join(file.Notes, " "), "positions: CCC."); isNoted != (want == short) {
			t.Errorf("%s has the notes %q", title, file.Notes)
		}
	}
}

func TestHowFarShortPositionsReach(t *testing.T) {
	const short, both = "AAA=3 CCC=-1", "AAA=9 CCC=-1 BBB-B=-2"
	for text, want := range map[string]string{
		"Symbol,Value\nLong\nAAA,3\nTotal Long,3\nShort\nCCC,1\nTotal Short,1\nTotal,2\n":     short,
		"Part,Symbol,Value\nLong Positions,AAA,3\nShort Positions,CCC,1\n":                    short,
		"Side,Symbol,Value\nShort,CCC,1\n,AAA,3\n":                                            "CCC=-1 AAA=3",
		"Symbol,Value,Note\nLong,,ours\nAAA,3,x\nShort,,ours\nCCC,1,x\n":                      short,
		"Symbol,Value\nAAA,3\n\nShorts,as of March\nSymbol,Value\nCCC,1\n":                    short,
		"Short positions,none\nSymbol,Value\nAAA,3\nCCC,1\n":                                  plain,
		"Symbol,Value\nAAA,3\nShort\nCCC,-1\nTotal Short,-1\n":                                short,
		"Long Positions\nSymbol,Value\nAAA,3\n\nShort Positions\nSymbol,Value\nCCC,1\n":       short,
		"Long Positions,Qty,Value\nAAA,1,3\n\nShort Positions,Qty,Value\nCCC,1,1\n":           short,
		"Symbol,Value\nAAA,3\nTotal Long,3\nCCC,1\nTotal Short,1\n":                           short,
		"Symbol,Qty,Value\nLong Positions,,3\nAAA,1,3\nShort Positions,,1\nCCC,1,1\n":         short,
		"Symbol,Value\nShort\nCCC,1\nLong\nAAA,3\n":                                           "CCC=-1 AAA=3",
		"Symbol,Value\nShort\nCCC,1\nTotal Short,1\nAAA,3\n":                                  "CCC=-1 AAA=3",
		"Symbol,Value\nShort\nCCC,-1\nFunds\nAAA,3\n":                                         "CCC=-1 AAA=3",
		"Symbol,Value\nAAA,3\nShort\nCCC,1\nCash,5\n":                                         short + " cash=5",
		"Symbol,Shares\nAAA,3\nShort\nBBB.B,1\n":                                              "AAA=300 BBB-B=-50",
		"Symbol,Value\nAAA,9\nTotal Long,9\nShort\nCCC,1\nBBB.B,2\n,3\n":                      both,
		"Symbol,Value\nAAA,9\nShort\nEnergy\nCCC,1\nBanks\nBBB.B,2\n":                         both,
		"Symbol,Value\nAAA,9\nShort\nCCC,1\nBanks\nBBB.B,2\nTotal securities sold short,-3\n": both,
	} {
		p, _, err := readText(t, text, market)
		if got := summary(p); err != nil || got != want {
			t.Errorf("%q: got %s, %v; want %s", text, got, err, want)
		}
	}
}

func TestADoubtfulSideIsRefused(t *testing.T) {
	for _, between := range []string{"Funds", "Subtotal,1"} {
		p, _, err := readText(t, "Symbol,Value\nShort Positions\nCCC,1\n"+between+"\nAAA,3\n", market)
		if err == nil || !strings.Contains(err.Error(), "line 5") || !strings.Contains(err.Error(), "start at line 2") {
			t.Errorf("after %q: got %s, %v", between, summary(p), err)
		}
	}
}

func TestASideThatIsGivenOnceForSeveralRowsIsRefused(t *testing.T) {
	p, _, err := readText(t, "Side,Symbol,Value\nLong,AAA,9\nShort,CCC,1\n,BBB.B,2\n", market)
	if err == nil || !strings.Contains(err.Error(), "line 4, column 1") {
		t.Errorf("got %s, %v", summary(p), err)
	}
}
