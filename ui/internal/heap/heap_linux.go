package heap

import (
	"runtime"
	"syscall"
)

// Loading a large file is mostly page faults, above all in a virtual machine,
// and many systems give huge pages only on request. So a stretch of heap is
// reserved, marked and handed back untouched, for all later allocations to use.
func askForHugePages() {
	for _, resource := range []int{syscall.RLIMIT_AS, syscall.RLIMIT_DATA} {
		if limit := new(syscall.Rlimit); syscall.Getrlimit(resource, limit) != nil || limit.Cur < 4<<30 {
			return // the stretch would count against a tight cap
		}
	}
	_ = syscall.Madvise(make([]byte, 128<<20), syscall.MADV_HUGEPAGE) // a refusal only costs time
	runtime.GC()
}
