//! Cuts the input into runs, and stacks their chains.

use super::{Adaptive, Stacks};
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item};

/// Solves the start of some items in linear time.
pub trait RunFinder<T>: Default {
    /// Quick Union spends more on such runs than a few levels of plain merges do.
    const LONGEST_SHORT_RUN: usize;

    /// Takes at least one of the items, and returns how many.
    fn take_run(&mut self, comparer: &impl Comparer, items: &[Item<T>]) -> Result<usize>;

    /// Pushes the wanted chains of the last run.
    fn push_onto(&mut self, comparer: &impl Comparer, task: &Task, stacks: &mut Stacks<T>) -> Result<()>;
}

/// Which runs that follow each other are merged two by two, and for how many levels.
#[derive(Clone, Copy)]
pub struct Pairing {
    longest: usize,
    levels: u32,
}

impl Pairing {
    pub const ALL: Self = Self { longest: usize::MAX, levels: usize::BITS };

    /// With a fixed number of levels, this takes linear time.
    pub fn of_short_runs<P: Adaptive, T: Coord>() -> Self {
        Self { longest: P::Runs::<T>::LONGEST_SHORT_RUN, levels: 10 }
    }
}

pub fn stack_runs<P: Adaptive, T: Coord>(
    comparer: &impl Comparer,
    task: &Task,
    mut items: &[Item<T>],
    pairing: Pairing,
) -> Result<Stacks<T>> {
    let (mut stacks, mut finder, mut paired) = (Stacks::default(), P::Runs::default(), 0usize);
    task.sides().try_for_each(|side| stacks[side].reserve(items.len()))?;
    while !items.is_empty() {
        let len = finder.take_run(comparer, items)?;
        finder.push_onto(comparer, task, &mut stacks)?;
        items = &items[len..];
        // Merging as a binary counter carries keeps the tree of merges balanced.
        paired = if len <= pairing.longest { paired + 1 } else { 0 };
        let carries = if paired == 0 { 0 } else { paired.trailing_zeros().min(pairing.levels) };
        for side in task.sides() {
            (0..carries).try_for_each(|_| stacks[side].merge_top_two::<P>(comparer))?;
        }
    }
    Ok(stacks)
}
