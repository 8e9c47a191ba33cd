package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"riskscope/data"
	"riskscope/ui/internal/report"
)

func reportCommand(streams Streams) *cobra.Command {
	c, in := newCommand(streams, "report", "Write every view's findings as one HTML file", nil, "riskscope report prices.csv --notional 10m --output risk.html")
	output := c.Flags().StringP("output", "o", "report.html", "the `file` to write, or - for standard output")
	force := c.Flags().Bool("force", false, "overwrite the file if it exists")
	c.RunE = func(c *cobra.Command, files []string) error {
		o, err := in.open(c, files, false)
		if err != nil {
			return err
		}
		defer o.bar.clear()
		write := func(w io.Writer) error { return report.Write(c.Context(), w, o.set, o.context(c)) }
		if *output == "-" {
			return ofData(write(in.Out))
		}
		if err := data.WriteFile(*output, *force, write); errors.Is(err, fs.ErrExist) {
			return fmt.Errorf("%s exists; choose another --output, or add --force", *output)
		} else if err != nil {
			return ofData(err)
		}
		if o.bar.clear(); in.format == "json" {
			return ofData(json.NewEncoder(in.Out).Encode(struct {
				Output string   `json:"output"`
				Notes  []string `json:"notes"`
			}{*output, append([]string{}, o.set.Panel.Notes...)}))
		}
		_, err = fmt.Fprintln(in.Out, "Wrote", data.Printable(*output))
		return ofData(err)
	}
	return c
}
