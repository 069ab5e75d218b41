//! Points, the view through which they are read, exact predicates, and searches built on them.

pub mod accurate;
mod coord;
mod exact;
pub mod heap;
mod predicates;
pub mod rope;
pub mod search;
pub mod select;
mod view;

pub use coord::{Coord, Item, Point, ScalarType};
pub use exact::LEAST_PRODUCT;
pub use predicates::{CROSS_ERROR, Judge, LEFT, RIGHT, Silent};
pub use view::{Layout, View};
