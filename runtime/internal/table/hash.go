package table

import "math/bits"

// Hash hashes a name for [Index.Entries]. It is part of the format and never changes.
func Hash(name string, seed uint64) uint64 {
	var head, tail uint64
	n := len(name)
	switch {
	case n >= 8:
		head, tail = load64(name), load64(name[n-8:])
		for i := 8; i < n-8; i += 8 {
			head = mix(head^seed, load64(name[i:])^golden)
		}
	case n >= 4:
		head, tail = load32(name), load32(name[n-4:])
	case n > 0:
		head = uint64(name[0]) | uint64(name[n>>1])<<8 | uint64(name[n-1])<<16
	}
	return mix(head^seed, tail^(seed*(golden+uint64(n))))
}

// Place maps a hash and a displacement to one of n rows.
func Place(hash uint64, displacement uint16, n int) int {
	return int((hash ^ uint64(displacement)*golden) * golden >> 32 * uint64(n) >> 32)
}

const golden = 0x9E3779B97F4A7C15

func mix(a, b uint64) uint64 {
	hi, lo := bits.Mul64(a, b)
	return hi ^ lo
}

func load32(s string) uint64 {
	_ = s[3]
	return uint64(uint32(s[0]) | uint32(s[1])<<8 | uint32(s[2])<<16 | uint32(s[3])<<24)
}

func load64(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}
