package parse_test

import (
	"fmt"
	"log"

	"vrpview/parse"
)

func ExampleInstance() {
	in, file, err := parse.Instance([]byte(`DIMENSION : 3
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 30 40
3 60 8O
EOF`))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Size, "nodes; from the depot to node 2 is", in.Distance(0, 1))
	for _, f := range file.Findings {
		fmt.Printf("line %d: %s: %s; %s\n", f.Line, f.Severity, f.Message, f.Help)
	}
	// Output:
	// 3 nodes; from the depot to node 2 is 50
	// line 6: error: the y of node 3 is "8O", which is not a number; did you mean 80?
}

func ExampleSolution() {
	solution, _, err := parse.Solution([]byte("Route #1: 2 1\nCost: 180.5\n"))
	if err != nil {
		log.Fatal(err)
	}
	for _, visit := range solution.Routes[0].Visits {
		fmt.Println("node index", visit.Node)
	}
	fmt.Println("cost", solution.Cost)
	// Output:
	// node index 2
	// node index 1
	// cost 180.5
}
