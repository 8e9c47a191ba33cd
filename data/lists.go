package data

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container"
	"riskscope/data/internal/holdings"
	"riskscope/model/series"
	"riskscope/model/study"
)

// ListOptions override what the reader would decide about a file of holdings or of groups.
type ListOptions struct {
	// Of these, Decimal, Separator, Encoding and Sheet have a meaning.
	Options
	// Unpriced says what becomes of holdings that the data lacks: "cash" or "drop". Empty makes them an error.
	Unpriced string
}

// Apply applies a setting to a scenario. The weights, the benchmark and the groups may be given
// as the name of a file, in any container that prices come in. Its names are taken
// as they stand; Set.Apply matches them with the data.
func Apply(ctx context.Context, setting study.Setting, s study.Scenario, text string) (study.Scenario, error) {
	if !namesList(setting, text) {
		return setting.Apply(s, text)
	}
	raw, err := open(ctx, text, nil)
	if err != nil {
		return s, err
	}
	switch setting.Name {
	case "weights":
		s.Weights, err = readWeights(ctx, text, raw, s.RawWeights)
	case "benchmark":
		s.Benchmark, err = readWeights(ctx, text, raw, false)
	default:
		s.Groups, err = readGroups(ctx, text, raw)
	}
	return s, err
}

// Apply is the package's Apply for a file that is read against this data, as a broker's
// export must be. After a file of holdings, the set that it returns has their account, and
// the scenario has their value as its notional, unless it had another.
func (set *Set) Apply(
	ctx context.Context, setting study.Setting, s study.Scenario, text string, options ListOptions,
) (*Set, study.Scenario, error) {
	if !namesList(setting, text) {
		s, err := setting.Apply(s, text)
		return set, s, err
	}
	raw, err := open(ctx, text, nil)
	if err != nil {
		return set, s, err
	}
	converted, err := s.Converted(set.Panel)
	if err != nil {
		return set, s, err
	}
	l := listFile{
		converted: convertedNames(set.Panel, converted),
		path:      text,
		raw:       raw,
		given:     options.Options,
		fallback:  set.Source.Options,
		assets:    holdings.NewAssets(converted),
	}
	if setting.Name == "weights" {
		return set.hold(ctx, s, l, options.Unpriced)
	}
	if setting.Name == "benchmark" {
		return set.track(ctx, s, l, options.Unpriced)
	}
	members, err := l.groups(ctx)
	if err != nil {
		return set, s, err
	}
	if !slices.ContainsFunc(members, func(m study.Member) bool { return l.assets.Find(m.Asset) != "" }) {
		return set, s, account.New(text).Fail(fmt.Errorf("the groups name none of the assets (%s); check their names",
			series.List(set.Panel.Names(), namesInError)))
	}
	s.Groups = members
	return set, s, nil
}

// ListsHoldings reports whether a file is one of holdings, and not of data.
func (set *Set) ListsHoldings(ctx context.Context, path string) bool {
	const largest = 4 << 20 // bytes; data that is larger is not read twice
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > largest {
		return false
	}
	raw, err := open(ctx, path, nil)
	if err != nil {
		return false
	}
	grid, err := container.Read(ctx, raw, container.Options{}, account.New(path))
	return err == nil && holdings.Recognise(grid, holdings.NewAssets(set.Panel))
}

func namesList(setting study.Setting, text string) bool {
	return slices.Contains([]string{"weights", "benchmark", "groups"}, setting.Name) && namesFile(text)
}

// namesFile reports a file that exists, or a name that looks like one and not like a typed list.
func namesFile(text string) bool {
	info, err := os.Stat(text)
	exists := err == nil && !info.IsDir()
	return exists || Readable(text) && !strings.Contains(text, "=")
}

// listFile is a file of holdings or of groups, and how to read it.
type listFile struct {
	path string
	raw  []byte
	// The given options always hold. The fallback, which is the data's, is tried if they do not do.
	given, fallback Options
	assets          *holdings.Assets // nil if there is no data
	converted       []string         // the assets whose prices were put in the base currency
}

// listReader reads one grid. It fails with holdings.ErrNoHoldings if the list may be in another.
type listReader func(grid *container.Grid, options Options, file *account.File) error

// read tries each way to read the file until one works, and else gives the most telling error.
func (l listFile) read(ctx context.Context, read listReader) (*account.File, error) {
	try := func(options Options) (file *account.File, hasGrid bool, err error) {
		file = account.New(l.path)
		grid, err := container.Read(ctx, l.raw, options.forContainer(), file)
		if err != nil {
			return nil, false, refuseBytes(file, l.raw, err)
		}
		if err := read(grid, options, file); err != nil {
			return nil, true, refuseGrid(file, grid, err)
		}
		return file, true, nil
	}
	file, _, first := try(l.given)
	if first == nil {
		return file, nil
	}
	if options := l.withFallback(); options != l.given {
		if file, _, err := try(options); err == nil {
			return file, nil
		}
	}
	if !errors.Is(first, holdings.ErrNoHoldings) {
		return nil, first
	}
	for _, options := range l.otherGrids() {
		file, hasGrid, err := try(options)
		if err == nil {
			return asFound(file), nil
		}
		if !hasGrid && options.Sheet != "" { // past the last sheet
			break
		}
	}
	return nil, first
}

func (l listFile) withFallback() Options {
	options := l.given
	fallback := l.fallback.Fields()
	for i, option := range options.Fields() {
		*option.Value = cmp.Or(*option.Value, *fallback[i].Value)
	}
	return options
}

// otherGrids lists the other ways to cut the file into cells. Small print can
// outweigh the rows in the choice of a separator, and a summary may be the first sheet.
func (l listFile) otherGrids() (ways []Options) {
	const mostSheets = 12
	isBinary := slices.Contains(l.raw[:min(len(l.raw), 64)], 0)
	for _, separator := range []string{"comma", "semicolon", "tab"} {
		if options := l.given; options.Separator == "" {
			options.Separator = separator
			ways = append(ways, options)
		}
	}
	for sheet := range mostSheets {
		if options := l.given; options.Sheet == "" && isBinary {
			options.Sheet = strconv.Itoa(sheet + 1)
			ways = append(ways, options)
		}
	}
	return ways
}

// asFound puts the true reason in place of the flag that a search for the list has set.
func asFound(file *account.File) *account.File {
	for i, decision := range file.Decisions {
		if decision.Why == "--sheet" || decision.Why == "--separator" {
			file.Decisions[i].Why = "the list is found so"
		}
	}
	return file
}

func (l listFile) portfolio(ctx context.Context, raw bool) (p holdings.Portfolio, file *account.File, err error) {
	file, err = l.read(ctx, func(grid *container.Grid, options Options, file *account.File) (err error) {
		own := holdings.Options{Assets: l.assets, Decimal: container.Mark(options.Decimal), Raw: raw}
		own.Converted = l.converted
		p, err = holdings.Read(grid, own, file)
		return err
	})
	return p, file, err
}

func (l listFile) groups(ctx context.Context) (members []study.Member, err error) {
	_, err = l.read(ctx, func(grid *container.Grid, _ Options, _ *account.File) (err error) {
		members, err = holdings.Groups(grid, l.assets)
		return err
	})
	return members, err
}

// readWeights reads holdings with no data to match them with.
func readWeights(ctx context.Context, path string, raw []byte, areRaw bool) (weights []study.Amount, err error) {
	portfolio, _, err := listFile{path: path, raw: raw}.portfolio(ctx, areRaw)
	for _, position := range portfolio.Positions {
		weights = append(weights, study.Amount{Asset: position.Name, Value: position.Amount})
	}
	return weights, err
}

func readGroups(ctx context.Context, path string, raw []byte) ([]study.Member, error) {
	return listFile{path: path, raw: raw}.groups(ctx)
}
