package answer

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
)

// WriteJSON writes one object, indented unless it is huge.
func (a Answer) WriteJSON(w io.Writer) error {
	const tooLongToIndent = 1 << 20 // bytes
	text, err := a.json()
	if err != nil {
		return fmt.Errorf("the figures are too extreme to write (%w); check the data's scale", err)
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
