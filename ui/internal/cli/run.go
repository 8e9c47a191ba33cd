package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/model/study"
	"riskscope/ui/internal/answer"
	"riskscope/ui/internal/chart"
	"riskscope/ui/internal/explorer"
	"riskscope/ui/internal/lesson"
	"riskscope/ui/internal/tabular"
	"riskscope/ui/internal/view"
)

// opened is data and a scenario, ready to be asked about.
type opened struct {
	data.Saved
	loader data.Loader
	set    *data.Set // nil if none is needed
	study  *study.Study
	bar    *progress
}

// open reads what the command line names. With optional set, a typed reference needs no data.
func (in *invocation) open(c *cobra.Command, files []string, optional bool) (o opened, err error) {
	ctx := c.Context()
	if o.Saved, err = in.resolve(ctx, c, files); err != nil {
		return o, err
	}
	stdin := bufio.NewReader(interruptible(ctx, in.In))
	o.bar = newProgress(in.Err, in.look(in.Err))
	o.loader = data.Loader{Samples: assets.Files(), Stdin: sync.OnceValues(func() ([]byte, error) { // the Data panel may ask again
		return data.ReadStream(stdin)
	})}
	unnamed := len(o.Source.Paths) == 0 && o.Source.Sample == ""
	if unnamed && optional && !o.Scenario.NeedsData() {
		o.study = study.New(nil)
		return o, nil
	}
	if unnamed && piped(in.In) {
		if _, err := stdin.Peek(1); err == nil {
			o.Source.Paths, unnamed = []string{"-"}, false
		}
	}
	loader := o.loader
	loader.Progress = func(share float64) { o.bar.report("reading", share) }
	defer o.bar.clear()
	if o.set, err = loader.Open(ctx, o.Saved); err != nil {
		return o, ofData(err)
	}
	if unnamed && c.HasParent() && c.Name() != "learn" {
		o.set.Panel.Notes = append(o.set.Panel.Notes, "No file was given, so this is the "+o.set.Source.Sample+" sample.")
	}
	o.study = study.New(o.set.Panel)
	return o, nil
}

func (o opened) context(c *cobra.Command) view.Context {
	return view.Context{Query: o.study.Ask(study.Reporting(c.Context(), o.bar.report), o.Scenario), Width: 100}
}

func (in *invocation) explore(c *cobra.Command, files []string, tab string, l *lesson.Lesson) error {
	o, err := in.open(c, files, false)
	if err != nil {
		return err
	}
	if err := o.context(c).Check(); err != nil {
		return ofData(err)
	}
	return ofData(explorer.Run(c.Context(), in.Out, explorer.Options{
		Loader:   o.loader,
		Set:      o.set,
		Study:    o.study,
		Scenario: o.Scenario,
		View:     cmp.Or(tab, o.View),
		Lesson:   l,
		Theme:    in.look(in.Out),
		Guessed:  in.capabilities.Guessed,
	}))
}

func (in *invocation) answer(c *cobra.Command, files []string, q answer.Question) error {
	o, err := in.open(c, files, q.Name == "bounds")
	if err != nil {
		return err
	}
	defer o.bar.clear()
	ctx := o.context(c)
	width, onTerminal := terminalWidth(in.Out)
	ctx.Width = min(width, ctx.Width)
	request := answer.Request{Context: &ctx, Set: o.set}
	var remarks []string
	c.Flags().Visit(func(flag *pflag.Flag) {
		if _, isSetting := study.Lookup(flag.Name); isSetting && !slices.Contains(q.Settings, flag.Name) {
			remarks = append(remarks, fmt.Sprintf("--%s has no effect on %s.", flag.Name, q.Name))
		} else if flag.Value.String() == "true" {
			request.On = append(request.On, flag.Name)
		}
	})
	a, err := q.Ask(request)
	if err != nil {
		return ofData(err)
	}
	var picture chart.Chart
	if onTerminal && in.format == "text" && q.View != "" {
		plots := view.All()[view.Find(q.View)].Plots
		panel, _ := plots[slices.IndexFunc(plots, func(p view.Plot) bool { return p.Name == q.Plot })].Panel(ctx) // the answer stands without it
		picture = panel.Chart
	}
	o.bar.clear()
	out := bufio.NewWriter(in.Out)
	switch in.format {
	case "json":
		err = a.WriteJSON(out)
	case "csv":
		err, remarks = a.WriteCSV(out), append(remarks, a.Notes...)
	default:
		title := o.Scenario.Reference
		if o.set != nil {
			name, detail := view.Subject(&ctx, !slices.Contains(q.Settings, "weights"))
			title = name + " · " + detail
		}
		if slices.Contains(q.Settings, "alpha") {
			title += " · α " + tabular.Level(ctx.Alpha)
		}
		err = a.WriteText(out, in.look(in.Out), width, title, picture)
	}
	if err = cmp.Or(err, out.Flush()); err != nil {
		return ofData(fmt.Errorf("cannot write the answer: %w", err))
	}
	for _, remark := range remarks {
		_, _ = fmt.Fprintln(in.Err, "Note:", remark) // the answer is already out
	}
	return nil
}
