//! Writes finished chains out as indices.

use super::listing::Stretch;
use super::sequence::{write_items, write_picked};
use super::{Blocks, Chain, LOWER, Task, UPPER};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Point, View};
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

    /// Appends the results of consecutive sets with these starts, and stores where each ends.
    #[inline(always)]
    pub fn append_listed(&mut self, results: &[Listed], starts: &[usize], ends: &mut [usize]) -> Result<()> {
        /// A short result is written with what follows it, since a loop of its own length would be mispredicted.
        const SHORT: usize = 8;
        let (first, mut at) = (self.len(), 0);
        let slots =
            self.claim(results.iter().map(|result| usize::from(result.len)).sum())?.unwrap_or_default();
        for ((Listed { positions, len }, start), end) in results.iter().zip(starts).zip(ends) {
            let (len, rest) = (usize::from(*len), slots.get_mut(at..).unwrap_or_default());
            let write = |(slot, &position): (&mut usize, &u8)| *slot = start + usize::from(position);
            match rest.first_chunk_mut::<SHORT>() {
                Some(chunk) if len <= SHORT => chunk.iter_mut().zip(positions).for_each(write),
                _ => rest.iter_mut().zip(&positions[..len]).for_each(write),
            }
            at += len;
            *end = first + at;
        }
        Ok(())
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

/// A small set's result, as positions in the set. It is empty if the set is yet to be solved.
#[derive(Clone, Copy, Default)]
pub struct Listed {
    pub positions: [u8; Self::MOST],
    pub len: u8,
}

impl Listed {
    pub const MOST: usize = 16;
}

/// A chain of indices into a view. A listing only asks which points are upright or in line, so the frame is no matter.
struct Picked<'a, T>(&'a View<'a, T>, &'a [u64]);

impl<T: Coord> Chain<T> for Picked<'_, T> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.1.len()
    }

    fn point(&self, position: usize) -> Point<T> {
        self.0.get(self.1[position] as usize)
    }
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

    /// Takes the chains as indices into `view`.
    #[inline(always)]
    pub fn picked<T: Coord>(self, task: &Task, view: &View<'_, T>, chains: &[&[u64]; 2]) -> Result<()> {
        let base = self.base;
        self.list(
            task,
            &[Picked(view, chains[UPPER]), Picked(view, chains[LOWER])],
            #[inline(always)]
            |Stretch { side, positions, backwards }, slots| {
                write_picked(task.level, &chains[side][positions], backwards, base, slots);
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
        if !first_slots.is_empty() {
            write(first, first_slots)?;
        }
        if !second_slots.is_empty() {
            write(second, second_slots)?;
        }
        Ok(())
    }
}
