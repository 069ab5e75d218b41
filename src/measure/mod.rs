//! Figures of a finished hull or front.

mod accurate;
mod big;
mod calipers;
mod exact;
mod hypervolume;

pub use calipers::{Measures, measure};
pub use hypervolume::hypervolume;
