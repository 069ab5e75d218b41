//! Writes finished chains out as indices.

use super::listing::Stretch;
use super::sequence::write_items;
use super::{Blocks, Chain, Sequence, Task};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item};
use crate::system::{memory, threads};

/// Where indices go: the caller's buffer, or a vector that grows.
pub enum Output<'a> {
    /// `len` goes on counting past the end of the buffer, to learn the capacity needed.
    Fixed {
        buffer: &'a mut [usize],
        len: usize,
    },
    Growing(&'a mut Vec<usize>),
}

impl Output<'_> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        match self {
            Self::Fixed { len, .. } => *len,
            Self::Growing(vector) => vector.len(),
        }
    }

    /// The next `count` slots, unless they do not fit.
    #[inline(always)]
    pub fn claim(&mut self, count: usize) -> Result<Option<&mut [usize]>> {
        let start = self.len();
        match self {
            Self::Fixed { buffer, len } => {
                *len += count;
                Ok(buffer.get_mut(start..start + count))
            }
            Self::Growing(vector) => {
                lengthen(vector, count)?;
                Ok(Some(&mut vector[start..]))
            }
        }
    }

    /// The number of indices, if all of them fitted.
    pub fn finish(self) -> Result<usize> {
        match self {
            Self::Fixed { buffer, len } if len > buffer.len() => Err(Error::Capacity { needed: len }),
            _ => Ok(self.len()),
        }
    }
}

#[inline(never)]
fn lengthen(vector: &mut Vec<usize>, count: usize) -> Result<()> {
    vector.try_reserve(count)?;
    vector.resize(vector.len() + count, 0);
    Ok(())
}

/// Lists one result at the end of an output.
pub struct Writer<'w, 'a> {
    pub output: &'w mut Output<'a>,
    /// What to add to each index.
    pub base: usize,
}

impl Writer<'_, '_> {
    #[inline(always)]
    pub fn items<T: Coord>(self, task: &Task, chains: [&[Item<T>]; 2]) -> Result<()> {
        let base = self.base;
        self.list(
            task,
            &chains,
            #[inline(always)]
            |Stretch { side, positions, backwards }, slots| {
                write_items(&chains[side][positions], backwards, base, slots);
                Ok(())
            },
        )
    }

    /// Each chain is one whole sequence.
    #[inline(always)]
    pub fn sequences<T: Coord>(self, task: &Task, chains: &[Sequence<'_, T>; 2]) -> Result<()> {
        let base = self.base;
        self.list(
            task,
            chains,
            #[inline(always)]
            |Stretch { side, positions, backwards }, slots| {
                chains[side].write_indices(task.level, positions, backwards, base, slots);
                Ok(())
            },
        )
    }

    /// Each of the `threads` writes a part.
    pub fn blocks<T: Coord>(self, task: &Task, chains: &[Blocks<'_, T>; 2], threads: usize) -> Result<()> {
        let base = self.base;
        self.list(task, chains, |Stretch { side, positions, backwards }, slots| {
            let each = slots.len().div_ceil(threads);
            let mut parts = memory::collect((0..).step_by(each).zip(slots.chunks_mut(each)))?;
            threads::for_each(threads, &mut parts, |(before, slots)| {
                let start =
                    if backwards { positions.end - *before - slots.len() } else { positions.start + *before };
                chains[side].write_indices(task.level, start..start + slots.len(), backwards, base, slots);
                Ok(())
            })
        })
    }

    /// Gives `write` each stretch that is not empty, and its slots, if the result fits.
    #[inline(always)]
    fn list<T: Coord>(
        self,
        task: &Task,
        chains: &[impl Chain<T>; 2],
        write: impl Fn(Stretch, &mut [usize]) -> Result<()>,
    ) -> Result<()> {
        let [first, second] = task.listing.stretches(chains, task.keep_ties);
        let Some(slots) = self.output.claim(first.positions.len() + second.positions.len())? else {
            return Ok(());
        };
        let (first_slots, second_slots) = slots.split_at_mut(first.positions.len());
        for (stretch, slots) in [(first, first_slots), (second, second_slots)] {
            if !slots.is_empty() {
                write(stretch, slots)?;
            }
        }
        Ok(())
    }
}
