//! Figures of finished hulls and fronts.
//!
//! Choices are exact, and only figures are rounded. Both rest on `form`, and figures are computed as `real`s, so
//! that no scale or distance from the origin costs accuracy.

mod batch;
mod big;
mod calipers;
mod circle;
mod crowding;
pub mod distance;
mod form;
mod hypervolume;
mod real;
mod ring;
mod table;

pub use batch::measure_each;
pub use crowding::crowding_distances;
pub use hypervolume::{Staircase, contributions, hypervolume};
pub use ring::equation;
pub use table::{Measure, Measures, Table};
