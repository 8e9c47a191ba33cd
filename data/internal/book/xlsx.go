package book

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strconv"
	"strings"

	"riskscope/data/internal/limit"
)

// xlsx is an Office Open XML workbook (ECMA-376): an archive of XML parts that refer to each other.
type xlsx struct {
	parts    map[string]*zip.File // by partKey
	shared   []string
	styles   styles
	from1904 bool
	// uncalculated is set if the workbook asks for every formula to be worked out on opening.
	uncalculated bool
}

// OpenXLSX opens an .xlsx workbook.
func OpenXLSX(raw []byte) (*Book, error) {
	archive, err := zip.NewReader(bytes.NewReader(raw), int64(len(raw)))
	if err != nil {
		return nil, damagedBook(err)
	}
	x := &xlsx{parts: map[string]*zip.File{}}
	var claimed limit.Size // the archive's reader holds each part to its claim
	for _, file := range archive.File {
		x.parts[partKey(file.Name)] = file
		claimed.Bytes += int64(min(file.UncompressedSize64, limit.Bytes+1))
	}
	if err := limit.Check(claimed); err != nil {
		return nil, err
	}
	main, err := x.mainPart()
	if err != nil {
		return nil, err
	}
	sheets, err := x.open(main)
	if err != nil {
		return nil, damagedBook(err)
	}
	return newBook(sheets)
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// mainPart finds the part that lists the sheets.
func (x *xlsx) mainPart() (string, error) {
	const usual = "xl/workbook.xml"
	switch {
	case x.parts[usual] != nil:
		return usual, nil
	case x.parts["xl/workbook.bin"] != nil:
		return "", errors.New("this is a binary .xlsb workbook; save it as .xlsx or CSV")
	case x.parts["content.xml"] != nil:
		return "", errors.New("this is an OpenDocument file; save it as .xlsx or CSV")
	}
	links, _ := x.linksOf("") // without them there is no workbook
	for _, l := range links {
		if l.kind == "officeDocument" {
			return l.part, nil
		}
	}
	return "", errors.New("this zip file holds no workbook; unzip it and open the file inside")
}

// scan visits the elements of a part.
func (x *xlsx) scan(part string, visit func(*scanner, element) error) error {
	file := x.parts[part]
	if file == nil {
		return fmt.Errorf("it lacks its part %.80q", part)
	}
	stream, err := file.Open()
	if err != nil {
		return err
	}
	defer func() { _ = stream.Close() }() // it was only read
	s := newScanner(stream)
	return s.document(func(e element) error { return visit(s, e) })
}

// link leads from one part to another.
type link struct{ id, kind, part string }

func (x *xlsx) linksOf(part string) (links []link, err error) {
	folder, name := path.Split(part)
	err = x.scan(folder+"_rels/"+name+".rels", func(_ *scanner, e element) error {
		if e.name() != "Relationship" {
			return nil
		}
		target := e.attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		links = append(links, link{id: e.attribute("Id"), kind: path.Base(e.attribute("Type")), part: partKey(target)})
		return checkCount(len(links))
	})
	return links, err
}

// checkCount bounds a list of parts, sheets or styles, far above what a spreadsheet can make.
func checkCount(count int) error {
	const most = 1 << 20
	if count > most {
		return errors.New("it lists over a million parts or styles")
	}
	return nil
}

// open reads all that the sheets share, and lists them.
func (x *xlsx) open(main string) ([]Sheet, error) {
	links, err := x.linksOf(main)
	if err != nil {
		return nil, err
	}
	byID := map[string]link{}
	byKind := map[string]string{}
	for _, l := range links {
		byID[l.id] = l
		byKind[l.kind] = l.part
	}
	// Some programs link to a part that they then have no need to write.
	if part := cmp.Or(byKind["sharedStrings"], "xl/sharedstrings.xml"); x.parts[part] != nil {
		if err := x.scan(part, x.readShared); err != nil {
			return nil, err
		}
	}
	if part := cmp.Or(byKind["styles"], "xl/styles.xml"); x.parts[part] != nil {
		if err := x.readStyles(part); err != nil {
			return nil, err
		}
	}
	return x.listSheets(main, byID)
}

func (x *xlsx) listSheets(main string, links map[string]link) (sheets []Sheet, err error) {
	var tab, activeTab int
	listed := map[string]bool{}
	err = x.scan(main, func(_ *scanner, e element) error {
		switch e.name() {
		case "workbookPr":
			x.from1904 = x.from1904 || e.isTrue("date1904")
		case "calcPr":
			x.uncalculated = e.isTrue("fullCalcOnLoad")
		case "workbookView":
			activeTab = e.whole("activeTab", 0)
		case "sheet":
			l, linked := links[e.attribute("id")]
			if linked && listed[l.part] {
				return errors.New("it lists a sheet twice")
			}
			listed[l.part] = true
			hidden := cmp.Or(e.attribute("state"), "visible") != "visible"
			if l.kind == "worksheet" || !linked && !hidden { // not a chart, nor an old module of macros
				fill := func(into *Content) error { return x.fill(l.part, into) }
				sheet := Sheet{Name: e.attribute("name"), hidden: hidden, active: tab == activeTab, fill: fill}
				sheets = append(sheets, sheet)
			}
			tab++
		}
		return checkCount(tab)
	})
	return sheets, err
}

func (x *xlsx) readStyles(part string) error {
	own := map[int]string{}
	var formatIDs []int
	err := x.scan(part, func(s *scanner, list element) error {
		if list.name() != "numFmts" && list.name() != "cellXfs" {
			return nil
		}
		return s.inside(func(e element) error {
			switch e.name() {
			case "numFmt":
				own[e.whole("numFmtId", -1)] = e.attribute("formatCode")
			case "xf":
				formatIDs = append(formatIDs, e.whole("numFmtId", 0))
			}
			return checkCount(len(own) + len(formatIDs))
		})
	})
	x.styles = newStyles(formatIDs, own)
	return err
}

func (x *xlsx) readShared(s *scanner, e element) error {
	if e.name() != "si" {
		return nil
	}
	text, err := s.richText()
	x.shared = append(x.shared, text)
	if tooMany := limit.Check(limit.Size{Cells: len(x.shared)}); tooMany != nil {
		return refusal{error: tooMany}
	}
	return err
}

// richText joins the pieces of a string, without the phonetic guide that Japanese text may have.
func (s *scanner) richText() (string, error) {
	var text []byte
	err := s.inside(func(e element) (err error) {
		switch e.name() {
		case "t":
			text, err = s.appendText(text)
		case "rPh":
			err = s.skip()
		}
		return err
	})
	return unescape(string(text)), err
}

// escaped is how a character that XML forbids is written, such as _x000D_.
var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(strings.Trim(escape, "_x"), 16, 16) // the pattern has checked it
		return string(rune(code))
	})
}
