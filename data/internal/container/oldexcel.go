package container

import (
	"context"
	"errors"
)

// oldExcelFormat is the compound file of .xls, which also wraps an encrypted
// .xlsx. It is recognised so that the refusal can name a remedy.
var oldExcelFormat = format{
	recognises: startsWith("\xd0\xcf\x11\xe0"),
	read: func(context.Context, input) (*Grid, error) {
		return nil, errors.New("this is an old or password-protected Excel file; save it as .xlsx or CSV")
	},
}
