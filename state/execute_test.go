package state

func init() { containsPanics = false }
