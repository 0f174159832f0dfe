package pixel

// Shrink fills dst with a box-filtered copy of src, which is as large or about twice as large along each axis.
// If srgb is set, colours are averaged in linear space.
func Shrink(dst, src Image, srgb bool) {
	sums, row := make([]Group, dst.Width), make([]Group, src.Width)
	across, up, deep := min(src.Width/dst.Width, 2), min(src.Height/dst.Height, 2), min(src.Depth/dst.Depth, 2)
	weight := 1 / float64(across*up*deep)
	for z := range dst.Depth {
		for y := range dst.Height {
			clear(sums)
			for i := range up * deep {
				src.Decode(row, y*up+i%up, z*deep+i/up)
				if srgb {
					mapColors(row, FromSRGB)
				}
				for x, group := range row[:dst.Width*across] {
					for channel, value := range group {
						sums[x/across][channel] += value * weight
					}
				}
			}
			if srgb {
				mapColors(sums, ToSRGB)
			}
			dst.Encode(sums, y, z)
		}
	}
}

func mapColors(groups []Group, convert func(float64) float64) {
	for i := range groups {
		for channel := range 3 {
			groups[i][channel] = convert(groups[i][channel])
		}
	}
}
