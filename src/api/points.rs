//! A borrowed description of the caller's points.
#![allow(unsafe_code)]

use crate::chain::Listing;
use crate::error::{Error, Result};
use crate::geometry::{Coord, Layout, ScalarType, View};

/// A type that coordinates can have: `f64`, `f32`, `i32` or `i64`.
pub trait Scalar: Copy + sealed::Sealed {}

mod sealed {
    pub trait Sealed {
        const TYPE: super::ScalarType;
    }
}

macro_rules! scalar {
    ($($type:ty => $name:ident),*) => {$(
        impl Scalar for $type {}
        impl sealed::Sealed for $type {
            const TYPE: ScalarType = ScalarType::$name;
        }
    )*};
}

scalar!(f64 => F64, f32 => F32, i32 => I32, i64 => I64);

/// Points as the caller holds them. They are read in place and never written.
///
/// A slice, array or vector of `[x, y]` converts by itself.
///
/// ```
/// use synhull::Points;
///
/// let (x, y) = ([0.0_f32, 1.0, 0.5], [0.0_f32, 0.0, 2.0]);
/// assert_eq!(synhull::hull(Points::columns(&x, &y)?)?, [0, 1, 2]);
/// assert_eq!(synhull::hull(Points::interleaved(&[0, 0, 5, 9, 9, 0])?)?, [0, 2, 1]);
/// # Ok::<(), synhull::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Points<'a>(Layout<'a>);

impl<'a> Points<'a> {
    /// From x0, y0, x1, y1 and so on.
    ///
    /// # Errors
    /// An odd number of values.
    pub fn interleaved<S: Scalar>(values: &'a [S]) -> Result<Self> {
        match values.as_chunks::<2>() {
            (pairs, []) => Ok(pairs.into()),
            _ => Err(Error::Argument("interleaved points need an even number of values")),
        }
    }

    /// From one slice for each axis.
    ///
    /// # Errors
    /// Slices of different lengths.
    pub fn columns<S: Scalar>(x: &'a [S], y: &'a [S]) -> Result<Self> {
        if x.len() != y.len() {
            return Err(Error::Argument("the x and y columns differ in length"));
        }
        // SAFETY: both slices hold that many values and are borrowed for `'a`.
        unsafe { Self::from_raw_parts(x.as_ptr(), y.as_ptr(), x.len(), [size_of::<S>() as isize; 2]) }
    }

    /// From the addresses of the first x and y, and the bytes from each x, and each y, to the next.
    /// Strides may be negative and addresses unaligned.
    ///
    /// # Errors
    /// A null pointer, a stride of 0 between two points, or a span that overflows the address space.
    ///
    /// # Safety
    /// Unless that is an error, each of the `count` points must be readable and stay unchanged for `'a`.
    #[inline]
    pub unsafe fn from_raw_parts<S: Scalar>(
        x: *const S,
        y: *const S,
        count: usize,
        strides: [isize; 2],
    ) -> Result<Self> {
        // SAFETY: the caller's promise.
        unsafe { Self::checked([x.cast(), y.cast()], strides, count, S::TYPE) }
    }

    /// # Safety
    /// As for `from_raw_parts`.
    #[inline(always)]
    pub(crate) unsafe fn checked(
        starts: [*const u8; 2],
        strides: [isize; 2],
        count: usize,
        scalar: ScalarType,
    ) -> Result<Self> {
        for (start, stride) in starts.into_iter().zip(strides).filter(|_| count > 0) {
            let span = isize::try_from(count - 1).ok().and_then(|steps| steps.checked_mul(stride));
            let last = span.and_then(|span| start.addr().checked_add_signed(span));
            if start.is_null() {
                return Err(Error::Argument("the pointer to x or y is null, but the count is not 0"));
            } else if stride == 0 && count > 1 {
                return Err(Error::Argument("a stride is 0, but there is more than one point"));
            } else if last.is_none_or(|last| last.max(start.addr()).checked_add(scalar.size()).is_none()) {
                return Err(Error::Argument("the count times a stride overflows the address space"));
            }
        }
        // SAFETY: the caller's promise.
        Ok(Self(unsafe { Layout::new(starts, strides, count, scalar) }))
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline(always)]
    pub(crate) fn scalar(&self) -> ScalarType {
        self.0.scalar()
    }

    /// Whether `T` is the working type of these points.
    pub(crate) fn are_held_as<T: Coord>(&self) -> bool {
        (self.scalar() == ScalarType::I64) == T::IS_INTEGER
    }

    /// The points as the algorithms for this listing see them.
    pub(crate) fn view<T: Coord>(&self, listing: Listing) -> View<'a, T> {
        View::new(self.0).mirrored(listing.mirror())
    }
}

impl<'a, S: Scalar> From<&'a [[S; 2]]> for Points<'a> {
    fn from(points: &'a [[S; 2]]) -> Self {
        let (x, stride) = (points.as_ptr().cast::<S>(), size_of::<[S; 2]>() as isize);
        // SAFETY: the slice holds that many pairs and is borrowed for `'a`.
        Self(unsafe { Layout::new([x.cast(), x.wrapping_add(1).cast()], [stride; 2], points.len(), S::TYPE) })
    }
}

impl<'a, S: Scalar, const N: usize> From<&'a [[S; 2]; N]> for Points<'a> {
    fn from(points: &'a [[S; 2]; N]) -> Self {
        points.as_slice().into()
    }
}

impl<'a, S: Scalar> From<&'a Vec<[S; 2]>> for Points<'a> {
    fn from(points: &'a Vec<[S; 2]>) -> Self {
        points.as_slice().into()
    }
}
