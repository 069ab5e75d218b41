//! Where finished chains go.

use super::{Blocks, Chains, LOWER, Sequence, Task, UPPER, Writer, framed};
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::system::memory::Grow;

pub enum Destination<'d, 'a, T> {
    /// They are listed as indices.
    Listing(Writer<'d, 'a>),
    /// They are appended to these.
    Chains(&'d mut Chains<T>),
}

impl<T: Coord> Destination<'_, '_, T> {
    #[inline(never)]
    pub fn items(self, task: &Task, chains: [&[Item<T>]; 2]) -> Result<()> {
        match self {
            Self::Listing(writer) => writer.items(task, chains),
            Self::Chains(copies) => {
                task.sides().try_for_each(|side| copies[side].try_extend(chains[side].iter().copied()))
            }
        }
    }

    /// Takes the chains as indices into `view`.
    #[inline(always)]
    pub fn picked(self, task: &Task, view: &View<'_, T>, chains: [&[u64]; 2]) -> Result<()> {
        match self {
            Self::Listing(writer) => writer.sequences(
                task,
                &[Sequence::picked(view, UPPER, chains[UPPER]), Sequence::picked(view, LOWER, chains[LOWER])],
            ),
            Self::Chains(copies) => task.sides().try_for_each(|side| {
                copies[side]
                    .try_extend(chains[side].iter().map(|&index| framed(view.item(index as usize), side)))
            }),
        }
    }

    pub fn blocks(self, task: &Task, chains: &[Blocks<'_, T>; 2], threads: usize) -> Result<()> {
        match self {
            Self::Listing(writer) => writer.blocks(task, chains, threads),
            Self::Chains(copies) => {
                task.sides().try_for_each(|side| chains[side].append_to(&mut copies[side]))
            }
        }
    }
}
