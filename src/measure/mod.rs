//! Figures of finished hulls and fronts.
//!
//! Choices are exact, and only figures are rounded. Both rest on `form`, and figures are computed as `real`s, so
//! that no scale or distance from the origin costs accuracy.

mod batch;
mod big;
mod calipers;
mod circle;
mod clip;
mod crowding;
mod defects;
pub mod distance;
mod form;
mod gap;
mod hypervolume;
mod interior;
mod overlap;
mod real;
mod ring;
mod subset;
mod table;

pub use batch::{measure_each, measure_pairs};
pub use crowding::crowding_distances;
pub use defects::{Defect, defects};
pub use hypervolume::{Staircase, contributions, hypervolume, is_beyond};
pub use interior::Interior;
pub use overlap::shared_corners;
pub use ring::equation;
pub use subset::keep_best;
pub use table::{Measure, Measures, Subject, Table};
