package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"riskscope/data"
	"riskscope/ui/internal/command"
	"riskscope/ui/internal/report"
	"riskscope/ui/internal/view"
)

func reportCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, usage{
		name:    string(command.Report),
		short:   "Write every view's findings as one HTML file",
		example: "riskscope report prices.csv --notional 10m --output risk.html",
	})
	output := c.Flags().StringP("output", "o", "report.html", "the `file` to write, or - for standard output")
	force := c.Flags().Bool("force", false, "overwrite the file if it exists")
	c.RunE = func(c *cobra.Command, files []string) error { return in.report(c, files, *output, *force) }
	return c
}

func (in *invocation) report(c *cobra.Command, files []string, output string, force bool) error {
	o, err := in.open(c, files, dataRequired)
	if err != nil {
		return err
	}
	defer o.bar.clear()
	write := func(w io.Writer) error { return report.Write(c.Context(), w, o.set, o.context(c)) }
	if output == standardStream {
		return ofData(write(in.Out))
	}
	err = data.WriteFile(output, force, write)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s exists; choose another --output, or add --force", output)
	}
	if err != nil {
		return ofData(err)
	}
	o.bar.clear()
	return ofData(in.confirm(output, slices.Concat(o.set.Panel.Notes, view.HoldingsNotes(o.set, o.Scenario))))
}

// confirm says which file was written.
func (in *invocation) confirm(output string, notes []string) error {
	if note := report.NameNote(output); note != "" {
		_, _ = fmt.Fprintln(in.Err, "Note:", data.Printable(note)) // the file is already written
		notes = append(slices.Clip(notes), note)
	}
	if in.format != jsonFormat {
		_, err := fmt.Fprintln(in.Out, "Wrote", data.Printable(output))
		return err
	}
	receipt := struct {
		Output string   `json:"output"`
		Notes  []string `json:"notes"`
	}{Output: output, Notes: append([]string{}, notes...)} // a list, never null
	return json.NewEncoder(in.Out).Encode(receipt)
}
