package model_test

import (
	"fmt"

	"vrpview/model"
)

func ExampleInstance_Distance() {
	in := model.Instance{
		Size: 2, Metric: model.Floor, Scale: 10,
		X: model.Column{Values: []float64{0, 1}},
		Y: model.Column{Values: []float64{0, 1}},
	}
	fmt.Printf("from node %d to node %d: %v\n", in.ID(0), in.ID(1), in.Distance(0, 1))
	// Output: from node 1 to node 2: 1.4
}
