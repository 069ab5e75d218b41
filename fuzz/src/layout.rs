//! Memory as a caller would hold it: points in any layout, and outputs with a mark past their capacity.

use crate::c;
use crate::draw::{Coordinate, Draw};

pub struct Laid {
    pub view: c::Points,
    _bytes: Vec<u8>,
}

impl Laid {
    pub fn new<S: Coordinate>(points: &[[S; 2]], draw: &mut Draw) -> Self {
        let (size, count, form) = (size_of::<S>(), points.len(), draw.byte());
        let has = |bit: u8| form >> bit & 1 == 1;
        let (lead, gap) = if has(2) { (draw.below(8), draw.below(20)) } else { (0, 0) };
        let (mut starts, steps) = if has(0) {
            ([lead, lead + count * size], [size, size + gap])
        } else {
            ([lead, lead + size + gap / 2], [2 * size + gap; 2])
        };
        if has(1) && !has(0) {
            starts.reverse();
        }
        // As a float the filling is NaN, so a stray read shows.
        let mut bytes = vec![0xff; lead + count * (2 * size + gap)];
        let backwards = [has(3) && has(4), has(3) && has(5)];
        let place = |axis: usize, at: usize| {
            starts[axis] + steps[axis] * if backwards[axis] { count - 1 - at } else { at }
        };
        for (at, point) in points.iter().enumerate() {
            for axis in [0, 1] {
                unsafe {
                    bytes[place(axis, at)..][..size].as_mut_ptr().cast::<S>().write_unaligned(point[axis])
                };
            }
        }
        let first = [0, 1].map(|axis| {
            if count == 0 { std::ptr::null() } else { bytes.as_ptr().wrapping_add(place(axis, 0)) }
        });
        let strides = [0, 1].map(|axis| steps[axis] as isize * if backwards[axis] { -1 } else { 1 });
        Self { view: c::Points { first, count, strides, scalar: S::SCALAR }, _bytes: bytes }
    }
}

pub struct Output<T> {
    pub capacity: usize,
    mark: T,
    entries: Vec<T>,
}

impl<T: Copy + PartialEq + std::fmt::Debug> Output<T> {
    /// Mostly of the capacity that always suffices, and sometimes of less.
    pub fn new(enough: usize, mark: T, draw: &mut Draw) -> Self {
        let capacity = if draw.one_in(4) { draw.below(enough + 1) } else { enough };
        Self { capacity, mark, entries: vec![mark; capacity + 16] }
    }

    pub fn start(&mut self) -> *mut T {
        if self.capacity == 0 { std::ptr::null_mut() } else { self.entries.as_mut_ptr() }
    }

    /// What was written, unless the output was too short.
    #[track_caller]
    pub fn written(&self, status: c::Status, length: usize) -> Option<&[T]> {
        assert!(
            self.entries[self.capacity..].iter().all(|entry| *entry == self.mark),
            "written past the capacity"
        );
        c::expect(status, &[if length > self.capacity { c::ERROR_CAPACITY } else { c::OK }]);
        (status == c::OK).then(|| &self.entries[..length])
    }

    #[track_caller]
    pub fn expect(&self, status: c::Status, length: usize, right: &[T]) {
        if let Some(written) = self.written(status, length) {
            assert_eq!(written, right);
        }
        assert_eq!(length, right.len());
    }
}
