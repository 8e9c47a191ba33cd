package book

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// The first bytes of an .xls file: a compound file, or the bare records that simple programs write.
const (
	compoundMagic = "\xd0\xcf\x11\xe0"
	recordsMagic  = "\x09\x08"
)

var errEncrypted = refusal{
	error: errors.New("the workbook is encrypted; save it again without a password or protection"),
}

// IsXLS reports the start of an Excel file from before 2007, or of an encrypted later one.
func IsXLS(start []byte) bool {
	openings := []string{ // the type and the length of a first record, from Excel 2 on
		"\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00",
		recordsMagic + "\x06\x00", recordsMagic + "\x08\x00", recordsMagic + "\x10\x00", compoundMagic,
	}
	return slices.ContainsFunc(openings, func(magic string) bool { return bytes.HasPrefix(start, []byte(magic)) })
}

// xls is a workbook in the Binary Interchange File Format: BIFF8 of [MS-XLS], or BIFF5 of Excel 5 and 95.
type xls struct {
	biff8     bool
	codePage  encoding.Encoding
	from1904  bool
	shared    []string
	formats   map[int]string
	formatIDs []int
	styles    styles
	tabs      []tab
	activeTab int
}

// tab is an entry in the list of sheets.
type tab struct {
	name             string
	start            int // in the stream
	hidden, hasCells bool
}

// OpenXLS opens an .xls workbook.
func OpenXLS(raw []byte) (*Book, error) {
	stream, err := recordsIn(raw)
	if err != nil {
		return nil, damagedBook(err)
	}
	if !bytes.HasPrefix(stream, []byte(recordsMagic)) {
		return nil, errors.New("the workbook is older than Excel 5, or damaged; save it as .xlsx or CSV")
	}
	sheets, err := listXLS(stream)
	if err != nil {
		return nil, damagedBook(err)
	}
	return newBook(sheets)
}

// recordsIn takes the workbook's stream out of its compound file.
func recordsIn(raw []byte) ([]byte, error) {
	if !bytes.HasPrefix(raw, []byte(compoundMagic)) {
		return raw, nil
	}
	compound, err := mscfb.New(bytes.NewReader(raw))
	if err != nil {
		return nil, err
	}
	streams := map[string]*mscfb.File{}
	for _, file := range compound.File {
		if len(file.Path) == 0 { // not an embedded workbook
			streams[strings.ToLower(file.Name)] = file
		}
	}
	if streams["encryptedpackage"] != nil {
		return nil, errEncrypted
	}
	for _, name := range []string{"workbook", "book"} {
		file := streams[name]
		if file == nil {
			continue
		}
		if file.Size > int64(len(raw)) {
			return nil, errEndsEarly
		}
		stream := make([]byte, file.Size)
		_, err := io.ReadFull(file, stream)
		return stream, err
	}
	return nil, refusal{error: errors.New("this Office file is not a workbook; give CSV, .xlsx, .xls or Parquet")}
}

func listXLS(stream []byte) ([]Sheet, error) {
	const versionBIFF8, loneSheet = 0x0600, 0x0010
	opening, _, err := nextRecord(stream)
	if err != nil {
		return nil, err
	}
	x := &xls{biff8: opening.word() == versionBIFF8, codePage: charmap.Windows1252, formats: map[int]string{}}
	if opening.word() == loneSheet {
		x.tabs = []tab{{name: "Sheet1", hasCells: true}}
	}
	if err := eachRecord(stream, x.readGlobal); err != nil {
		return nil, err
	}
	x.styles = newStyles(x.formatIDs, x.formats)
	starts := []int{len(stream)}
	for _, t := range x.tabs {
		starts = append(starts, t.start)
	}
	slices.Sort(starts)
	var sheets []Sheet
	for i, t := range x.tabs {
		if !t.hasCells {
			continue
		}
		if t.start >= len(stream) {
			return nil, errEndsEarly
		}
		at, _ := slices.BinarySearch(starts, t.start)
		records := stream[t.start:starts[at+1]] // empty if two sheets claim one place
		fill := func(into *Content) error { return x.fill(records, into) }
		sheets = append(sheets, Sheet{Name: t.name, hidden: t.hidden, active: i == x.activeTab, fill: fill})
	}
	return sheets, nil
}

// readGlobal takes in a record of what the sheets share.
func (x *xls) readGlobal(r *record) error {
	switch r.kind {
	case recordFilePass:
		return errEncrypted
	case recordCodePage:
		x.codePage = codePageOf(r.word())
	case recordDate1904:
		x.from1904 = r.word() == 1
	case recordWindow1:
		r.skip(10) // the window's place, size and flags
		x.activeTab = r.word()
	case recordFormat:
		id := r.word()
		if x.biff8 {
			x.formats[id] = x.text(r, r.word())
		} else {
			x.formats[id] = x.text(r, r.byte())
		}
	case recordXF:
		r.skip(2) // the font
		x.formatIDs = append(x.formatIDs, r.word())
	case recordBoundSheet:
		const stateBits, worksheet = 3, 0
		t := tab{start: r.long()}
		t.hidden = r.byte()&stateBits != 0
		t.hasCells = r.byte() == worksheet
		t.name = x.text(r, r.byte())
		x.tabs = append(x.tabs, t)
	case recordSST:
		r.skip(8) // two counts, which some programs get wrong
		for !r.ended() && !r.short {
			x.shared = append(x.shared, r.unicode(r.word()))
		}
		if r.short { // only a cell that needs the last string is at fault
			x.shared = x.shared[:max(0, len(x.shared)-1)]
			r.short = false
		}
	}
	return checkCount(len(x.tabs) + len(x.formatIDs))
}

func (x *xls) text(r *record, length int) string {
	if x.biff8 {
		return r.unicode(length)
	}
	return r.encoded(length, x.codePage)
}

// codePageOf takes a code page that it does not know as the Western one.
func codePageOf(id int) encoding.Encoding {
	names := map[int]string{
		932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5",
		10000: "macintosh", 32768: "macintosh", 65001: "utf-8",
	}
	for _, name := range []string{names[id], fmt.Sprint("windows-", id)} {
		if found, err := htmlindex.Get(name); err == nil {
			return found
		}
	}
	return charmap.Windows1252
}
