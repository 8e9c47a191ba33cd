package book

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"

	"golang.org/x/text/encoding/htmlindex"

	"riskscope/data/internal/limit"
)

// scanner walks XML element by element, in little memory. Names are taken without their prefix.
type scanner struct {
	decoder *xml.Decoder
	source  *rationed
	open    []string
}

// rationed is a reader that ends a token which is too long to be within the limit on a cell.
type rationed struct {
	io.Reader
	left int
}

func (r *rationed) Read(into []byte) (int, error) {
	if r.left <= 0 {
		return 0, errLongCell
	}
	n, err := r.Reader.Read(into)
	r.left -= n
	return n, err
}

func newScanner(source io.Reader) *scanner {
	s := &scanner{source: &rationed{Reader: source}}
	s.decoder = xml.NewDecoder(s.source)
	s.decoder.CharsetReader = func(name string, input io.Reader) (io.Reader, error) {
		encoding, err := htmlindex.Get(name)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(input), nil
	}
	return s
}

// next returns a token, and checks that the elements nest. The input may end only outside them all.
func (s *scanner) next() (xml.Token, error) {
	const deepest, longestEscape = 200, len("&quot;")
	s.source.left = longestEscape * limit.CellBytes
	token, err := s.decoder.RawToken()
	if errors.Is(err, io.EOF) && len(s.open) > 0 {
		return nil, errors.New("it ends early")
	}
	switch t := token.(type) {
	case xml.StartElement:
		s.open = append(s.open, t.Name.Local)
		if len(s.open) > deepest {
			return nil, errors.New("its XML is nested too deeply")
		}
	case xml.EndElement:
		if len(s.open) == 0 || s.open[len(s.open)-1] != t.Name.Local {
			return nil, fmt.Errorf("</%.40s> closes nothing", t.Name.Local)
		}
		s.open = s.open[:len(s.open)-1]
	}
	return token, err
}

// element is a start tag.
type element xml.StartElement

func (e element) name() string { return e.Name.Local }

func (e element) attribute(name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// whole returns an attribute that is a whole number, or else the default.
func (e element) whole(name string, otherwise int) int {
	text := e.attribute(name)
	if text == "" {
		return otherwise
	}
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		return otherwise
	}
	return int(n)
}

func (e element) isTrue(name string) bool {
	return e.attribute(name) == "1" || e.attribute(name) == "true"
}

// document visits every element, and reads to the very end, where an archive checks its sum.
func (s *scanner) document(visit func(element) error) error {
	empty := true
	for {
		token, err := s.next()
		switch {
		case errors.Is(err, io.EOF) && empty:
			return errors.New("it is empty")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		if start, ok := token.(xml.StartElement); ok {
			empty = false
			if err := visit(element(start)); err != nil {
				return err
			}
		}
	}
}

// inside visits the elements within the one that has just started, at any depth, and reads to its end.
func (s *scanner) inside(visit func(element) error) error {
	for depth := len(s.open); len(s.open) >= depth; {
		token, err := s.next()
		if err != nil {
			return err
		}
		if start, ok := token.(xml.StartElement); ok {
			if err := visit(element(start)); err != nil {
				return err
			}
		}
	}
	return nil
}

// skip reads to the end of the element that has just started.
func (s *scanner) skip() error { return s.inside(func(element) error { return nil }) }

// appendText adds all the text within the element that has just started.
func (s *scanner) appendText(text []byte) ([]byte, error) {
	for depth := len(s.open); len(s.open) >= depth; {
		token, err := s.next()
		if err != nil {
			return nil, err
		}
		if piece, ok := token.(xml.CharData); ok {
			text = append(text, piece...)
		}
		if len(text) > limit.CellBytes {
			return nil, errLongCell
		}
	}
	return text, nil
}
