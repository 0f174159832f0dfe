package compress

import "math"

// fitLine gives the ends of the segment along which the texels' first channels vary most.
func fitLine(texels [][4]int, channels int) (ends [2][4]int) {
	var mean [4]float64
	for _, texel := range texels {
		for i := range channels {
			mean[i] += float64(texel[i])
		}
	}
	for i := range mean {
		mean[i] /= float64(max(len(texels), 1))
	}
	axis := principalAxis(texels, channels, mean)
	var low, high float64
	for _, texel := range texels {
		along := 0.0
		for i := range channels {
			along += (float64(texel[i]) - mean[i]) * axis[i]
		}
		low, high = min(low, along), max(high, along)
	}
	for i := range channels {
		ends[0][i], ends[1][i] = int(math.Round(mean[i]+low*axis[i])), int(math.Round(mean[i]+high*axis[i]))
	}
	return ends
}

// principalAxis finds the covariance's greatest eigenvector by power iteration. It is zero if the texels are equal.
func principalAxis(texels [][4]int, channels int, mean [4]float64) (axis [4]float64) {
	var covariance [4][4]float64
	for _, texel := range texels {
		for i := range channels {
			for j := range channels {
				covariance[i][j] += (float64(texel[i]) - mean[i]) * (float64(texel[j]) - mean[j])
			}
		}
	}
	widest := 0
	for i := range channels {
		if covariance[i][i] > covariance[widest][widest] {
			widest = i
		}
	}
	if covariance[widest][widest] == 0 {
		return axis
	}
	axis[widest] = 1
	for range 4 {
		var next [4]float64
		length := 0.0
		for i, row := range covariance {
			next[i] = row[0]*axis[0] + row[1]*axis[1] + row[2]*axis[2] + row[3]*axis[3]
			length += next[i] * next[i]
		}
		for i := range axis {
			axis[i] = next[i] / math.Sqrt(length)
		}
	}
	return axis
}

// nearest gives the palette's closest entry in the channels from first to last, and its squared distance.
func nearest(palette [][4]int, texel *[4]int, first, last int) (index int, distance int64) {
	distance = math.MaxInt64
	for i := range palette {
		var sum int64
		for channel := first; channel <= last; channel++ {
			difference := int64(palette[i][channel] - texel[channel])
			sum += difference * difference
		}
		if sum < distance {
			index, distance = i, sum
		}
	}
	return index, distance
}

// narrow scales an 8-bit value to fewer bits.
func narrow(value, bits int) int { return (clamp(value, 0, 255)*(1<<bits-1) + 127) / 255 }
