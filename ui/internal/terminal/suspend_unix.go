//go:build unix

package terminal

import (
	"os"

	"golang.org/x/sys/unix"
)

// CanSuspend reports that a shell with job control stands by to resume the program.
//
// Such a shell gives each job a process group of its own. Without one, as under `tmux new riskscope` or `ssh -t`, the
// group is orphaned: the kernel discards the signal to stop, and Bubble Tea waits for ever to be continued.
func CanSuspend() bool {
	group, groupErr := unix.Getpgid(0)
	session, sessionErr := unix.Getsid(0)
	parentSession, parentErr := unix.Getsid(os.Getppid())
	if groupErr != nil || sessionErr != nil || parentErr != nil {
		return false
	}
	return group != session && parentSession == session
}
