//! Points as plain data. What can be done with them depends on their number type: see `coord`.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Point<T> {
    pub x: T,
    pub y: T,
}

/// A copy of a point that remembers where it came from.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Item<T, I = usize> {
    pub point: Point<T>,
    /// Its position among the points that were given. Of equal points, the lowest stands for all.
    pub index: I,
}
