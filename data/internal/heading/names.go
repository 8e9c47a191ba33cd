package heading

import "strings"

// names holds the names of each role, without spaces or marks.
var names = map[Role]string{
	Adjusted: `adjclose adjustedclose adjusted closeadj closeadjusted adjprice adjustedprice adjclosingprice
		adjustedclosingprice adjustednav totalreturnindex totreturnindexgrossdvds bereinigterschlusskurs
		schlusskursbereinigt bereinigterschluss adjschluss clotureajustee coursajuste coursdeclotureajuste
		cierreajustado precioajustado fechamentoajustado fechoajustado precoajustado chiusuraaggiustata
		chiusurarettificata prezzorettificato zamkniecieskorygowane skorygowanezamkniecie kursskorygowany
		复权收盘价 后复权收盘价 前复权收盘价 复权价 调整后收盘价 复权净值 累计净值
		調整後終値 修正終値 수정종가 수정주가`,
	Return: `ret return returns dlyret mthret dailyreturn dailyreturns monthlyreturn totalreturn simplereturn
		rendite rendement rendimiento rentabilidad retorno rentabilidade
		rendimento stopazwrotu zwrot
		logreturn logreturns logret logrets lnreturn lnreturns lnret returnlog retlog dailylogreturn
		dailylogreturns monthlylogreturn logarithmicreturn logrendite
		收益率 日收益率 回报率 对数收益率`,
	Close: `close closelast closeprice closingprice closing pxclose officialclose settle settlement
		settlementprice pxsettle schluss schlusskurs schlusspreis cloture coursdecloture fermeture cierre
		preciodecierre fechamento fecho precodefechamento chiusura prezzodichiusura zamkniecie
		kurszamkniecia
		收盘 收盘价 收盤 收盤價 收市价 終値 종가 закрытие ценазакрытия`,
	Last: `last lastprice tradeprice pxlast ltp lasttradedprice lasttrade zuletzt letzter letzterkurs letzterpreis
		dernier derniercours ultimo ultimoprecio ultimopreco ultimoprezzo ostatnio ostatni
		最新价`,
	Price: `price prices priceusd prc dlyprc prccd nav navpershare netassetvalue value obsvalue level indexlevel mid
		midprice kurs preis rucknahmepreis anteilswert wert cours prix valeur valeurliquidative precio
		cotizacion valor valorliquidativo preco cotacao cota prezzo valore quotazione cena wartosc
		价格 净值 单位净值 基準価額 기준가 цена`,
	Loss: `loss losses claim claims totalloss verlust verluste perte pertes perdida perdidas perda perdas
		perdita perdite strata straty
		损失`,
	Profit: `pnl p&l profit profitloss profit&loss profitandloss dailypnl dailyp&l guv gewinn
		损益 盈亏`,
	Open: `open openprice opening openingprice pxopen eroffnung eroffnungskurs erster ouverture ouv apertura abertura
		otwarcie kursotwarcia
		开盘 开盘价 開盤 開盤價 始値 시가 откр открытие`,
	High: `high highprice pxhigh hoch hochstkurs tageshoch haut plushaut maximo maxima massimo najwyzszy max
		kursmaksymalny
		高 最高 最高价 最高價 高値 고가 макс максимум`,
	Low: `low lowprice pxlow tief tiefstkurs tagestief bas plusbas minimo minima najnizszy min kursminimalny
		低 最低 最低价 最低價 安値 저가 мин минимум`,
	Other: `vol tickvol spread openint openinterest oi vwap wap bid ask pxbid pxask dividend dividends
		dividendamount exdividend divcash stocksplits splitcoefficient splitratio splitfactor capitalgains
		shrout retx sprtrn vwretd ewretd marketcap marketcaps circulatingsupply
		sharesoutstanding outstandingshares sharesinissue unitsoutstanding unitsinissue netassets totalnetassets
		fundassets fundsize aum assetsundermanagement premiumdiscount fondsvermogen actifnet patrimonioliquido
		turnover trades tradecount nooftrades count 52wh 52wl
		adjopen adjhigh adjlow unadjustedclose chg pctchg netchg var amount umsatz stuck stucke wolumen
		obrot zmiana vortag veille anterior precedente poprzedni
		前收盘 前收盘价 昨收 昨收价 涨跌 涨跌额 涨跌幅 振幅 成交量 成交额 成交金额 交易量 换手率
		总市值 流通市值 日增长率 出来高 売買高 前日比 純資産総額
		成交股數 成交金額 成交筆數 漲跌價差
		거래량 거래대금 대비 등락률 변동 시가총액 объем изм`,
	Date: `date dates datetime timestamp day month year period timeperiod tradedate tradingdate tradingday
		pricedate navdate asof asofdate observationdate effectivedate caldt dlycaldt datadate dt yyyymm
		yyyymmdd unix epoch opentime datum tag monat jahr fecha mes jour mois data giorno dzien
		日期 交易日期 交易日 净值日期 日付 年月日 날짜 일자 дата`,
	Time: `time hour zeit uhrzeit heure hora ora czas godzina
		时间`,
	RowNumber: `index idx row no nr n obs unnamed0 scenario scenarioid sim simulation trial path run iteration
		draw lp
		序号`,
	Identifier: `permno gvkey secid id isin cusip sedol wkn figi code tscode
		代码 股票代码 证券代码`,
	Symbol: `symbol ticker tic ric sym asset instrument security stock pair fund variable kurzel symbole
		simbolo ativo activo titolo walor`,
	Name: `name comnam company companyname securityname holding nom nombre nome nazwa
		名称 股票名称 证券简称`,
	Weight: `weight weights weighting allocation percent share ofportfolio ofnetassets marketvalue mktvalue mv
		exposure position gewicht gewichtung anteil marktwert poids peso waga udzial
		权重 市值`,
	Group: `sector gicssector group industry category class assetclass sektor branche gruppe secteur groupe
		setor grupo settore gruppo grupa
		行业 板块`,
}

// otherStems mark a name as never the value, wherever they stand in it.
var otherStems = strings.Fields(`volum change previous prevclose preclose priorclose variac variat variaz veranderung`)
