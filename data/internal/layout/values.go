package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/container"
	"riskscope/data/internal/extract"
	"riskscope/data/internal/frame"
	"riskscope/data/internal/heading"
	"riskscope/data/internal/limit"
	"riskscope/model/series"
)

// planValues plans to read the column that the user asked for; else, where the
// headings name fields, each asset's best; else every column of numbers.
func planValues(s *survey, meaning headings) (extract.Plan, error) {
	values, err := chooseValues(s, meaning)
	if err != nil {
		return extract.Plan{}, err
	}
	if err := limit.Check(limit.Size{Series: len(values)}); err != nil {
		return extract.Plan{}, err
	}
	nameValues(values, meaning, cmp.Or(s.Subject(), container.Stem(s.file.Name)))
	plan := s.plan(values)
	if len(values) == 1 { // even a key that never varies names the asset
		plan.Key, plan.Caption = s.key, s.caption
	}
	return plan, nil
}

func chooseValues(s *survey, meaning headings) ([]frame.Label, error) {
	switch {
	case s.wanted != "":
		values := wantedColumns(s)
		if len(values) == 0 {
			return nil, fmt.Errorf("no column is named %q; set --column to one of %s", s.wanted, choices(s))
		}
		s.file.Decide("column", values[0].Field, "--column")
		return values, nil
	case meaning == nameFields:
		values := bestPerAsset(s.labels)
		if len(values) == 0 {
			return nil, unclearColumn(s)
		}
		s.file.Decide("column", values[0].Field, "adjusted close, else return, else close, last or price")
		noteStrangers(s, values[0].Field)
		return values, nil
	}
	noteUnnamed(s)
	return slices.Clone(s.labels), nil
}

// noteUnnamed points out values past the end of the header.
func noteUnnamed(s *survey) {
	last := s.labels[len(s.labels)-1]
	if s.labels[0].Field != "" && last.Field == "" && s.Columns[last.Column].Numbers > 0 {
		s.file.Notef("Read %s as an asset, though it has no heading; check that no cell was cut in two.",
			s.Title(last.Column))
	}
}

func choices(s *survey) string { return series.List(s.file.Columns, 12) }

func unclearColumn(s *survey) error {
	return fmt.Errorf("it is not clear which column holds the values; set --column to one of %s", choices(s))
}

// wantedColumns finds the columns by field, whole heading or number. A field that
// differs only in case shuts out those that differ in more.
func wantedColumns(s *survey) []frame.Label {
	wanted := cells.Fold(s.wanted)
	var exact, near []frame.Label
	for _, label := range s.labels {
		byName := cells.Fold(label.Field) == wanted || cells.Fold(s.Columns[label.Column].Name) == wanted
		if !byName && s.wanted != strconv.Itoa(label.Column+1) {
			continue
		}
		near = append(near, label)
		if strings.EqualFold(label.Field, s.wanted) {
			exact = append(exact, label)
		}
	}
	if len(exact) > 0 {
		return exact
	}
	return near
}

// noteStrangers names the columns left out that are no known field.
func noteStrangers(s *survey, chosen string) {
	var strangers []string
	for _, label := range s.labels {
		if label.Role == heading.Unknown && label.Field != "" {
			strangers = append(strangers, label.Field)
		}
	}
	if len(strangers) > 0 {
		s.file.Notef("Read %s and left out %s; --column chooses another.", chosen, series.List(strangers, 4))
	}
}

// nameValues gives each value an asset: its heading or, if that names none, the file's name.
func nameValues(values []frame.Label, meaning headings, fileName string) {
	lone := len(values) == 1
	for k, label := range values {
		switch {
		case label.Asset != "":
		case meaning == nameFields && label.Role.IsField(), lone && (label.Field == "" || label.Role.IsValue()):
			values[k].Asset = fileName
		default:
			values[k].Asset = cmp.Or(label.Field, fmt.Sprintf("%s %d", fileName, k+1))
		}
	}
}
