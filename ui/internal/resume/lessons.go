package resume

import (
	"io"
	"os"
	"slices"
	"strings"

	"riskscope/data"
)

// doneName is the file of the lessons that are done, with a name on each line.
const doneName = "lessons-done.txt"

// LessonsDone returns the names of the lessons that have been finished. A nil store has none.
func (s *Store) LessonsDone() []string {
	if s == nil {
		return nil
	}
	text, _ := os.ReadFile(s.path(doneName)) // with no file, none is done
	return strings.Fields(string(text))
}

// FinishLesson adds a lesson to those that are done. A nil store keeps nothing.
func (s *Store) FinishLesson(name string) error {
	if s == nil {
		return nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	done := s.LessonsDone()
	if slices.Contains(done, name) {
		return nil
	}
	if err := os.MkdirAll(s.folder, private); err != nil {
		return err
	}
	return data.WriteFile(s.path(doneName), true, func(w io.Writer) error {
		_, err := io.WriteString(w, strings.Join(append(done, name), "\n")+"\n")
		return err
	})
}
