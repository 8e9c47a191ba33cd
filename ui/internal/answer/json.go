package answer

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
)

// WriteJSON writes one object, indented unless it is huge.
func (a Answer) WriteJSON(w io.Writer) error {
	const tooLongToIndent = 1 << 20 // bytes
	text, err := a.json()
	if err != nil {
		return fmt.Errorf("the figures are too extreme to write (%w); check the data's scale", err)
	}
	text, err = withNotes(text, a.added)
	if err != nil {
		return err
	}
	if len(text) < tooLongToIndent {
		var indented bytes.Buffer
		if err := json.Indent(&indented, text, "", "  "); err != nil {
			return err
		}
		text = indented.Bytes()
	}
	_, err = w.Write(append(text, '\n'))
	return err
}

// withNotes lengthens the list of notes in an object, and keeps the order of its keys.
func withNotes(object []byte, added []string) ([]byte, error) {
	if len(added) == 0 {
		return object, nil
	}
	decoder := json.NewDecoder(bytes.NewReader(object))
	_, err := decoder.Token() // the opening brace
	for err == nil && decoder.More() {
		key, _ := decoder.Token() // any error comes again with the value
		var value json.RawMessage
		err = decoder.Decode(&value)
		if err == nil && key == "notes" {
			end := int(decoder.InputOffset())
			list, err := lengthened(value, added)
			return slices.Concat(object[:end-len(value)], list, object[end:]), err
		}
	}
	return nil, cmp.Or(err, errors.New("the answer has no list of notes"))
}

func lengthened(list json.RawMessage, added []string) ([]byte, error) {
	var notes []string
	if err := json.Unmarshal(list, &notes); err != nil {
		return nil, err
	}
	return json.Marshal(append(notes, added...))
}
