package jsontable

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"riskscope/data/internal/account"
)

// parse makes a document of JSON or JSON Lines. Everything stays on its line.
func parse(text []byte) (document, error) {
	if json.Valid(text) {
		return text, nil
	}
	text = withoutNaN(text)
	first, rest, _ := bytes.Cut(bytes.TrimSpace(text), []byte{'\n'})
	if len(rest) > 0 && json.Valid(first) {
		text = linesAsArray(text)
	}
	return text, CheckSyntax(text)
}

// withoutNaN writes null for the NaN that Python leaves in JSON.
func withoutNaN(text []byte) []byte {
	const nan = "NaN"
	if !bytes.Contains(text, []byte(nan)) {
		return text
	}
	mended := make([]byte, 0, len(text)+bytes.Count(text, []byte(nan)))
	for at := 0; at < len(text); {
		end := at + 1
		if text[at] == '"' {
			end = endOfString(text, at)
		}
		if bytes.HasPrefix(text[at:], []byte(nan)) {
			mended = append(mended, "null"...)
			end = at + len(nan)
		} else {
			mended = append(mended, text[at:end]...)
		}
		at = end
	}
	return mended
}

func linesAsArray(text []byte) []byte {
	array := make([]byte, 0, len(text)+bytes.Count(text, []byte{'\n'})+len("[]"))
	mark := byte('[')
	for line := range bytes.Lines(text) {
		if len(bytes.TrimSpace(line)) > 0 {
			array = append(array, mark)
			mark = ','
		}
		array = append(array, line...)
	}
	return append(bytes.TrimSpace(array), ']')
}

// CheckSyntax names the line on which text stops being JSON, and the cause.
func CheckSyntax(text []byte) error {
	if json.Valid(text) {
		return nil
	}
	err := json.Unmarshal(text, new(struct{}))
	fault, ok := errors.AsType[*json.SyntaxError](err)
	if !ok {
		return err
	}
	at := max(0, int(fault.Offset)-1)
	before := bytes.TrimRight(text[:at], " \t\r\n")
	problem := fmt.Sprintf("is not valid JSON (%s); correct it", fault)
	switch {
	case fault.Error() == "unexpected end of JSON input":
		problem = "ends before the JSON does; the file is cut short, or lacks a bracket"
	case bytes.HasSuffix(before, []byte{','}) && bytes.ContainsAny(text[at:at+1], ",]}"):
		at = len(before) - 1
		problem = "has a stray comma; remove it"
	}
	line := 1 + bytes.Count(text[:at], []byte{'\n'})
	return account.At(line, account.WholeLine, fmt.Errorf("line %d %s", line, problem))
}
