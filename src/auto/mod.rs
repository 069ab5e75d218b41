//! The default method: the paper's idea, structure and order together, with the constants paid down.
//!
//! | set | path |
//! |---|---|
//! | up to 32 points | `small`: every pair is compared in registers |
//! | up to 4,096 | `cached`: copied to columns, peeled, and sorted only if it is still out of order |
//! | larger | `large`: `structure` drops what is hidden, `order` cuts the rest into stretches for `cached`, and their chains are merged |

mod abreast;
mod backoff;
pub mod batch;
mod cached;
mod large;
mod marks;
mod order;
mod sharing;
mod small;
pub mod sort;
mod structure;

pub use abreast::{LaneSets, Listed, SolvableAbreast};
pub use cached::{PROBES, Peelable, Prunable, Round, best_by, copies, is_cloud, leaps};
pub use order::{Course, Followable};
pub use sharing::{JOBS_PER_THREAD, Work, threads_for};
pub use small::{SmallSet, SolvableInRegisters};
pub use structure::{Filterable, Slabs, for_each_survivor, slab_at, slabs_at};

use crate::chain::{Chains, Destination, Task};
use crate::error::Result;
use crate::geometry::{Coord, Silent, View};
use crate::methods::{self, Adaptive, Method};
use crate::simd::MOST_IN_COLUMNS;
use crate::system::scratch::Scratch;
use cached::Source;

/// Hulls or fronts, with all that the methods need to know of them.
pub trait Problem: Adaptive + SolvableInRegisters + SolvableAbreast + Filterable + Followable {}

impl<P: Adaptive + SolvableInRegisters + SolvableAbreast + Filterable + Followable> Problem for P {}

/// One set, and how it is to be solved.
pub struct Request<'a, T> {
    pub method: Method,
    pub task: &'a Task,
    pub view: View<'a, T>,
    /// Chains of earlier points. The result may lack what they hide.
    pub known: Option<&'a Chains<T>>,
}

/// Chooses the path for a set.
#[inline]
pub fn solve<P: Problem, T: Coord>(
    Request { method, task, view, known }: &Request<'_, T>,
    scratch: &mut Scratch,
    mut destination: Destination<'_, '_, T>,
) -> Result<()> {
    if *method != Method::Auto {
        methods::solve::<P, T>(&Silent, *method, task, view, destination)
    } else if view.len() > MOST_IN_COLUMNS {
        large::solve::<P, T>(task, view, *known, scratch, destination)
    } else if small::try_one::<P, T>(task, view, &mut destination)? {
        Ok(())
    } else {
        destination.picked(task, view, cached::solve::<P, T>(task, view, Source::All, scratch)?.chains)
    }
}
