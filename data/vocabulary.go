package data

import (
	"bytes"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// role is what a column's name says that it holds. The roles of values come
// first, in order of preference.
type role uint8

const (
	unknown role = iota
	adjusted
	returned
	closing
	last
	price
	lossAmount
	profitAmount
	opening
	high
	low
	other // a figure that is never the value: volume, change, previous close
	dateRole
	timeRole
	rowNumber
	identifier // a code that outlives a change of ticker
	symbol
	longName
	weightRole
	groupRole
)

func (r role) value() bool { return r >= adjusted && r <= profitAmount }

// field reports whether r is one of the figures of a bar or a quote.
func (r role) field() bool { return r >= adjusted && r <= other }

// names holds the names of each role, folded as by fold.
var names = map[role]string{
	adjusted: `adjclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice adjclosingprice adjustedclosingprice
		adjustednav totalreturnindex totreturnindexgrossdvds bereinigterschlusskurs schlusskursbereinigt bereinigterschluss adjschluss
		clotureajustee coursajuste coursdeclotureajuste cierreajustado precioajustado fechamentoajustado fechoajustado precoajustado
		chiusuraaggiustata chiusurarettificata prezzorettificato zamkniecieskorygowane skorygowanezamkniecie kursskorygowany
		复权收盘价 后复权收盘价 前复权收盘价 复权价 调整后收盘价 复权净值 累计净值`,
	returned: `ret return returns dlyret mthret dailyreturn dailyreturns monthlyreturn totalreturn simplereturn logreturn logreturns logret
		rendite rendement rendimiento rentabilidad retorno rentabilidade rendimento stopazwrotu zwrot 收益率 日收益率 回报率`,
	closing: `close closelast closeprice closingprice closing pxclose officialclose settle settlement settlementprice pxsettle
		schluss schlusskurs schlusspreis cloture coursdecloture fermeture cierre preciodecierre fechamento fecho precodefechamento
		chiusura prezzodichiusura zamkniecie kurszamkniecia 收盘 收盘价 收盤 收盤價 收市价`,
	last: `last lastprice pxlast ltp lasttradedprice lasttrade zuletzt letzter letzterkurs letzterpreis dernier derniercours ultimo
		ultimoprecio ultimopreco ultimoprezzo ostatnio ostatni 最新价`,
	price: `price prices prc dlyprc prccd nav navpershare netassetvalue value obsvalue level indexlevel mid midprice kurs preis
		rucknahmepreis anteilswert wert cours prix valeur valeurliquidative precio cotizacion valor valorliquidativo preco cotacao cota
		prezzo valore quotazione cena wartosc 价格 净值 单位净值`,
	lossAmount:   `loss losses claim claims totalloss verlust verluste perte pertes perdida perdidas perda perdas perdita perdite strata straty 损失`,
	profitAmount: `pnl p&l profit profitloss profit&loss profitandloss dailypnl dailyp&l guv gewinn 损益 盈亏`,
	opening:      `open openprice opening pxopen eroffnung eroffnungskurs erster ouverture ouv apertura abertura otwarcie kursotwarcia 开盘 开盘价`,
	high:         `high highprice pxhigh hoch hochstkurs tageshoch haut plushaut maximo maxima massimo najwyzszy max kursmaksymalny 高 最高 最高价`,
	low:          `low lowprice pxlow tief tiefstkurs tagestief bas plusbas minimo minima najnizszy min kursminimalny 低 最低 最低价`,
	other: `vol tickvol spread openint openinterest oi vwap wap bid ask pxbid pxask dividend dividends dividendamount exdividend divcash
		stocksplits splitcoefficient splitratio splitfactor capitalgains shrout retx sprtrn vwretd ewretd marketcap turnover trades
		tradecount nooftrades count 52wh 52wl adjopen adjhigh adjlow unadjustedclose chg pctchg netchg var amount umsatz stuck stucke
		wolumen obrot zmiana vortag veille anterior precedente poprzedni 前收盘 前收盘价 昨收 昨收价 涨跌 涨跌额 涨跌幅 振幅 成交量 成交额 成交金额
		交易量 换手率 总市值 流通市值 日增长率`,
	dateRole: `date dates datetime timestamp day month year period timeperiod tradedate tradingdate tradingday pricedate navdate asof asofdate
		observationdate effectivedate caldt dlycaldt datadate dt yyyymm yyyymmdd unix epoch opentime datum tag monat jahr fecha mes
		jour mois data giorno dzien 日期 交易日期 交易日 净值日期`,
	timeRole:   `time hour zeit uhrzeit heure hora ora czas godzina 时间`,
	rowNumber:  `index idx row no nr n obs unnamed0 scenario scenarioid sim simulation trial path run iteration draw lp 序号`,
	identifier: `permno gvkey secid id isin cusip sedol wkn figi code tscode 代码 股票代码 证券代码`,
	symbol:     `symbol ticker tic ric sym asset instrument security stock pair fund variable kurzel symbole simbolo ativo activo titolo walor`,
	longName:   `name comnam company companyname securityname holding nom nombre nome nazwa 名称 股票名称 证券简称`,
	weightRole: `weight weights weighting allocation percent share ofportfolio ofnetassets marketvalue mktvalue mv exposure position
		gewicht gewichtung anteil marktwert poids peso waga udzial 权重 市值`,
	groupRole: `sector gicssector group industry category class assetclass sektor branche gruppe secteur groupe setor grupo settore gruppo grupa 行业 板块`,
}

// otherStems mark a name as never the value, wherever they stand in it.
var otherStems = strings.Fields(`volum change previous prevclose preclose priorclose variac variat variaz veranderung`)

var roles = sync.OnceValue(func() map[string]role {
	byName := map[string]role{}
	for r, list := range names {
		for name := range strings.FieldsSeq(list) {
			byName[name] = r
		}
	}
	return byName
})

// fold reduces a name to lower-case letters, digits and &, without accents.
func fold(name string) string {
	return strings.Map(func(c rune) rune {
		switch c = unicode.ToLower(c); {
		case c == 'ł':
			return 'l'
		case unicode.IsLetter(c) || unicode.IsDigit(c) || c == '&':
			return c
		}
		return -1
	}, norm.NFD.String(name))
}

// roleOf looks a name up, without a list number before it or a unit after it.
func roleOf(name string) role {
	folded := fold(name)
	if r, ok := roles()[folded]; ok {
		return r
	}
	bare := name
	if i := strings.IndexAny(name, "([（"); i > 0 {
		bare = name[:i]
	}
	if number, rest, ok := strings.Cut(bare, ". "); ok && len(number) <= 2 {
		bare = rest
	}
	if bare != name {
		if r, ok := roles()[fold(bare)]; ok {
			return r
		}
	}
	for _, stem := range otherStems {
		if strings.Contains(folded, stem) && (stem != "change" || !strings.Contains(folded, "exchange")) {
			return other
		}
	}
	return unknown
}

var missingMarks = bytes.Fields([]byte(`NA NaN null . .. ... - -- --- – — N/A n.a. n.a None nil NaT <NA> ND n/d k.A. \N`))

func isMissing(cell []byte) bool {
	for _, mark := range missingMarks {
		if len(cell) == 0 || bytes.EqualFold(cell, mark) {
			return true
		}
	}
	return bytes.HasPrefix(cell, []byte("#N/A")) || string(cell) == "#NA" || string(cell) == "#NV"
}

var currencies = strings.Fields(`USD EUR GBP GBp GBX CHF JPY CNY INR BRL PLN CAD AUD HKD SEK NOK DKK US$ HK$ R$ A$ C$ Rs. Rs Fr. zł kr 元`)

// months holds the first letters of each month's name, folded. The first match counts.
var months = sync.OnceValue(func() (table [12][]string) {
	for i, list := range strings.Split(`jan ene gen sty|feb fev lut|mar mrz|apr avr abr kwi|may mai mag maj|jun juin giu cze|`+
		`jul juil lug lip|aug aou ago sie|sep set wrz|oct okt out ott paz|nov lis|dec dez dic gru`, "|") {
		table[i] = strings.Fields(list)
	}
	return table
})

// monthOf returns the month that a word names, from 1, or 0.
func monthOf(word []byte) int {
	if len(word) < 3 || len(word) > 14 {
		return 0
	}
	folded := fold(string(word))
	for i, stems := range months() {
		for _, stem := range stems {
			if strings.HasPrefix(folded, stem) {
				return i + 1
			}
		}
	}
	return 0
}

// dateFillers may stand in a date without meaning.
var dateFillers = strings.Fields(`st nd rd th de of r 年 月 日 mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday`)
