//! Sorts: by a network within the cache, and by dealing into buckets beyond it.

mod deal;
mod descending;
mod rank;
mod sorter;
mod spread;

pub(super) use deal::{Bucket, deal};
pub use descending::for_each_descending;
pub use rank::{MOST_RANKED, Places, rank_sort};
pub(super) use sorter::{Criteria, Sorter};
pub use spread::Spread;
