//! Points, the view through which they are read, and the exact predicates.

mod coord;
pub mod exact;
mod point;
mod predicates;
mod view;

pub use coord::{Coord, ScalarType, max_of, min_of};
pub use point::{Item, Point};
pub use predicates::{CROSS_ERROR, Comparer, LEFT, RIGHT, Silent, precedes};
pub use view::{Layout, View};
