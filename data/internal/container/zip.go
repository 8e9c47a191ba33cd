package container

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"riskscope/data/internal/cells"
	"riskscope/data/internal/limit"
)

var zipFormat = format{
	extensions: []string{".zip"},
	recognises: isZip,
	unpack:     unzip,
}

// workbookParts start the names of the files in a workbook, which is a zip file too.
var workbookParts = []string{"[Content_Types].xml", "xl/", "_rels/", "docProps/"}

func isWorkbookPart(name string) bool {
	return slices.ContainsFunc(workbookParts, func(part string) bool { return strings.HasPrefix(name, part) })
}

// isZip goes by the first file's name if the list of them is lost.
func isZip(raw []byte) bool {
	const firstName = 30 // its offset
	if !bytes.HasPrefix(raw, []byte("PK\x03\x04")) {
		return bytes.HasPrefix(raw, []byte("PK\x05\x06")) // an empty one
	}
	archive, err := openZip(raw)
	if err != nil {
		return !isWorkbookPart(string(raw[min(len(raw), firstName):min(len(raw), 2*firstName)]))
	}
	return !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return isWorkbookPart(f.Name) })
}

func openZip(raw []byte) (*zip.Reader, error) {
	archive, err := zip.NewReader(bytes.NewReader(raw), int64(len(raw)))
	if errors.Is(err, zip.ErrInsecurePath) { // nothing is written out
		return archive, nil
	}
	return archive, err
}

func unzip(raw []byte) (members []member, err error) {
	archive, err := openZip(raw)
	if err != nil {
		return nil, fmt.Errorf("the zip file or workbook is damaged (%w); download it again", err)
	}
	for _, file := range archive.File {
		name, _ := Text([]byte(file.Name)) // any bytes are text in the encoding that is guessed
		path := strings.ReplaceAll(cells.Printable(string(name)), `\`, "/")
		if strings.HasSuffix(path, "/") {
			continue
		}
		members = append(members, member{
			path:     path,
			size:     int64(min(file.UncompressedSize64, limit.Bytes+1)),
			contents: func() ([]byte, error) { return extractFile(file) },
		})
	}
	return members, nil
}

// extractFile measures a large file before it spends memory on it. Package zip fails on
// more bytes than the archive claims.
func extractFile(file *zip.File) ([]byte, error) {
	const encrypted = 1
	if file.Flags&encrypted != 0 {
		return nil, errors.New("it is protected by a password; unzip it first")
	}
	if file.UncompressedSize64 > gaugeAbove {
		var measured gauge
		if err := copyFile(&measured, file); err != nil {
			return nil, cmp.Or(measured.Err(), err)
		}
	}
	contents := bytes.NewBuffer(make([]byte, 0, file.UncompressedSize64+bytes.MinRead))
	err := copyFile(contents, file)
	return contents.Bytes(), err
}

func copyFile(w io.Writer, file *zip.File) error {
	stream, err := file.Open()
	if err != nil {
		return zipFault(err)
	}
	defer func() { _ = stream.Close() }() // it was only read
	if _, err := io.Copy(w, stream); err != nil {
		return zipFault(err)
	}
	return nil
}

func zipFault(err error) error {
	if errors.Is(err, zip.ErrAlgorithm) {
		return errors.New("it is compressed in a way that is not read here; unzip it first")
	}
	return fmt.Errorf("the zip file is damaged (%w); download it again", err)
}
