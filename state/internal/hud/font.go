package hud

// glyphs are 3 dots wide and 5 high. Each octal digit is a row, from the top.
var glyphs = map[rune]uint16{
	'0': 0o75557, '1': 0o26227, '2': 0o71747, '3': 0o71717, '4': 0o55711,
	'5': 0o74717, '6': 0o74757, '7': 0o71122, '8': 0o75757, '9': 0o75717, '.': 0o00002,
	'A': 0o25755, 'C': 0o34443, 'D': 0o65556, 'E': 0o74647, 'F': 0o74644, 'I': 0o72227, 'L': 0o44447,
	'M': 0o57755, 'O': 0o25552, 'P': 0o65644, 'R': 0o65655, 'S': 0o34216, 'W': 0o55775,
}

const dot = 2

func (c canvas) write(x, y int, text string) {
	for i, character := range text {
		for bit := range 15 {
			if glyphs[character]>>bit&1 != 0 {
				c.fill(x+dot*(4*i+2-bit%3), y+dot*(bit/3), dot, dot, white)
			}
		}
	}
}
