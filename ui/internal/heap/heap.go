// Package heap makes the program's first memory cheap to touch. It is imported
// for that effect alone, and has it only on Linux.
package heap
