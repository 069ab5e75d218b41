//! Structure: drops the points of a large set that cannot be in the result, in one vector pass.
//!
//! A filter may keep too much but never too little, so rounding here costs time and not answers.

mod blocks;
mod edges;
mod fence;
mod filter;
mod guides;
mod slabs;

pub use blocks::for_each_survivor;
pub use fence::{Fence, Post};
pub use filter::Filter;
pub use slabs::{Filterable, Slabs, slab_at, slabs_at};
