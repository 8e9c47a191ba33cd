package data

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

// The same three days in each of the shapes that services give, with ' for ".
const (
	recordsOfA = `[{'date':'2024-03-11','open':9,'close':10.5},{'date':'2024-03-12','open':9,'close':10.75},
		{'close':10.25,'open':9,'date':'2024-03-13'}]`
	recordsOfB = `[{'date':'2024-03-11','open':9,'close':52.1},{'date':'2024-03-12','open':9,'close':51.8},
		{'date':'2024-03-13','open':9,'close':52.6}]`
	threeDates  = `['2024-03-11','2024-03-12','2024-03-13']`
	threeStamps = `[1710115200,1710201600,1710288000]`
	pairsOfA    = `[[1710115200000,10.5],[1710201600000,10.75],[1710288000000,10.25]]`
	pairsOfB    = `[[1710115200000,52.1],[1710201600000,51.8],[1710288000000,52.6]]`

	csvOfA    = "Date,AAA\n2024-03-11,10.5\n2024-03-12,10.75\n2024-03-13,10.25\n"
	csvOfB    = "Date,BBB\n2024-03-11,52.1\n2024-03-12,51.8\n2024-03-13,52.6\n"
	csvOfBoth = "Date,AAA,BBB\n2024-03-11,10.5,52.1\n2024-03-12,10.75,51.8\n2024-03-13,10.25,52.6\n"
)

func asJSON(text string) string { return strings.ReplaceAll(text, "'", `"`) }

// unnamedJSON has AAA's prices but not its name.
var unnamedJSON = map[string]string{
	"records": recordsOfA,
	"pairs":   pairsOfA,
	"by date": `{'data':{'2024-03-13':10.25,'2024-03-12':'10.75','2024-03-11':10.5}}`,
	"initials": `{'s':'ok','c':[10.5,10.75,10.25],'o':[9,9,9],'v':[1710115201,1710201602,1710288003],'t':` +
		threeStamps + `}`,
	"pairs for each field": `{'prices':` + pairsOfA + `,'market_caps':` + pairsOfB +
		`,'total_volumes':` + pairsOfB + `}`,
	"other dates beside": `{'count':3,'observations':[{'revised':'2024-05-01','date':'2024-03-11','value':'10.5'},
		{'revised':'2024-05-01','date':'2024-03-12','value':'10.75'},
		{'revised':'2024-05-01','date':'2024-03-13','value':'10.25'}]}`,
	"a serial for each row": `[{'id':'k9','day':'2024-03-11','nav':'10,5'},{'id':'x2','day':'2024-03-12','nav':'10,75'},
		{'id':'m4','day':'2024-03-13','nav':'10,25'}]`,
	"a header in the first row": `[['Date','Volume','Close'],['2024-03-11',7,10.5],['2024-03-12',8,10.75],
		['2024-03-13',9,10.25]]`,
	"dates from .NET, and a constant": `[{'d':'\/Date(1710115200000)\/','value':10.5,'decimals':0},
		{'d':'/Date(1710201600000)/','value':10.75,'decimals':0},
		{'d':'/Date(1710288000000)/','value':10.25,'decimals':0}]`,
	"a change of unit": `[[1710115200000,10.5],[1710201600000000,10.75],[1710288000000000,10.25]]`,
	"calendar digits":  `[[20240311000000,10.5],[20240312000000,10.75],[20240313000000,10.25]]`,
	"a price in every key": `[{'day':'2024-03-11','opening_price':9,'high_price':12,'low_price':8,'trade_price':10.5},
		{'day':'2024-03-12','opening_price':9,'high_price':12,'low_price':8,'trade_price':10.75},
		{'day':'2024-03-13','opening_price':9,'high_price':12,'low_price':8,'trade_price':10.25}]`,
	"transposed":   `[` + threeDates + `,[10.5,10.75,10.25]]`,
	"rows as text": `{'fields':[],'data':['2024-03-11,10.5','2024-03-12,10.75','2024-03-13,10.25']}`,
	"pages": `{'page':1,'rows':[{'t':1710115200,'c':10.5},{'t':1710201600,'c':10.75}]}
		{'page':2,'rows':[{'t':1710288000,'c':10.25}]}`,
}

var jsonOfA = map[string]string{
	"records beside metadata": `{'symbol':'AAA','tags':['x','y'],'historical':` + recordsOfA + `}`,
	"under its ticker":        `{'bars':{'AAA':` + recordsOfA + `},'next':null}`,
	"bars by date": `{'Meta Data':{'2. Symbol':'AAA','3. Refreshed':'2024-03-13'},'Series (Daily)':{
		'2024-03-13':{'4. close':'20','5. adjusted close':'10.25'},
		'2024-03-12':{'4. close':'21','5. adjusted close':'10.75'},
		'2024-03-11':{'4. close':'22','5. adjusted close':'10.5'}}}`,
	"arrays under different parents": `{'chart':{'result':[{'meta':{'symbol':'AAA','ranges':['1d','5d','1y']},
		'timestamp':` + threeStamps + `,'events':{'dividends':{'1710115200':{'amount':0.2,'date':1710115200}}},
		'indicators':{'quote':[{'close':[20,21,22],'volume':[5,null,7]}],
		'adjclose':[{'adjclose':[10.5,10.75,10.25]}]}}],'error':null}}`,
	"nested records": `{'instrument':'AAA','candles':[
		{'complete':true,'time':'2024-03-11','mid':{'o':'9','h':'11','l':'8','c':'10.5'}},
		{'complete':true,'time':'2024-03-12','mid':{'o':'9','h':'11','l':'8','c':'10.75'}},
		{'complete':true,'time':'2024-03-13','mid':{'o':'9','h':'11','l':'8','c':'10.25'}}]}`,
	"arrays with their names beside": `{'set':{'name':'AAA','data':[['2024-03-11',7,10.5],['2024-03-12',8,10.75],
		['2024-03-13',9,10.25]],'column_names':['Date','Volume','Close']}}`,
}

var jsonOfBoth = map[string]string{
	"wide records": `[{'Date':'2024-03-11','AAA':10.5,'BBB':52.1,'CCC':NaN},
		{'Date':'2024-03-12','AAA':10.75,'BBB':51.8},
		{'Date':'2024-03-13','AAA':10.25,'BBB':52.6}]`,
	"lines": `{'date':'2024-03-11','symbol':'AAA','close':10.5}
		{'date':'2024-03-11','symbol':'BBB','close':52.1}
		{'date':'2024-03-12','symbol':'AAA','close':10.75}

		{'date':'2024-03-12','symbol':'BBB','close':51.8}
		{'date':'2024-03-13','symbol':'AAA','close':10.25}
		{'date':'2024-03-13','symbol':'BBB','close':52.6}`,
	"records by symbol": `{'AAA':{'values':` + recordsOfA + `},'BBB':{'values':` + recordsOfB + `}}`,
	"a list of symbols": `[{'symbol':'AAA','updated':'2024-03-14','beta':1.1,'history':` + recordsOfA + `},
		{'symbol':'BBB','updated':'2024-03-14','beta':0.9,'history':` + recordsOfB + `}]`,
	"pairs by symbol": `{'series':[{'name':'AAA','data':` + pairsOfA + `},{'name':'BBB','data':` + pairsOfB + `}]}`,
	"columns":         `{'dates':` + threeDates + `,'AAA':[10.5,10.75,10.25],'BBB':[52.1,51.8,52.6]}`,
	"an axis apart": `{'axis':{'labels':` + threeDates + `},
		'series':[{'name':'AAA','data':[10.5,10.75,10.25]},{'name':'BBB','data':[52.1,51.8,52.6]}]}`,
	"fields by symbol": `{'t':` + threeStamps + `,'AAA':{'open':[9,9,9],'close':[10.5,10.75,10.25]},
		'BBB':{'open':[9,9,9],'close':[52.1,51.8,52.6]}}`,
	"columns by date": `{'AAA':{'1710115200000':10.5,'1710201600000':10.75,'1710288000000':10.25},
		'BBB':{'1710288000000':52.6,'1710115200000':52.1,'1710201600000':51.8}}`,
	"columns by row number": `{'Date':{'0':'2024-03-11','1':'2024-03-12','2':'2024-03-13'},
		'AAA':{'0':10.5,'1':10.75,'2':10.25},'BBB':{'0':52.1,'1':51.8,'2':52.6}}`,
	"an index apart": `{'columns':['AAA','BBB'],'index':` + threeStamps +
		`,'data':[[10.5,52.1],[10.75,51.8],[10.25,52.6]]}`,
	"rates by date": `{'base':'EUR','rates':{'2024-03-11':{'AAA':10.5,'BBB':52.1},'2024-03-12':{'AAA':10.75,'BBB':51.8},
		'2024-03-13':{'AAA':10.25,'BBB':52.6}}}`,
	"a value inside each": `[{'d':'2024-03-11','AAA':{'v':'10.5'},'BBB':{'v':'52.1'}},
		{'d':'2024-03-12','AAA':{'v':'10.75'},'BBB':{'v':'51.8'}},
		{'d':'2024-03-13','AAA':{'v':'10.25'},'BBB':{'v':'52.6'}}]`,
	"a list for each date": `[{'date':'2024-03-11','rates':[{'code':'AAA','mid':10.5},{'code':'BBB','mid':52.1}]},
		{'date':'2024-03-12','rates':[{'code':'AAA','mid':10.75},{'code':'BBB','mid':51.8}]},
		{'date':'2024-03-13','rates':[{'code':'AAA','mid':10.25},{'code':'BBB','mid':52.6}]}]`,
}

// wantAsCSV checks that a file reads as a plain CSV file does.
func wantAsCSV(t *testing.T, name, text string, options Options, csv string) {
	t.Helper()
	want, err := readText(t, csv, Options{})
	if err != nil {
		t.Fatal(err)
	}
	got, err := readText(t, text, options)
	if err != nil {
		t.Errorf("%s: %v", name, err)
	} else if describe(got) != describe(want) {
		t.Errorf("%s gives %s\nwant %s", name, describe(got), describe(want))
	}
}

func TestJSONReadsAsItsTableWould(t *testing.T) {
	for csv, shapes := range map[string]map[string]string{
		strings.Replace(csvOfA, "AAA", "Close", 1): unnamedJSON,
		csvOfA:    jsonOfA,
		csvOfBoth: jsonOfBoth,
	} {
		for name, text := range shapes {
			wantAsCSV(t, name, asJSON(text), Options{}, csv)
		}
	}
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(asJSON(jsonOfBoth["columns"]))
	wantAsCSV(t, "UTF-16", wide, Options{}, csvOfBoth)
	wantAsCSV(t, "gzip", string(compressed([]byte(asJSON(jsonOfBoth["lines"])), 1)), Options{}, csvOfBoth)
	wantAsCSV(t, "no dates", `{"losses": [1.5, -2, 0.25]}`, Options{}, "losses\n1.5\n-2\n0.25\n")
	wantAsCSV(t, "a heading in brackets", strings.Replace(csvOfA, "Date", "[Date]", 1), Options{}, csvOfA)
}

func TestUnixTimesInJSONMayBeBefore1973(t *testing.T) {
	const csv = "Date,Close\n1961-01-01,10.5\n1971-01-01,10.75\n1981-01-01,10.25\n"
	wantAsCSV(t, "seconds", `{"t": [-283996800, 31536000, 347155200], "c": [10.5, 10.75, 10.25]}`, Options{}, csv)
	wantAsCSV(t, "milliseconds", `{"-283996800000": 10.5, "31536000000": 10.75, "347155200000": 10.25}`, Options{}, csv)
}

func TestASymbolThatAReplyRefusesGetsANote(t *testing.T) {
	panel, err := readText(t, asJSON(`{'AAA':`+recordsOfA+`,'ZZZ':{'code':400,'message':'Not found'}}`), Options{})
	if err != nil || !strings.Contains(strings.Join(panel.Notes, " "), `ZZZ has no data, only the reply "Not found"`) {
		t.Errorf("%+v, with the error %v", panel, err)
	}
}

func TestATableOfJSONThatIsLeftOutCanBeChosen(t *testing.T) {
	text := asJSON(`{'AAA':` + recordsOfA + `,'BBB':` + pairsOfB + `}`)
	panel, err := readText(t, text, Options{})
	if err != nil || !strings.Contains(strings.Join(panel.Notes, " "), "left out BBB; --sheet") {
		t.Fatalf("%+v, with the error %v", panel, err)
	}
	wantAsCSV(t, "--sheet", text, Options{Sheet: "bbb"}, csvOfB)
	_, err = readText(t, text, Options{Sheet: "CCC"})
	wantError(t, err, `"CCC"`, "--sheet", "AAA")
}

func TestJSONWithNoPricesSaysWhy(t *testing.T) {
	for text, want := range map[string]string{
		`{'Error Message':'Invalid call.'}`:                                      `reply "Invalid call."`,
		`{'chart':{'error':{'code':'Lost','description':'No such symbol'}}}`:     "No such symbol",
		`{'error':['Unknown pair'],'result':{}}`:                                 "Unknown pair",
		`{'errors':[{'code':4,'message':'No key'},{'code':5,'message':'Slow'}]}`: "No key",
		`{'symbol':'AAA','results':[]}`:                                          "no list",
		`{'riskscope_scenario':1}`:                                               "--scenario",
		"{'a':[1,\n2,\n]}":                                                       "line 2 has a stray comma",
		recordsOfA[:100]:                                                         "cut short",
		"[\n" + strings.NewReplacer("},{", "},\n\n{", "10.75", "'ten'").Replace(recordsOfA[1:]): "line 4",
	} {
		_, err := readText(t, asJSON(text), Options{})
		wantError(t, err, "t.csv", want)
	}
}

// drawJSON draws sound JSON of the parts that tables are made of, which changing bytes seldom gives.
func drawJSON(t *rapid.T, depth int) string {
	kind := pick(t, "kind", "leaf", "array", "object")
	if kind == "leaf" || depth == 0 {
		return pick(t, "leaf", "1.5", "null", "''", "'AAA'", "'2024-03-11'", "1710115200", "[1,2,3]", "[[],[]]",
			threeDates, threeStamps, pairsOfA, recordsOfB, "['Date','Close']", "'2024-03-11,2'")
	}
	parts := make([]string, rapid.IntRange(0, 3).Draw(t, "members"))
	for i := range parts {
		parts[i] = drawJSON(t, depth-1)
		if kind == "object" {
			key := pick(t, "key", "", "0", "2024-03-12", "date", "close", "symbol",
				"columns", "meta", "data", "c", "t", "AAA")
			parts[i] = "'" + key + "':" + parts[i]
		}
	}
	if kind == "object" {
		return "{" + strings.Join(parts, ",") + "}"
	}
	return "[" + strings.Join(parts, ",") + "]"
}

func TestAnyJSONIsReadSoundlyOrRefused(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) { wantSoundOrRefused(t, asJSON(drawJSON(r, 4)), Options{}) })
}

func FuzzJSON(f *testing.F) {
	for _, shapes := range []map[string]string{unnamedJSON, jsonOfA, jsonOfBoth} {
		for _, text := range shapes {
			f.Add(asJSON(text))
		}
	}
	f.Fuzz(func(t *testing.T, text string) { wantSoundOrRefused(t, text, Options{}) })
}
