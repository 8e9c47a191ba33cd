package book

import (
	"bytes"
	"context"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"riskscope/data/internal/limit"
)

// page lays out the tables of a web page one below another, as a spreadsheet does on opening it.
type page struct {
	content *Content
	at      place
	// takenUntil is, by column, the last row that a cell from above reaches down to.
	takenUntil map[int]int
	// open is the cell whose text is being gathered.
	open *span
	text []byte
	// unseen is set within a script or a style sheet.
	unseen bool
	tables int // that are open
}

// OpenHTML opens the tables of a web page, which has been decoded to UTF-8, as one sheet of text.
func OpenHTML(ctx context.Context, text []byte) (*Book, error) {
	p := &page{content: &Content{mostRows: math.MaxInt, cancelled: ctx.Err}, at: place{row: -1}}
	tokens := html.NewTokenizer(bytes.NewReader(text))
	tokens.SetMaxBuf(len("&quot;") * limit.CellBytes)
	for tokens.Next() != html.ErrorToken {
		if err := p.take(tokens.Token()); err != nil {
			return nil, damagedBook(err)
		}
	}
	switch {
	case !errors.Is(tokens.Err(), io.EOF):
		return nil, errLongCell
	case !outlineOf(p.content).hasFigures():
		return nil, errors.New("it is a web page or XML, with no table of numbers; download it again as CSV")
	case p.tables > 0:
		return nil, damagedBook(errEndsEarly)
	}
	return newBook([]Sheet{kept("HTML", p.content)})
}

func (p *page) take(token html.Token) error {
	switch token.Type {
	case html.TextToken:
		if p.open == nil || p.unseen {
			return nil
		}
		p.text = append(p.text, token.Data...)
		if len(p.text) > limit.CellBytes {
			return cellTooLong(p.open.first)
		}
	case html.StartTagToken, html.SelfClosingTagToken:
		return p.start(token)
	case html.EndTagToken:
		p.unseen = false
		if token.DataAtom == atom.Table {
			p.tables--
		}
		if endsCell(token.DataAtom) {
			return p.closeCell()
		}
	default:
	}
	return nil
}

// endsCell reports the tags that close an open cell, whose own end tag may be left out.
func endsCell(tag atom.Atom) bool {
	return tag == atom.Table || tag == atom.Tr || tag == atom.Td || tag == atom.Th
}

func (p *page) start(token html.Token) (err error) {
	if endsCell(token.DataAtom) {
		err = p.closeCell()
	}
	switch token.DataAtom {
	case atom.Script, atom.Style:
		p.unseen = true
	case atom.Br, atom.P, atom.Div:
		p.text = append(p.text, ' ')
	case atom.Table:
		p.tables++
		p.takenUntil = map[int]int{}
		if len(p.content.rows) > 0 {
			p.at.row++ // a blank row sets it apart
		}
	case atom.Tr:
		p.at = place{row: p.at.row + 1}
	case atom.Td, atom.Th:
		p.openCell(token)
	default:
	}
	return err
}

func (p *page) openCell(token html.Token) {
	if p.takenUntil == nil { // outside any table
		return
	}
	p.at.row = max(0, p.at.row)
	for p.at.row > 0 && p.takenUntil[p.at.column] >= p.at.row {
		p.at.column++
	}
	last := place{row: p.at.row + extent(token, "rowspan") - 1, column: p.at.column + extent(token, "colspan") - 1}
	for column := p.at.column; last.row > p.at.row && column <= min(last.column, limit.Columns); column++ {
		p.takenUntil[column] = last.row
	}
	p.open = &span{first: p.at, last: last}
	p.text = p.text[:0]
	p.at.column = last.column + 1
}

// extent returns how many rows or columns a cell takes.
func extent(token html.Token, attribute string) int {
	const most = 1000
	for _, a := range token.Attr {
		if n, err := strconv.Atoi(a.Val); err == nil && a.Key == attribute {
			return min(max(n, 1), most)
		}
	}
	return 1
}

func (p *page) closeCell() error {
	if p.open == nil {
		return nil
	}
	closed := *p.open
	p.open = nil
	err := p.content.addText(closed.first, strings.Join(strings.Fields(string(p.text)), " "))
	p.content.merge(closed)
	return err
}
