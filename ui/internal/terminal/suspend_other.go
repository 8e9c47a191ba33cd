//go:build !unix

package terminal

// CanSuspend reports false, since there is no job control here.
func CanSuspend() bool { return false }
