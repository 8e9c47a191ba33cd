package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"riskscope/data"
)

// destination is where a command writes its file.
type destination struct {
	path  string
	force bool
}

// addDestination gives a command --output and --force.
func addDestination(c *cobra.Command, path, help string) *destination {
	to := new(destination)
	c.Flags().StringVarP(&to.path, "output", "o", path, help)
	c.Flags().BoolVar(&to.force, "force", false, "overwrite the file if it exists")
	return to
}

// deliver writes to standard output, or to a file whole or not at all.
func (in *invocation) deliver(to destination, write func(io.Writer) error) error {
	if to.path == standardStream {
		return ofData(write(in.Out))
	}
	err := data.WriteFile(to.path, to.force, write)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists; choose another --output, or add --force", to.path)
	}
	return ofData(err)
}

// note says things about a file that is already written.
func (in *invocation) note(notes ...string) {
	for _, note := range notes {
		_, _ = fmt.Fprintln(in.Err, "Note:", data.Printable(note)) // there is nowhere else to say it
	}
}

// confirm says which file was written, if one was.
func (in *invocation) confirm(to destination, notes []string) error {
	if to.path == standardStream {
		return nil
	}
	if in.format != jsonFormat {
		_, err := fmt.Fprintln(in.Out, "Wrote", data.Printable(to.path))
		return err
	}
	receipt := struct {
		Output string   `json:"output"`
		Notes  []string `json:"notes"`
	}{Output: to.path, Notes: append([]string{}, notes...)} // a list, never null
	return json.NewEncoder(in.Out).Encode(receipt)
}
