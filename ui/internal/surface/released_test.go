package surface

import (
	"flag"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

var addNames = flag.Bool("add-names", false, "at a release, add the new exported names to "+releasedFile)

const releasedFile = "testdata/released.txt"

func TestReleasedNamesAreKept(t *testing.T) {
	text, err := os.ReadFile(releasedFile)
	if err != nil {
		t.Fatal(err)
	}
	promised := lines(text)
	current := List(publicPackages(t), promised)
	for _, line := range Broken(promised, current) {
		t.Errorf("released, and now removed or changed: %s", line)
	}
	if *addNames && !t.Failed() {
		// The current lines keep every promise, so nothing is lost with the old ones.
		if err := os.WriteFile(releasedFile, []byte(strings.Join(current, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if len(promised) == 0 {
		t.Errorf("%s promises nothing", releasedFile)
	}
}

func lines(text []byte) []string {
	return strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
}

// publicPackages loads what another module can import, from the compiler's export data.
func publicPackages(t *testing.T) []*types.Package {
	const format = "{{.ImportPath}}\t{{.Name}}\t{{.Export}}\t{{.Dir}}"
	var complaints strings.Builder
	list := exec.Command("go", "list", "-export", "-f", format, "riskscope/...")
	list.Stderr = &complaints
	out, err := list.Output()
	if err != nil {
		t.Fatalf("go list: %v\n%s", err, &complaints)
	}
	exports := map[string]string{}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(exports[path])
	})
	var packages []*types.Package
	for _, line := range lines(out) {
		columns := strings.Split(line, "\t")
		path, name, export, directory := columns[0], columns[1], columns[2], columns[3]
		// go test repeats a cached pass unless something that the test itself opened has changed.
		if _, err := os.ReadDir(directory); err != nil {
			t.Fatal(err)
		}
		if name == "main" || slices.Contains(strings.Split(path, "/"), "internal") {
			continue
		}
		exports[path] = export
		p, err := compiled.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		packages = append(packages, p)
	}
	return packages
}
