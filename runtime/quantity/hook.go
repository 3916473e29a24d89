package quantity

import "strconv"

// reflectValue is what [DecodeHook] needs of a reflect.Value, whose Type is a T. As a
// constraint it keeps package reflect out of the programs that have no use for it.
type reflectValue[V any, T comparable] interface {
	Type() T
	Interface() any
	CanAddr() bool
	Addr() V
	CanInt() bool
	Int() int64
	CanUint() bool
	Uint() uint64
}

// flagValue is a pointer to a quantity, a count or a [Unit]. It is also pflag.Value.
type flagValue interface {
	Set(text string) error
	String() string
	Type() string
}

// DecodeHook makes viper and mapstructure read a quantity, a count or a [Unit] as a flag is
// read. Without it they store a bare number unchecked: 20 is 20 K, and 300 in a uint8 is 44.
//
//	v.Unmarshal(&config, viper.DecodeHook(quantity.DecodeHook[reflect.Value]))
//
// It acts on each field that is a pflag.Value, and passes the others on.
func DecodeHook[V reflectValue[V, T], T comparable](from, to V) (any, error) {
	if !to.CanAddr() || from.Type() == to.Type() {
		return from.Interface(), nil
	}
	field, isFlag := to.Addr().Interface().(flagValue)
	if !isFlag {
		return from.Interface(), nil
	}
	text, isScalar, err := settingText(from)
	if !isScalar {
		return from.Interface(), nil // the decoder itself refuses a list or a map for a number
	}
	if err == nil {
		err = field.Set(text)
	}
	return to.Interface(), err
}

// settingText writes a value from a file, or a default that the program gave, with all its digits.
func settingText[V reflectValue[V, T], T comparable](setting V) (text string, isScalar bool, err error) {
	switch value := setting.Interface().(type) {
	case string:
		return value, true, nil
	case bool:
		return strconv.FormatBool(value), true, nil
	case float32:
		return strconv.FormatFloat(float64(value), 'f', -1, 32), true, nil
	case float64:
		// JSON has only floats, and an integer count with no table reads no exponent.
		return strconv.FormatFloat(value, 'f', -1, 64), true, nil
	case interface{ MarshalText() ([]byte, error) }:
		marshalled, err := value.MarshalText()
		return string(marshalled), true, err
	case interface{ String() string }:
		return value.String(), true, nil
	}
	switch {
	case setting.CanInt():
		return strconv.FormatInt(setting.Int(), 10), true, nil
	case setting.CanUint():
		return strconv.FormatUint(setting.Uint(), 10), true, nil
	}
	return "", false, nil
}
