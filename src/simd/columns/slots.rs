//! Unchecked access to the three columns.

use crate::geometry::{Item, Point};
use crate::simd::lanes::Lanes;
use crate::simd::vector::{Tags, Vector};
use fearless_simd::prelude::*;

/// The addresses of slot 0 in the columns of x, y and tags.
#[derive(Clone, Copy)]
pub struct Slots(pub [*mut f64; 3]);

impl Slots {
    /// # Safety
    /// A vector's worth of slots from `at` must have been written.
    #[inline(always)]
    pub unsafe fn load<S: Simd>(self, _: S, at: isize) -> (Lanes<S>, Tags<S>) {
        let Self([xs, ys, tags]) = self;
        // SAFETY: the caller's promise. The token proves that such vectors may exist.
        unsafe {
            let x = xs.offset(at).cast::<Vector<S>>().read_unaligned();
            let y = ys.offset(at).cast::<Vector<S>>().read_unaligned();
            (Lanes { x, y }, tags.offset(at).cast::<Tags<S>>().read_unaligned())
        }
    }

    /// # Safety
    /// A vector's worth of slots from `at` must be owned.
    #[inline(always)]
    pub unsafe fn store<S: Simd>(self, at: usize, points: Lanes<S>, lane_tags: Tags<S>) {
        let Self([xs, ys, tags]) = self;
        // SAFETY: the caller's promise.
        unsafe {
            xs.add(at).cast::<Vector<S>>().write_unaligned(points.x);
            ys.add(at).cast::<Vector<S>>().write_unaligned(points.y);
            tags.add(at).cast::<Tags<S>>().write_unaligned(lane_tags);
        }
    }

    /// # Safety
    /// The slot must have been written.
    #[inline(always)]
    pub unsafe fn get(self, at: usize) -> Item<f64> {
        let Self([xs, ys, tags]) = self;
        // SAFETY: the caller's promise.
        unsafe {
            Item {
                point: Point { x: *xs.add(at), y: *ys.add(at) },
                index: *tags.add(at).cast::<u64>() as usize,
            }
        }
    }

    /// # Safety
    /// The slot must be owned.
    #[inline(always)]
    pub unsafe fn set(self, at: isize, item: Item<f64>) {
        let Self([xs, ys, tags]) = self;
        // SAFETY: the caller's promise.
        unsafe {
            xs.offset(at).write(item.point.x);
            ys.offset(at).write(item.point.y);
            tags.offset(at).cast::<u64>().write(item.index as u64);
        }
    }
}
