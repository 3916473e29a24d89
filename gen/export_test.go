package gen

import (
	"github.com/unitgen/unitgen/gen/internal/pack"
	"github.com/unitgen/unitgen/runtime/measure"
)

// BothTables packs the units that -only would keep, in full and for -table=names.
func (db *Database) BothTables(only ...string) (full, names *measure.Table, err error) {
	m := db.model()
	if len(only) > 0 {
		if m, err = m.Only(only); err != nil {
			return nil, nil, err
		}
	}
	whole, err := pack.Pack(m)
	if err != nil {
		return nil, nil, err
	}
	small, err := pack.Names(m)
	if err != nil {
		return nil, nil, err
	}
	return &whole.Table, &small.Table, nil
}
