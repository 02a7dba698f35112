package pyvrp

func (j *judge) inspectValues() {}
