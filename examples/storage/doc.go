// Package storage shows count types in JSON, flags, YAML, TOML, viper and SQL. It is all
// tests, in a module of its own so that their libraries stay out of unitgen's go.mod.
package storage
