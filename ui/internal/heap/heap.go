// Package heap makes the program's memory cheap to touch, on Linux.
package heap

import (
	"os"
	"sync"
)

// Prepare is for work on a lot of memory. It takes some milliseconds, which a small job would not win back.
var Prepare = sync.OnceFunc(askForHugePages)

// PrepareFor prepares unless the paths are all of small files.
func PrepareFor(paths []string) {
	const large = 2 << 20 // bytes
	var total int64
	for _, path := range paths {
		info, err := os.Stat(path)
		if err == nil && info.Mode().IsRegular() {
			total += info.Size()
		} else {
			total += large // as a folder or a pipe may be
		}
	}
	if total >= large {
		Prepare()
	}
}
