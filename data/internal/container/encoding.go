package container

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"

	"riskscope/data/internal/cells"
)

// decode returns text as UTF-8, with no byte-order mark and no padding at its end.
func decode(in input) ([]byte, error) {
	name, why := detectEncoding(in.raw)
	given := in.options.Encoding
	alreadyFound := given == "utf-16" && name == "utf-16be" // the bare name would mean little-endian
	if given != "" && !alreadyFound {
		name = given
		why = "--encoding"
	}
	in.file.Decide("encoding", name, why)
	text := in.raw
	if name != "utf-8" {
		encoding, err := htmlindex.Get(name)
		if err == nil {
			text, err = encoding.NewDecoder().Bytes(text)
		}
		if err != nil {
			return nil, fmt.Errorf("it is not %s text; set --encoding", name)
		}
	}
	return bytes.TrimRight(bytes.TrimLeft(text, "\ufeff"), "\x00\x1a"), nil
}

func detectEncoding(raw []byte) (name, why string) {
	const marked = "byte-order mark"
	head := raw[:min(len(raw), 4096)]
	var zeros [2]int // at even and at odd offsets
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
	var pairs, others int
	for i := 0; i < len(raw); i++ {
		start := i
		for i < len(raw) && raw[i] >= utf8.RuneSelf {
			i++
		}
		inWord := start > 0 && cells.IsLetter(raw[start-1]) && i < len(raw) && cells.IsLetter(raw[i])
		if run := i - start; run >= 4 || run == 2 && !inWord {
			pairs += run / 2
		} else {
			others += run
		}
	}
	return pairs > 2*others
}
