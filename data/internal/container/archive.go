package container

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// member is a file in an archive.
type member struct {
	path     string // with slashes
	size     int64
	contents func() ([]byte, error)
}

// isHidden reports what a system adds by itself.
func (m member) isHidden() bool {
	hidden := func(part string) bool {
		return part == "__MACOSX" || strings.HasPrefix(part, ".") && part != "." && part != ".."
	}
	return slices.ContainsFunc(strings.Split(m.path, "/"), hidden)
}

// smallPrint starts the names of files that are about the data, folded.
var smallPrint = strings.Fields(`readme liesmich lisezmoi leeme license licence copying copyright disclaimer
	changelog metadata`)

func (m member) isSmallPrint() bool {
	name := cells.Fold(Stem(m.path))
	return slices.ContainsFunc(smallPrint, func(start string) bool { return strings.HasPrefix(name, start) })
}

// readArchive reads the data files of an archive as if they were a folder.
func readArchive(ctx context.Context, members []member, in input) ([]Table, error) {
	if in.archived {
		return nil, errors.New("it is an archive inside an archive; unzip the outer one")
	}
	members = slices.DeleteFunc(members, member.isHidden)
	chosen, err := chooseMembers(members, &in)
	if err != nil {
		return nil, err
	}
	if err := checkMembers(chosen); err != nil {
		return nil, err
	}
	var tables []Table
	var taken []member
	var held limit.Size
	for _, m := range chosen {
		found, err := readMember(ctx, m, in, len(chosen) > 1)
		if err != nil {
			return nil, cmp.Or(ctx.Err(), fmt.Errorf("%s: %w", m.path, err))
		}
		for _, t := range found {
			held.Bytes += int64(len(t.text)) // which is more than was claimed, if it was compressed again
		}
		if err := limit.Check(held); err != nil {
			return nil, err
		}
		if len(found) > 0 {
			tables = append(tables, found...)
			taken = append(taken, m)
		}
	}
	if len(tables) == 0 {
		return nil, fmt.Errorf("none of %s holds a table of numbers; check the download", pathsOf(chosen))
	}
	accountForMembers(members, taken, in)
	return tables, nil
}

// chooseMembers goes by their names. If --sheet names one, that option is used up.
func chooseMembers(members []member, in *input) ([]member, error) {
	files := slices.DeleteFunc(slices.Clone(members), member.isSmallPrint)
	if len(files) > 1 { // a lone one may have any name
		files = slices.DeleteFunc(files, func(m member) bool { return !Readable(path.Base(m.path)) })
	}
	wanted := in.options.Sheet
	if m, ok := findMember(members, files, wanted); ok {
		in.options.Sheet = ""
		return []member{m}, nil
	}
	switch {
	case len(members) == 0:
		return nil, errors.New("the archive is empty; check the download")
	case len(files) == 0:
		return nil, fmt.Errorf("the archive has no data file, only %s; save the data as CSV or .xlsx", pathsOf(members))
	case wanted != "" && len(files) > 1:
		return nil, fmt.Errorf("the archive has no file named %q; set --sheet to one of %s", wanted, pathsOf(files))
	case !in.series:
		return files[:1], nil
	}
	return files, nil
}

// findMember looks among all for a name, and else among several data files for a number.
func findMember(all, files []member, wanted string) (member, bool) {
	isWanted := func(name string) bool { return wanted != "" && strings.EqualFold(name, wanted) }
	for _, m := range all {
		if isWanted(m.path) || isWanted(path.Base(m.path)) || isWanted(Stem(m.path)) {
			return m, true
		}
	}
	number, err := strconv.Atoi(wanted)
	if err != nil || len(files) < 2 || number < 1 || number > len(files) {
		return member{}, false
	}
	return files[number-1], true
}

func checkMembers(members []member) error {
	size := limit.Size{Series: len(members)}
	for _, m := range members {
		size.Bytes += m.size
	}
	return limit.Check(size)
}

// readMember returns no table for a file that is one of several, and no data.
func readMember(ctx context.Context, m member, in input, oneOfSeveral bool) ([]Table, error) {
	raw, err := m.contents()
	if err != nil {
		return nil, err
	}
	if oneOfSeveral && IsAside(ctx, raw) {
		return nil, nil
	}
	own := account.New(m.path)
	tables, err := read(ctx, input{raw: raw, options: in.options, file: own, series: in.series, archived: true})
	if err != nil {
		return nil, err
	}
	if oneOfSeveral && !slices.ContainsFunc(tables, Table.hasFigures) {
		return nil, nil
	}
	for _, decision := range own.Decisions {
		in.file.Decide(decision.Aspect, decision.Choice, decision.Why)
	}
	for _, note := range own.Notes {
		in.file.Notef("%s: %s", path.Base(m.path), note)
	}
	if len(tables) == 1 {
		tables[0].Name = m.path
		tables[0].subject = cmp.Or(tables[0].subject, Stem(m.path))
	}
	return tables, nil
}

// hasFigures tells a table from prose or a list of codes: a good part of its rows have a number, and few words.
func (t Table) hasFigures() bool {
	const sampleSize, columns = 40, 30
	rows := Spread(0, t.Rows(), sampleSize)
	figures := 0
	for _, row := range rows {
		count := map[cells.Class]int{}
		for _, cell := range t.leading(row, columns) {
			count[cells.Classify(cell)]++
		}
		isProse := t.separator == ' ' && count[cells.Words] > count[cells.Number]+count[cells.Date]
		if count[cells.Number] > 0 && !isProse || count[cells.Date] > 0 && count[cells.Words] == 0 {
			figures++
		}
	}
	return 4*figures > len(rows)
}

func accountForMembers(all, taken []member, in input) {
	in.file.Decide("container", "zip, "+pathsOf(taken), "")
	isTaken := map[string]bool{}
	for _, m := range taken {
		isTaken[m.path] = true
	}
	others := slices.DeleteFunc(all, func(m member) bool { return isTaken[m.path] || m.isSmallPrint() })
	if len(others) > 0 {
		in.file.Notef("Left out of the archive: %s; --sheet chooses a file.", pathsOf(others))
	}
}

func pathsOf(members []member) string {
	const most = 6
	paths := make([]string, len(members))
	for i, m := range members {
		paths[i] = m.path
	}
	return series.List(paths, most)
}
