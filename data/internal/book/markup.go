package book

import (
	"bytes"
	"regexp"
	"sync"
)

var markupOpening = sync.OnceValue(func() *regexp.Regexp {
	const tags = `\?xml|!doctype|!--\S*|html|head|meta|style|body|div|table|(\w+:)?workbook`
	return regexp.MustCompile(`(?i)^<(` + tags + `)[\s>]`)
})

// IsMarkup reports the start of XML or HTML, in UTF-16 or in any encoding that extends ASCII.
func IsMarkup(start []byte) bool {
	const reach, byteOrderMarks = 512, "\xef\xbb\xbf\xfe\xff"
	start = bytes.ReplaceAll(start[:min(len(start), reach)], []byte{0}, nil)
	for len(start) > 0 && bytes.IndexByte([]byte(byteOrderMarks+" \t\r\n"), start[0]) >= 0 {
		start = start[1:]
	}
	return bytes.HasPrefix(start, []byte("<")) && markupOpening().Match(start)
}

// IsXML2003 tells the XML workbook of Excel 2003 from other markup.
func IsXML2003(text []byte) bool {
	const reach = 4096
	start := text[:min(len(text), reach)]
	hasRoot := bytes.Contains(start, []byte("<Workbook")) || bytes.Contains(start, []byte(":Workbook"))
	return hasRoot && bytes.Contains(start, []byte("urn:schemas-microsoft-com:office:spreadsheet"))
}

// kept makes a sheet of cells that were read when its workbook was opened. They serve as its top too.
func kept(name string, content *Content) Sheet {
	fill := func(into *Content) error {
		rows := content.rows[:min(len(content.rows), into.mostRows)]
		*into = *content
		into.rows = rows
		return nil
	}
	return Sheet{Name: name, fill: fill}
}
