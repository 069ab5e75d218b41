//! Sorts: by a network within the cache, and by dealing into buckets beyond it.

mod deal;
mod descending;
mod sorter;
mod spread;

pub(super) use deal::{Bucket, deal};
pub use descending::for_each_descending;
pub(super) use sorter::{Criteria, Sorter};
pub use spread::Spread;
