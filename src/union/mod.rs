//! Quick Union: the recursion, the caller's merges, and their certificates.
//!
//! Barbay and Ochoa, "Synergistic Computation of Planar Maxima and Convex Hull". `docs/algorithms.md`
//! lists where this departs from the paper, and why.

mod certificate;
mod check;
mod parts;
mod recorder;
mod recursion;
mod validate;

pub use certificate::{Argument, Block, Certificate, Half, Reason, Witness};
pub use check::check;
pub use parts::{certify, merge};
pub use recorder::{Evidence, Recorder, Spot};
pub use recursion::{Call, Division, Mergeable, Strategy, Union, Vertex, union_of};
pub use validate::validate;
