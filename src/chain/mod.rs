//! The one form that every result takes inside the library: a chain, ascending by x and then y.
//!
//! A front is one chain, with both axes maximised. A hull is two: the upper chain, which turns right
//! from the least point to the greatest, and the lower chain, which is the upper chain of the points
//! rotated by half a circle. So each algorithm is written for an upper chain alone.

mod baseline;
mod blocks;
mod destination;
mod listing;
mod output;
mod sequence;
mod shape;
mod slice;
mod task;

pub use baseline::Baseline;
pub use blocks::Blocks;
pub use destination::Destination;
pub use listing::{Chain, Listing};
pub use output::{Listed, Output, Writer};
pub use sequence::Sequence;
pub use shape::{Chains, LOWER, Placement, Shape, Side, UPPER, framed, locate};
pub use slice::{Slice, Way};
pub use task::{Task, unusable};
