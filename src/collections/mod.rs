//! Containers and searches that know nothing of geometry, and that cannot abort or panic on a bad order.

pub mod bits;
pub mod groups;
pub mod heap;
pub mod rope;
pub mod search;
pub mod select;
