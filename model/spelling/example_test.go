package spelling_test

import (
	"fmt"

	"riskscope/model/spelling"
)

func ExampleNumber() {
	fmt.Println(spelling.Number([]byte("($1,250.50)"), '.'))
	fmt.Println(spelling.Number([]byte("97,5 %"), ','))
	// Output:
	// -1250.5 false true
	// 97.5 true true
}

func ExampleDate() {
	stamp, _ := spelling.Date([]byte("01/02/2024"))
	fmt.Println(stamp.In("dmy"))
	fmt.Println(stamp.In("mdy"))
	// Output:
	// 2024-02-01 true
	// 2024-01-02 true
}
