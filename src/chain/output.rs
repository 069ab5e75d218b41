//! Writes finished chains out as indices.

use super::sequence::write_items;
use super::{Blocks, Sequence, Task};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item};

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
        for stretch in task.listing.stretches(&chains, task.keep_ties) {
            if !stretch.positions.is_empty()
                && let Some(slots) = self.output.claim(stretch.positions.len())?
            {
                let items = &chains[stretch.side][stretch.positions];
                write_items(items, stretch.backwards, self.base, slots);
            }
        }
        Ok(())
    }

    /// Each chain is one whole sequence.
    #[inline(always)]
    pub fn sequences<T: Coord>(self, task: &Task, chains: &[Sequence<'_, T>; 2]) -> Result<()> {
        for stretch in task.listing.stretches(chains, task.keep_ties) {
            if !stretch.positions.is_empty()
                && let Some(slots) = self.output.claim(stretch.positions.len())?
            {
                chains[stretch.side].write_indices(
                    task.level,
                    stretch.positions,
                    stretch.backwards,
                    self.base,
                    slots,
                );
            }
        }
        Ok(())
    }

    pub fn blocks<T: Coord>(self, task: &Task, chains: &[Blocks<'_, T>; 2]) -> Result<()> {
        for stretch in task.listing.stretches(chains, task.keep_ties) {
            let chain = &chains[stretch.side];
            for slice in chain.crop(stretch.positions, stretch.backwards) {
                if let Some(slots) = self.output.claim(slice.len())? {
                    let sequence = &chain.sequences[slice.sequence];
                    sequence.write_indices(
                        task.level,
                        slice.start..slice.end,
                        stretch.backwards,
                        self.base,
                        slots,
                    );
                }
            }
        }
        Ok(())
    }
}
