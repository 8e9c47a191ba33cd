package data

import (
	"archive/zip"
	"bytes"
	"path/filepath"
	"strings"
	"testing"
)

// zipped makes an archive of names, each followed by its contents. They are stored as
// they are, so that the fuzzer can find them.
func zipped(tb testing.TB, files ...string) string {
	tb.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i := 0; i < len(files); i += 2 {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: files[i], Method: zip.Store})
		if err == nil {
			_, err = w.Write([]byte(files[i+1]))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return out.String()
}

func unnamed(csv string) string {
	return strings.NewReplacer("AAA", "Close", "BBB", "Close").Replace(csv)
}

func TestAnArchiveReadsAsItsFolderWould(t *testing.T) {
	cluttered := zipped(t,
		"README.txt", "1,2\n3,4\n",
		"__MACOSX/in/._AAA.csv", "\x00\x05",
		"in/", "",
		"in/.DS_Store", "\x00",
		"in/AAA.csv", unnamed(csvOfA),
		"about.txt", "These prices were made up in 2024\nand are of no use at all\n",
		"codes.csv", "Code,Name\nAAA,Alder\n",
		"package.json", `{"version": 1}`,
		"terms.pdf", "%PDF")
	wantAsCSV(t, "one among clutter", cluttered, Options{}, csvOfA)
	wantAsCSV(t, "any name", zipped(t, "history", csvOfBoth), Options{}, csvOfBoth)

	gzipped := string(compressed([]byte(unnamed(csvOfB)), 1))
	several := zipped(t, "a/AAA.json", asJSON(recordsOfA), "b/BBB.csv.gz", gzipped)
	wantAsCSV(t, "several", several, Options{}, csvOfBoth)
	for _, sheet := range []string{"bbb", "BBB.csv.gz", "b/BBB.csv.gz", "2"} {
		wantAsCSV(t, sheet, several, Options{Sheet: sheet}, csvOfB)
	}
	panel, err := readText(t, zipped(t, "book.xlsx", string(workbookFile(t))), Options{Sheet: "Prices"})
	if err != nil || describe(panel) != twoWide {
		t.Errorf("a workbook in an archive gives %+v, with the error %v", panel, err)
	}
}

func TestBadArchives(t *testing.T) {
	mistyped := strings.Replace(csvOfB, "51.8", "5l.8", 1)
	sound := zipped(t, "AAA.csv", csvOfA, "BBB.csv", csvOfB)
	for want, text := range map[string]string{
		"empty":                       zipped(t),
		"no data file, only a.pdf":    zipped(t, "a.pdf", "", "b.png", ""),
		"is damaged":                  sound[:len(sound)/2],
		"BBB.csv: the zip file is da": strings.Replace(sound, "52.1", "52.2", 1),
		"BBB.csv: line 3":             zipped(t, "AAA.csv", csvOfA, "BBB.csv", mistyped),
		"inside an archive":           zipped(t, "inner.zip", sound),
	} {
		_, err := readText(t, text, Options{})
		wantError(t, err, "t.csv", want)
	}
	_, err := readText(t, sound, Options{Sheet: "CCC"})
	wantError(t, err, `"CCC"`, "--sheet", "AAA.csv")
}

func TestAnArchiveCountsAfterDecompression(t *testing.T) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range []string{"a.csv", "b.csv", "c.csv"} {
		if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: 1 << 30}); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	_, err := readText(t, out.String(), Options{})
	wantError(t, err, "limit", "2 GiB")
}

func TestAFolderTakesArchivesAndJSONThatHoldNewData(t *testing.T) {
	folder := t.TempDir()
	for name, text := range map[string]string{
		"AAA.json":     asJSON(recordsOfA),
		"BBB.zip":      zipped(t, "BBB.csv", csvOfB),
		"again.zip":    zipped(t, "AAA.json", asJSON(recordsOfA)),
		"photos.zip":   zipped(t, "a.png", ""),
		"saved.json":   `{"riskscope_scenario": 1}`,
		"weights.json": `{"weights": [0.6, 0.4]}`,
	} {
		write(t, filepath.Join(folder, name), text)
	}
	set, err := Loader{}.Load(t.Context(), Source{Paths: []string{folder}})
	if err != nil {
		t.Fatal(err)
	}
	want, _ := readText(t, csvOfBoth, Options{})
	notes := strings.Join(set.Panel.Notes, " ")
	if describe(set.Panel) != describe(want) || !strings.Contains(notes, "saved.json") {
		t.Errorf("it gives %s, with the notes %q", describe(set.Panel), notes)
	}
}

// FuzzZip tries damaged archives, and sound ones of any two files, which a checksum would otherwise stop.
func FuzzZip(f *testing.F) {
	f.Add(zipped(f, "AAA.csv", csvOfA, "README", "text"), "b.json", asJSON(recordsOfB), "")
	f.Add(csvOfA, "in/b.csv", csvOfB, "2")
	f.Fuzz(func(t *testing.T, first, name, second, sheet string) {
		wantSoundOrRefused(t, first, Options{Sheet: sheet})
		if len(name) < 1000 && !strings.HasSuffix(name, "/") {
			wantSoundOrRefused(t, zipped(t, "a.csv", first, name, second), Options{Sheet: sheet})
		}
	})
}
