package data

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
)

// decode returns text as UTF-8 with no byte-order mark, whose lines end in \n.
func (r *reading) decode(raw []byte) ([]byte, error) {
	name, why := detectEncoding(raw)
	if given := r.options.Encoding; given != "" && (given != "utf-16" || name != "utf-16be") {
		name, why = given, "--encoding"
	}
	r.decide("encoding", name, why)
	if name != "utf-8" {
		encoding, err := htmlindex.Get(name)
		if err == nil {
			raw, err = encoding.NewDecoder().Bytes(raw)
		}
		if err != nil {
			return nil, r.fail(fmt.Errorf("it is not %s text; set --encoding", name))
		}
	}
	raw = bytes.TrimRight(bytes.TrimLeft(raw, "\ufeff"), "\x00\x1a")
	head := bytes.TrimSpace(raw[:min(len(raw), 1<<16)])
	lower := bytes.ToLower(head[:min(len(head), 14)])
	switch {
	case bytes.IndexByte(head, 0) >= 0:
		return nil, r.fail(errors.New("it is not text; give CSV, .xlsx or Parquet, or set --encoding"))
	case bytes.HasPrefix(lower, []byte("<!doctype")) || bytes.HasPrefix(lower, []byte("<html")):
		return nil, r.fail(errors.New("it is a web page, not data; download it again as CSV"))
	case bytes.HasPrefix(lower, []byte("{")) || bytes.HasPrefix(lower, []byte("[{")):
		return nil, r.fail(errors.New("it is JSON, not a table; export it as CSV, or if it is a scenario use --scenario"))
	case bytes.Count(head, []byte{'\r'}) > bytes.Count(head, []byte("\r\n"))+bytes.Count(head, []byte("\r\r\n")): // some lines end in \r alone
		raw = bytes.ReplaceAll(bytes.ReplaceAll(raw, []byte("\r\n"), []byte{'\n'}), []byte{'\r'}, []byte{'\n'})
	}
	return raw, nil
}

func detectEncoding(raw []byte) (name, why string) {
	const marked = "byte-order mark"
	var zeros [2]int
	head := raw[:min(len(raw), 4096)]
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(raw, []byte("\ufeff")):
		return "utf-8", marked
	case bytes.HasPrefix(raw, []byte{0xff, 0xfe}):
		return "utf-16le", marked
	case bytes.HasPrefix(raw, []byte{0xfe, 0xff}):
		return "utf-16be", marked
	case zeros[1] > len(head)/4:
		return "utf-16le", "every other byte is zero"
	case zeros[0] > len(head)/4:
		return "utf-16be", "every other byte is zero"
	case utf8.Valid(raw):
		return "utf-8", "valid as such"
	case paired(raw[:min(len(raw), 1<<20)]):
		return "gbk", "not UTF-8, and its high bytes come in pairs"
	}
	return "windows-1252", "not UTF-8, and its high bytes stand alone"
}

// paired reports whether bytes above ASCII look like Chinese characters, two
// bytes each, rather than accents inside Latin words.
func paired(raw []byte) bool {
	pairs, others := 0, 0
	for i := 0; i < len(raw); i++ {
		start := i
		for i < len(raw) && raw[i] >= 0x80 {
			i++
		}
		inWord := start > 0 && isLetter(raw[start-1]) && i < len(raw) && isLetter(raw[i])
		if run := i - start; run >= 4 || run == 2 && !inWord {
			pairs += run / 2
		} else {
			others += run
		}
	}
	return pairs > 2*others
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func isDigit(c byte) bool { return c-'0' <= 9 }
