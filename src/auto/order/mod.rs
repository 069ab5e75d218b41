//! Order: turns the points that are in play into runs, and merges the runs.
//!
//! `Cutter` takes the points in input order. What is a chain already, it `follow`s and leaves where it is.
//! The rest it solves a stretch at a time. Points that make no run are loose: they stay marked, and
//! `Runs::of_loose` sorts them.

mod cutter;
mod follow;
mod interleaved;
mod join;
mod runs;

pub use cutter::Cutter;
pub use follow::{Course, Followable};
pub use interleaved::untangle;
pub use join::{Joining, join};
pub use runs::Runs;
