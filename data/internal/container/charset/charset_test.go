package charset

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"
)

// headers are all that is not ASCII in their files.
var headers = map[string][]string{
	"windows-1252": {
		"Date,Société Générale", "Datum;Eröffnung;Höchstkurs", "Data,Último,Máxima,Variação", "Date,Price (€)",
		"Date,£", "Date;Clôture", "Dato;Åbning;Høj", "Fecha;AÑO", "Date,L’Oréal", "DATA;COTAÇÃO", "Date,Prix à 17h",
		"Date,1\u00a0234\u00a0€", "Päivä,Päätös", "Date,S&P 500®", "Größe", "Date,Nestlé", "N°,Date", "Date,¥",
	},
	"windows-1251": {
		"Дата;Цена", "Дата;Откр.;Макс.;Мин.;Объём", "ДАТА;ЦЕНА", "Date,Газпром,Сбербанк", "дата,курс", "Дата,SBER",
		"Date,ЛУКОЙЛ", "Дата;Ціна закриття", "Date,Пай,СЧА", "Date,Индекс МосБиржи", "Date,Золото",
	},
	"gbk": {
		"日期,收盘价", "日期,开盘,最高,最低", "Date,贵州茅台", "时间,价格", "日期,A", "Date,沪深300", "Date,招商银行,万科A",
		"日期,單位淨值", "Date,宁德时代,比亚迪", "代码,名称", "Date,格力电器", "Date,黄金",
	},
	"shift_jis": {
		"日付,終値", "年月日,基準価額(円)", "Date,トヨタ", "日付,A", "Date,ｿﾌﾄﾊﾞﾝｸ", "Date,任天堂", "データ日付,始値,高値",
		"Date,ひふみプラス", "Date,ＴＯＰＩＸ", "Date,日経225",
	},
	"euc-kr": {
		"날짜,종가", "일자,시가,고가,저가,거래량", "Date,삼성전자", "일자,A", "Date,SK하이닉스,카카오", "기준일,기준가",
		"Date,코스피", "Date,현대차,기아", "년/월/일,현재지수", "Date,셀트리온",
	},
}

func TestAHeaderAloneTellsTheEncoding(t *testing.T) {
	for name, examples := range headers {
		encoding, err := htmlindex.Get(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, header := range examples {
			raw, err := encoding.NewEncoder().Bytes([]byte(header + "\r\n2024-03-11,1.5\r\n"))
			if err != nil {
				t.Fatal(err)
			}
			if got := Guess(raw); got.Name != name || !strings.Contains(header, got.Example) {
				t.Errorf("%s in %s is read as %+v", header, name, got)
			}
		}
	}
}

func TestOneBadByteDoesNotUndoUTF8(t *testing.T) {
	if got := Guess([]byte("Дата,Société,終値\n2024-03-11,1,2\n\xe7\xb5")); got.Name != "utf-8" {
		t.Errorf("it is read as %+v", got)
	}
}

// FuzzGuess checks that any bytes get an encoding that can be had by its name.
func FuzzGuess(f *testing.F) {
	for name, examples := range headers {
		encoding, _ := htmlindex.Get(name)
		raw, _ := encoding.NewEncoder().Bytes([]byte(examples[0]))
		f.Add(raw)
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		got := Guess(raw)
		encoding, err := htmlindex.Get(got.Name)
		if err == nil {
			_, err = encoding.NewDecoder().Bytes(raw)
		}
		if err != nil {
			t.Fatalf("%+v: %v", got, err)
		}
	})
}
