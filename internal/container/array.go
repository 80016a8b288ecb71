package container

import (
	"errors"
	"slices"
	"unsafe"
)

// Array is a slice that encoding/gob stores as its bytes in memory, which is some fifty times
// quicker than field by field. T must hold no pointer, and the bytes suit only the build and
// the machine that wrote them.
type Array[T any] []T

func (a Array[T]) bytes() []byte {
	var element T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(a))), len(a)*int(unsafe.Sizeof(element))) //nolint:gosec // T holds no pointer
}

// GobEncode implements gob.GobEncoder.
func (a Array[T]) GobEncode() ([]byte, error) { return a.bytes(), nil }

// GobDecode implements gob.GobDecoder.
func (a *Array[T]) GobDecode(data []byte) error {
	var element T
	*a = make([]T, len(data)/int(unsafe.Sizeof(element)))
	if copy(a.bytes(), data) != len(data) {
		return errors.New("the stored array holds elements of another size")
	}
	return nil
}

// Resize returns a slice of n elements, whose values are undefined, in the memory of s if it fits.
func Resize[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }
