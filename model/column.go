package model

// Column holds one value for each node or vehicle, and knows where each was written.
// The zero Column is absent from the file and 0 throughout.
type Column struct {
	// Values is nil when all values equal Default.
	Values  []float64
	Default float64
	// First is where the first value stands. Its line is 0 when the file gives none.
	First Position
	// Lines has each value's line. It is nil when they follow one another from First.
	Lines []int32
	// Shared says that one key, at First, gives all values.
	Shared bool
}

// Given reports whether the file has this column.
func (c *Column) Given() bool { return c.First.Line != 0 }

// At returns the value for a node or vehicle.
func (c *Column) At(index int) float64 {
	if c.Values == nil {
		return c.Default
	}
	return c.Values[index]
}

// Position returns where a value stands in the file, or line 0 if nowhere.
func (c *Column) Position(index int) Position {
	switch {
	case c.Shared || !c.Given():
		return c.First
	case c.Lines != nil:
		return Position{Line: c.Lines[index], Word: c.First.Word}
	}
	return Position{Line: c.First.Line + int32(index), Word: c.First.Word}
}
