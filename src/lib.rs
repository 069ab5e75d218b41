//! Exact convex hulls and Pareto fronts of planar points, at nearly the speed of reading them once.
//!
//! Results are indices into the input. They are exact for the numbers as stored, and the same whatever
//! the method, layout, thread count or CPU. Among equal points the lowest index stands for them all.
//!
//! ```
//! let points = [[0.0, 0.0], [4.0, 0.0], [2.0, 1.0], [4.0, 3.0], [0.0, 5.0]];
//! assert_eq!(synhull::hull(&points)?, [0, 1, 3, 4]);
//! assert_eq!(synhull::maxima(&points)?, [4, 3]);
//! # Ok::<(), synhull::Error>(())
//! ```
//!
//! [`Points`] describes other layouts, and a [`Solver`] takes options, solves and measures batches, and
//! merges results. A [`Hull`] or a [`Front`] grows and answers questions. No call aborts when memory runs
//! out: it returns [`Error::Memory`].
//!
//! The algorithms are those of Jérémy Barbay and Carlos Ochoa, "Synergistic Computation of Planar Maxima
//! and Convex Hull".

mod api;
mod auto;
mod chain;
mod collections;
mod error;
mod ffi;
mod geometry;
mod hull;
mod live;
mod maxima;
mod measure;
#[cfg(test)]
#[path = "../tests/common/meter.rs"]
mod meter;
mod methods;
mod simd;
mod system;
mod union;

pub use api::*;
pub use error::{Error, Place, Result};
pub use hull::ConvexHull;
pub use maxima::Maxima;
pub use measure::{Defect, Measure, Measures};
pub use methods::Analysis;
pub use union::{Argument, Block, Certificate, Half, Reason, Witness};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
