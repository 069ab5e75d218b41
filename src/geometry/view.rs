//! Points in any strided layout, read in place and optionally reflected.
#![allow(unsafe_code)]

use super::{Coord, Item, Point, ScalarType};
use std::marker::PhantomData;
use std::ops::Range;

/// Where the coordinates lie. Invariant: for each `i < len`, `x + i * x_stride` and
/// `y + i * y_stride` address values of `scalar`, perhaps unaligned, that stay unchanged for `'a`.
#[derive(Clone, Copy, Debug)]
pub struct Layout<'a> {
    start: [*const u8; 2],
    stride: [isize; 2],
    len: usize,
    scalar: ScalarType,
    borrow: PhantomData<&'a [u8]>,
}

// SAFETY: a layout is a shared borrow of plain numbers.
unsafe impl Send for Layout<'_> {}
// SAFETY: as for `Send`.
unsafe impl Sync for Layout<'_> {}

impl Layout<'_> {
    /// # Safety
    /// The arguments must meet the type's invariant.
    pub unsafe fn new(start: [*const u8; 2], stride: [isize; 2], len: usize, scalar: ScalarType) -> Self {
        Self { start, stride, len, scalar, borrow: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// JavaScript has only doubles, so its build leaves out the code for all other types.
    #[inline(always)]
    pub fn scalar(&self) -> ScalarType {
        if cfg!(synhull_npm) { ScalarType::F64 } else { self.scalar }
    }

    pub fn strides(&self) -> [isize; 2] {
        self.stride
    }

    /// The addresses of a point's x and y, which may be read only if `index < len`.
    #[inline(always)]
    pub fn addresses(&self, index: usize) -> [*const u8; 2] {
        let at =
            |axis: usize| self.start[axis].wrapping_offset(self.stride[axis].wrapping_mul(index as isize));
        [at(0), at(1)]
    }
}

/// A layout whose points are read as `T`.
#[derive(Clone, Copy, Debug)]
pub struct View<'a, T> {
    layout: Layout<'a>,
    /// For each axis, 0 or `T::MIRROR`.
    flips: [u64; 2],
    coord: PhantomData<T>,
}

impl<'a, T: Coord> View<'a, T> {
    pub fn new(layout: Layout<'a>) -> Self {
        assert_eq!(layout.scalar() == ScalarType::I64, T::IS_INTEGER);
        Self { layout, flips: [0; 2], coord: PhantomData }
    }

    #[inline]
    pub fn of(items: &'a [Item<T>]) -> Self {
        let (x, stride) = (items.as_ptr().cast::<u8>(), size_of::<Item<T>>() as isize);
        // SAFETY: an item is `repr(C)` and begins with its x and y.
        let layout =
            unsafe { Layout::new([x, x.wrapping_add(size_of::<T>())], [stride; 2], items.len(), T::SCALAR) };
        Self::new(layout)
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.layout.len
    }

    #[inline(always)]
    pub fn layout(&self) -> &Layout<'a> {
        &self.layout
    }

    #[inline(always)]
    pub fn flips(&self) -> [u64; 2] {
        self.flips
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Point<T> {
        assert!(index < self.len());
        let [x, y] = self.layout.addresses(index);
        // SAFETY: the index is in range, so the layout's invariant holds for both addresses.
        let [x, y] = unsafe {
            match self.layout.scalar() {
                ScalarType::F32 | ScalarType::I32 if !T::IS_INTEGER => {
                    widened(x, y, self.layout.scalar).into()
                }
                _ => [x.cast::<u64>().read_unaligned(), y.cast::<u64>().read_unaligned()],
            }
        };
        Point { x: T::from_bits(x ^ self.flips[0]), y: T::from_bits(y ^ self.flips[1]) }
    }

    #[inline(always)]
    pub fn item(&self, index: usize) -> Item<T> {
        Item { point: self.get(index), index }
    }

    #[inline]
    pub fn slice(mut self, range: Range<usize>) -> Self {
        assert!(range.start <= range.end && range.end <= self.len());
        self.layout.start = self.layout.addresses(range.start);
        self.layout.len = range.len();
        self
    }

    pub fn reversed(mut self) -> Self {
        self.layout.start = self.layout.addresses(self.len().saturating_sub(1));
        self.layout.stride = self.layout.stride.map(isize::wrapping_neg);
        self
    }

    /// With x and y exchanged.
    pub fn transposed(mut self) -> Self {
        self.layout.start.reverse();
        self.layout.stride.reverse();
        self.flips.reverse();
        self
    }

    /// Reflected along the chosen axes, x first.
    #[inline]
    pub fn mirrored(mut self, axes: [bool; 2]) -> Self {
        for (flip, mirror) in self.flips.iter_mut().zip(axes) {
            *flip ^= if mirror { T::MIRROR } else { 0 };
        }
        self
    }
}

/// The bits of two narrow scalars as doubles. It is a call because there are so many places that read a point.
///
/// # Safety
/// Both must be readable as `scalar`, which is `F32` or `I32`.
#[inline(never)]
unsafe fn widened(x: *const u8, y: *const u8, scalar: ScalarType) -> (u64, u64) {
    // SAFETY: the caller's promise.
    let read = |at: *const u8| unsafe {
        if scalar == ScalarType::F32 {
            f64::from(at.cast::<f32>().read_unaligned())
        } else {
            f64::from(at.cast::<i32>().read_unaligned())
        }
    };
    (read(x).to_bits(), read(y).to_bits())
}
