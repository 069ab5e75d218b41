//! Structure: drops the points that cannot be in the result, with vector code.
//!
//! A filter may keep too much but never too little, so rounding here costs time and not answers.

mod group;
mod pass;
mod prune;
mod sieve;
mod slabs;
mod span;
mod ties;

pub use prune::{Room, prune};
pub use sieve::{Sieve, Sifted};
pub use slabs::{Slabs, slab_at, slabs_at};
pub use span::{BLOCK, for_each_survivor};
