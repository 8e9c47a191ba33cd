package lesson

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"riskscope/assets"
	"riskscope/data"
	"riskscope/ui/internal/view"
)

// Each NAME.txt is what the released program printed for NAME.lesson. Leave both as they are.
func TestReleasedLessonsPlayUnchanged(t *testing.T) {
	paths, _ := filepath.Glob("testdata/released/*.lesson")
	if len(paths) != 12 {
		t.Fatalf("the released lessons are %q", paths)
	}
	for _, path := range paths {
		want, err := os.ReadFile(strings.TrimSuffix(path, ".lesson") + ".txt")
		if err != nil {
			t.Fatal(err)
		}
		var got bytes.Buffer
		err = find(t, path).Transcript(t.Context(), &got, data.Loader{Samples: assets.Files()})
		if err != nil || got.String() != string(want) {
			t.Errorf("%s gives %v and\n%s\nwant\n%s", path, err, &got, want)
		}
	}
}

func TestReleasedPlotsKeepTheirNames(t *testing.T) {
	for _, step := range find(t, "testdata/released/plots.lesson").Steps {
		if name := view.All()[step.View].Plots[step.Plot].Name; name != step.say {
			t.Errorf("the plot %s is now %s", step.say, name)
		}
	}
}

func TestReleasedLessonsKeepTheirNamesAndNumbers(t *testing.T) {
	paths, _ := filepath.Glob("testdata/released/*-*.lesson")
	for _, path := range paths {
		number, name, _ := strings.Cut(strings.TrimSuffix(filepath.Base(path), ".lesson"), "-")
		if got := find(t, strings.TrimPrefix(number, "0")).Name; got != name {
			t.Errorf("lesson %s is %s, and was %s", number, got, name)
		}
	}
}

func find(t *testing.T, name string) *Lesson {
	t.Helper()
	l, err := Find(assets.Files(), name)
	if err != nil {
		t.Fatal(err)
	}
	return l
}
