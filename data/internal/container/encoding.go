package container

import (
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container/charset"
)

// Text returns a file's contents as UTF-8, whatever their encoding.
func Text(raw []byte) ([]byte, error) { return decode(input{raw: raw, file: new(account.File)}) }

// decode returns text as UTF-8, with no byte-order mark and no padding at its end.
func decode(in input) ([]byte, error) {
	name, why := detectEncoding(in.raw)
	given := in.options.Encoding
	if name == "" && given == "" {
		guess := charset.Guess(in.raw)
		name = guess.Name
		why = "a guess: not valid UTF-8, and likeliest as " + guess.Script
		in.file.Notef("The encoding is guessed to be %s, which gives %q; if that is wrong, set --encoding.",
			name, guess.Example)
	}
	alreadyFound := given == "utf-16" && name == "utf-16be" // the bare name would mean little-endian
	if given != "" && !alreadyFound {
		name = given
		why = "--encoding"
	}
	in.file.Decide("encoding", name, why)
	text := in.raw
	if name != "utf-8" {
		from, err := htmlindex.Get(name)
		if err == nil {
			text, err = transcode(text, from)
		}
		if err != nil {
			return nil, fmt.Errorf("it is not %s text; set --encoding", name)
		}
	}
	return bytes.TrimRight(bytes.TrimLeft(text, "\ufeff"), "\x00\x1a"), nil
}

// transcode measures a long text first, so that its copy is made once and at its size.
func transcode(raw []byte, from encoding.Encoding) ([]byte, error) {
	if len(raw) <= gaugeAbove {
		return from.NewDecoder().Bytes(raw)
	}
	size, err := io.Copy(io.Discard, from.NewDecoder().Reader(bytes.NewReader(raw)))
	if err != nil {
		return nil, err
	}
	text := make([]byte, size)
	_, err = io.ReadFull(from.NewDecoder().Reader(bytes.NewReader(raw)), text)
	return text, err
}

// detectEncoding knows the forms of Unicode. It names no other encoding.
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
	}
	return "", ""
}
