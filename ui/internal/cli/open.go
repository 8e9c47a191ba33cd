package cli

import (
	"bufio"
	"context"
	"errors"
	"sync"

	"github.com/spf13/cobra"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/collector"
	"riskscope/ui/internal/heap"
	"riskscope/ui/internal/view"
)

// standardStream stands for standard input or output in place of a file's name.
const standardStream = "-"

// need says whether a command can do without data.
type need int

const (
	dataRequired need = iota
	dataOptional      // a typed reference will do
)

// opened is data and a scenario, ready to be asked about.
type opened struct {
	data.Saved
	loader data.Loader
	set    *data.Set // nil if none is needed
	study  *study.Study
	bar    *progress
}

// open reads what the command line names, or else what is piped in, or else the default sample.
func (in *invocation) open(c *cobra.Command, files []string, need need) (opened, error) {
	ctx := c.Context()
	saved, err := in.resolve(c, files)
	if err != nil {
		return opened{}, err
	}
	stdin := bufio.NewReader(interruptible(ctx, in.In))
	readStdin := func() ([]byte, error) { return data.ReadStream(stdin) }
	o := opened{
		Saved: saved,
		loader: data.Loader{
			Samples: assets.Files(),
			Stdin:   sync.OnceValues(readStdin), // the Data panel may ask again

			KeepFaults: true,
		},
		bar: newProgress(in.Err, in.look(in.Err)),
	}
	if o.namesNoData() && need == dataOptional && !o.Scenario.NeedsData() {
		o.study = study.New(nil)
		err = in.applyLists(c, &o)
		return o, err
	}
	if o.namesNoData() && piped(in.In) && hasInput(stdin) {
		o.Source.Paths = []string{standardStream}
	}
	if o.namesNoData() && in.resume {
		return opened{}, ofData(errors.New("the latest data was piped in; pipe it in again, or name its file"))
	}
	o.set, err = o.load(ctx)
	if err != nil {
		o.set, err = in.loadSparingly(c, &o, err)
	}
	if err != nil {
		return opened{}, ofData(err)
	}
	if o.namesNoData() && expectsFiles(c) {
		note := "No file was given, so this is the " + o.set.Source.Sample + " sample."
		o.set.Panel.Notes = append(o.set.Panel.Notes, note)
	}
	o.study = study.New(o.set.Panel)
	err = in.applyLists(c, &o)
	return o, err
}

func (o opened) namesNoData() bool {
	return len(o.Source.Paths) == 0 && o.Source.Sample == "" && o.Scenario.Simulate == ""
}

// load reads the data, showing its progress.
func (o opened) load(ctx context.Context) (*data.Set, error) {
	defer o.bar.clear()
	loader := o.loader
	loader.Progress = func(share float64) { o.bar.report("reading", share) }
	heap.PrepareFor(o.Source.Paths)
	collector.BeforeReading()
	set, err := loader.Open(ctx, o.Saved)
	if err != nil {
		return nil, err
	}
	collector.AfterReading(set.Panel)
	return set, nil
}

// hasInput waits for a first byte, and leaves it to be read.
func hasInput(stdin *bufio.Reader) bool {
	_, err := stdin.Peek(1)
	return err == nil
}

// expectsFiles is false for the explorer and the lessons, where a sample comes as no surprise.
func expectsFiles(c *cobra.Command) bool { return c.HasParent() && c.Name() != "learn" }

// context returns what the views work from. Slow work shows its progress.
func (o opened) context(c *cobra.Command) view.Context {
	const plotWidth = 100
	ctx := study.Reporting(c.Context(), o.bar.report)
	return view.Context{Query: o.study.Ask(ctx, o.Scenario), Width: plotWidth}
}
