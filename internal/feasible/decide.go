package feasible

import (
	"context"

	"vrpview/model"
)

// Decide answers whether an instance can be solved. It returns soon after ctx ends, with what it has by then.
func Decide(_ context.Context, _ *model.Instance, _ Options) Answer {
	return Answer{Message: "nothing has been tried"}
}
