package extract

import (
	"cmp"
	"errors"

	"golang.org/x/text/unicode/norm"

	"riskscope/data/internal/account"
	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
)

// assets says which asset each row is about. In a table with no Key there are no
// names, and every row is about asset 0.
type assets struct {
	ofRow []int32
	names []string // in order of appearance
}

func readAssets(b body, values column, file *account.File) (assets, error) {
	found := assets{ofRow: make([]int32, len(b.rows))}
	if b.Key == None {
		return found, nil
	}
	known := keyIndex{}
	for k := range b.rows {
		key := b.at(k, b.Key)
		if id, ok := known.find(key); ok {
			found.ofRow[k] = id
			continue
		}
		if len(key) == 0 && len(found.names) > 0 && present(values.values[k]) {
			return assets{}, b.errorAt(k, b.Key, "names no asset; fill it in")
		}
		if len(found.names) == limit.Series {
			return assets{}, errors.New("it exceeds the limit of 5,000 series; keep fewer")
		}
		found.ofRow[k] = int32(len(found.names))
		known.add(key, found.ofRow[k])
		found.names = append(found.names, cmp.Or(cells.Name(b.at(k, b.Caption)), cells.Name(key), values.Asset))
	}
	noteLookalikes(found.names, file)
	return found, nil
}

// keyIndex numbers the keys. One may be spelt with other spacing or in another
// Unicode form; each spelling is normalised once.
type keyIndex map[string]int32

func normalised(key []byte) string { return norm.NFKC.String(cells.Name(key)) }

func (x keyIndex) find(key []byte) (int32, bool) {
	if id, ok := x[string(key)]; ok {
		return id, true
	}
	id, ok := x[normalised(key)]
	if ok {
		x[string(key)] = id
	}
	return id, ok
}

func (x keyIndex) add(key []byte, id int32) {
	x[string(key)] = id
	x[normalised(key)] = id
}

func noteLookalikes(names []string, file *account.File) {
	byFolded := map[string]string{}
	for _, name := range names {
		folded := cells.Fold(name)
		if other, ok := byFolded[folded]; ok && other != name {
			file.Notef("%s and %s were read as two assets; if they are one, spell them alike.", other, name)
		}
		byFolded[folded] = name
	}
}
