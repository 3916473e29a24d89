package pack

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/unitgen/unitgen/runtime/measure"
)

// placeEntries finds a perfect hash by hashing and displacing: names fall into
// small buckets, and each bucket, fullest first, tries displacements until all
// its names land on free rows.
func (p *packer) placeEntries() error {
	for attempt := range uint64(32) {
		if p.place((attempt*2 + 1) * 0xD1B54A32D192ED03) {
			return nil
		}
	}
	return errors.New("no perfect hash was found for the names")
}

func (p *packer) place(seed uint64) bool {
	type key struct {
		hash  uint64
		entry measure.Entry
	}
	n := len(p.entries)
	buckets := make([][]key, n/3+1)
	for _, entry := range p.entries {
		hash := measure.Hash(NameOf(p.text, entry), seed)
		bucket := measure.Place(hash, 0, len(buckets))
		buckets[bucket] = append(buckets[bucket], key{hash, entry})
	}
	order := make([]int, len(buckets))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(len(buckets[b])-len(buckets[a]), a-b) })

	entries, displacements := make([]measure.Entry, n+n/32+1), make([]uint16, len(buckets))
	try := func(keys []key, displacement uint16) bool {
		for i, k := range keys {
			row := measure.Place(k.hash, displacement, len(entries))
			if entries[row] != 0 {
				for _, placed := range keys[:i] {
					entries[measure.Place(placed.hash, displacement, len(entries))] = 0
				}
				return false
			}
			entries[row] = k.entry
		}
		return true
	}
	for _, bucket := range order {
		for displacements[bucket] = 1; !try(buckets[bucket], displacements[bucket]); displacements[bucket]++ {
			if displacements[bucket] == math.MaxUint16 {
				return false
			}
		}
	}
	p.Table.Seed, p.Table.Entries, p.Table.Displacements = seed, entries, displacements
	return true
}
