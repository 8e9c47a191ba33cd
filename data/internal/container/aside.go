package container

import (
	"bytes"
	"context"
	"errors"
	"path"

	"riskscope/data/internal/account"
	"riskscope/data/internal/container/jsontable"
)

// IsAside reports a file that is named like data but is not to be joined with the files
// beside it: one that is empty, a scenario, or other sound JSON with no dated series.
func IsAside(ctx context.Context, raw []byte) bool {
	if !isJSON(raw) {
		return len(bytes.TrimSpace(raw)) == 0
	}
	text, err := Text(raw)
	if err != nil || IsScenario(raw) {
		return true
	}
	tables, err := jsontable.Find(ctx, text, "", new(account.File))
	return errors.Is(err, jsontable.ErrNoData) || err == nil && !tables[0].Dated
}

// Archived returns the names of the data files in an archive, without their folders, and whether it is one.
func Archived(raw []byte) (names []string, ok bool) {
	if !isZip(raw) {
		return nil, false
	}
	members, err := unzip(raw)
	for _, m := range members {
		if name := path.Base(m.path); Readable(name) && !m.isHidden() && !m.isSmallPrint() {
			names = append(names, name)
		}
	}
	return names, err == nil
}
