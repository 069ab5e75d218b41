//! Where finished chains go.

use super::{Blocks, Chains, Side, Task, Writer, framed};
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
    #[inline(always)]
    pub fn items(self, task: &Task, chains: [&[Item<T>]; 2]) -> Result<()> {
        match self {
            Self::Listing(writer) => writer.items(task, chains),
            Self::Chains(copies) => {
                append(task, copies, chains.map(<[_]>::len), &|side, at| chains[side][at])
            }
        }
    }

    /// Takes the chains as indices into `view`.
    #[inline(always)]
    pub fn picked(self, task: &Task, view: &View<'_, T>, chains: &[&[u64]; 2]) -> Result<()> {
        match self {
            Self::Listing(writer) => writer.picked(task, view, chains),
            Self::Chains(copies) => append(task, copies, chains.map(<[_]>::len), &|side, at| {
                framed(view.item(chains[side][at] as usize), side)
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

#[inline(never)]
fn append<T>(
    task: &Task,
    copies: &mut Chains<T>,
    lens: [usize; 2],
    item: &dyn Fn(Side, usize) -> Item<T>,
) -> Result<()> {
    task.sides().try_for_each(|side| copies[side].try_extend((0..lens[side]).map(|at| item(side, at))))
}
