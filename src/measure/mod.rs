//! Figures of a finished hull or front.

mod accurate;
mod calipers;
mod hypervolume;

pub use calipers::{Measures, measure};
pub use hypervolume::hypervolume;
