//! The default method: the paper's idea, structure and order together, with the constants paid down.
//!
//! | set | path |
//! |---|---|
//! | up to 6 points | `few`: an insertion sort and a scan |
//! | up to 4,096 | `cached`: copied to columns; a cloud is divided while that drops a good share, and the rest is peeled |
//! | larger | `large`: `structure` drops what is hidden, `order` cuts the rest into stretches for `cached`, and their chains are merged |

mod abreast;
mod backoff;
pub mod batch;
mod cached;
mod few;
mod large;
mod marks;
mod order;
mod sharing;
pub mod sort;
mod structure;

pub use abreast::{LaneSets, SolvableAbreast, WINDOW};
pub use cached::{Divider, Divisible, Ends, MOST_STEPS, Peelable, Round, Step, UNLISTED, copies};
pub use order::{Course, Followable};
pub use sharing::{JOBS_PER_THREAD, Work, threads_for};
pub use structure::{Fence, Filterable, Post, Slabs, for_each_survivor, slab_at, slabs_at};

use crate::chain::{Chains, Destination, Task};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::methods::{self, Adaptive, Method};
use crate::simd::MOST_IN_COLUMNS;
use crate::system::scratch::Scratch;
use crate::union::Recorder;
use cached::Source;

/// Hulls or fronts, with all that the methods need to know of them.
pub trait Problem: Adaptive + SolvableAbreast + Filterable + Followable {}

impl<P: Adaptive + SolvableAbreast + Filterable + Followable> Problem for P {}

/// One set, and how it is to be solved.
pub struct Request<'a, T> {
    pub method: Method,
    pub task: &'a Task,
    pub view: View<'a, T>,
    /// Chains of earlier points. The result may lack what they hide.
    pub known: Option<&'a Chains<T>>,
}

#[inline]
pub fn solve<P: Problem, T: Coord>(
    Request { method, task, view, known }: &Request<'_, T>,
    scratch: &mut Scratch,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    match method {
        Method::Auto => by_default::<P, T>(task, view, *known, scratch, destination),
        _ => methods::solve::<P, T>(&Recorder::counting(), *method, task, view, destination),
    }
}

/// Chooses the path for a set.
#[inline(always)]
pub fn by_default<P: Problem, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    known: Option<&Chains<T>>,
    scratch: &mut Scratch,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    if view.len() <= few::FEW {
        few::solve::<P, T>(task, view, destination)
    } else if view.len() <= MOST_IN_COLUMNS {
        destination.picked(task, view, &cached::solve::<P, T>(task, view, Source::All, scratch)?.chains)
    } else {
        large::solve::<P, T>(task, view, known, scratch, destination)
    }
}
