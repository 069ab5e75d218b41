//! An ordered list with cheap insertion anywhere: short arrays under one index.
//!
//! The standard `BTreeMap` cannot report a failed allocation, search by a predicate, or search from a finger.

use super::search::{bisect, bisect_unpredictably, gallop_from};
use crate::error::Result;
use crate::system::memory::{self, Grow};

/// Moving half a leaf costs about as much as the cache misses of finding it.
const LEAF: usize = 128;

/// The place of a value, or the end. It stays meaningful only until the list changes, but is safe to use
/// as a finger at any time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    leaf: usize,
    offset: usize,
}

/// Invariant: not empty, and with room for `LEAF` values.
struct Leaf<E> {
    /// A copy, so that a search reads only one leaf.
    first: E,
    values: Vec<E>,
}

pub struct Rope<E> {
    leaves: Vec<Leaf<E>>,
    /// Empty leaves, set aside so that insertions cannot fail.
    spares: Vec<Vec<E>>,
    len: usize,
}

impl<E> Default for Rope<E> {
    fn default() -> Self {
        Self { leaves: Vec::new(), spares: Vec::new(), len: 0 }
    }
}

impl<E: Copy> Rope<E> {
    pub fn from_slice(values: &[E]) -> Result<Self> {
        let mut rope = Self { len: values.len(), ..Self::default() };
        for chunk in values.chunks(LEAF * 3 / 4) {
            let mut values = memory::with_capacity(LEAF)?;
            values.extend(chunk);
            rope.leaves.try_push(Leaf { first: chunk[0], values })?;
        }
        Ok(rope)
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &E> + Clone {
        self.leaves.iter().flat_map(|leaf| &leaf.values)
    }

    /// About `count` values, spread evenly, with the first and the last. Takes time in proportion to
    /// `count`, or to the length if that is at most `LEAF` times as much.
    pub fn thinned(&self, count: usize) -> impl Iterator<Item = &E> {
        let leaves = self.leaves.iter().step_by(self.leaves.len() / count + 1);
        let step = self.len / count + 1;
        leaves.flat_map(move |leaf| leaf.values.iter().step_by(step)).chain(self.iter().next_back())
    }

    #[inline]
    pub fn get(&self, place: Cursor) -> Option<&E> {
        self.leaves.get(place.leaf)?.values.get(place.offset)
    }

    /// The value before a place, and the value at it.
    #[inline]
    pub fn around(&self, place: Cursor) -> [Option<&E>; 2] {
        [self.before(place).and_then(|before| self.get(before)), self.get(place)]
    }

    #[inline]
    pub fn before(&self, Cursor { leaf, offset }: Cursor) -> Option<Cursor> {
        match offset.checked_sub(1) {
            Some(offset) => Some(Cursor { leaf, offset }),
            None => {
                leaf.checked_sub(1).map(|leaf| Cursor { leaf, offset: self.leaves[leaf].values.len() - 1 })
            }
        }
    }

    /// `place` must not be the end.
    #[inline]
    pub fn after(&self, place: Cursor) -> Cursor {
        self.cursor(place.leaf, place.offset + 1)
    }

    /// The first place at which the test fails, given that it holds on a prefix.
    #[inline]
    pub fn partition_point(&self, holds: impl Fn(Cursor, &E) -> bool) -> Cursor {
        if self.leaves.is_empty() {
            return Cursor::default();
        }
        let starts_in_prefix =
            |later: usize| holds(Cursor { leaf: later + 1, offset: 0 }, &self.leaves[later + 1].first);
        let leaf = bisect_unpredictably(self.leaves.len() - 1, starts_in_prefix);
        let values = &self.leaves[leaf].values;
        self.cursor(
            leaf,
            bisect_unpredictably(values.len(), |offset| holds(Cursor { leaf, offset }, &values[offset])),
        )
    }

    /// As `partition_point`, with a number of tests that is logarithmic in the distance from `finger`.
    #[inline]
    pub fn partition_point_near(&self, finger: Cursor, holds: impl Fn(&E) -> bool) -> Cursor {
        let passed = gallop_from(finger.leaf, self.leaves.len(), |leaf| holds(&self.leaves[leaf].first));
        let Some(leaf) = passed.checked_sub(1) else { return Cursor::default() };
        let values = &self.leaves[leaf].values;
        let holds = |offset: usize| holds(&values[offset]);
        let offset = match leaf as isize - finger.leaf as isize {
            -1 => gallop_from(values.len(), values.len(), holds),
            0 => gallop_from(finger.offset, values.len(), holds),
            1 => gallop_from(0, values.len(), holds),
            _ => bisect(1, values.len(), holds),
        };
        self.cursor(leaf, offset)
    }

    /// Makes sure that the next `count` insertions need no memory.
    #[inline(never)]
    pub fn reserve(&mut self, count: usize) -> Result<()> {
        // Each leaf can split once straight away, and after that once for each half leaf of insertions.
        let splits = count.min(self.leaves.len() + 1 + count / (LEAF / 2));
        self.leaves.try_reserve(splits)?;
        self.spares.truncate(splits.max(2));
        while self.spares.len() < splits {
            self.spares.try_push(memory::with_capacity(LEAF)?)?;
        }
        Ok(())
    }

    /// Puts the value before the one at `place`, and returns its own place. Room must have been reserved.
    #[inline(never)]
    pub fn insert(&mut self, Cursor { mut leaf, mut offset }: Cursor, value: E) -> Cursor {
        if self.leaves.is_empty() {
            self.leaves.push(Leaf { first: value, values: self.spares.pop().expect("reserved room") });
        } else if leaf == self.leaves.len() {
            (leaf, offset) = (leaf - 1, self.leaves[leaf - 1].values.len());
        }
        if self.leaves[leaf].values.len() == LEAF {
            let mut values = self.spares.pop().expect("reserved room");
            values.extend(self.leaves[leaf].values.drain(LEAF / 2..));
            self.leaves.insert(leaf + 1, Leaf { first: values[0], values });
            if offset > LEAF / 2 {
                (leaf, offset) = (leaf + 1, offset - LEAF / 2);
            }
        }
        let Leaf { first, values } = &mut self.leaves[leaf];
        values.insert(offset, value);
        *first = values[0];
        self.len += 1;
        Cursor { leaf, offset }
    }

    /// Removes the value at `place`, and returns the place of the one after it.
    #[inline(never)]
    pub fn remove(&mut self, Cursor { leaf, offset }: Cursor) -> Cursor {
        self.leaves[leaf].values.remove(offset);
        self.len -= 1;
        // Joining thin neighbours keeps the memory in proportion to the length.
        let (this, later) = self.leaves[leaf..].split_first_mut().expect("the leaf");
        if let Some(next) = later.first_mut().filter(|next| this.values.len() + next.values.len() <= LEAF / 2)
        {
            this.values.append(&mut next.values);
            self.leaves.remove(leaf + 1);
        }
        let Some(&first) = self.leaves[leaf].values.first() else {
            self.leaves.remove(leaf);
            return Cursor { leaf, offset: 0 };
        };
        self.leaves[leaf].first = first;
        match leaf.checked_sub(1).map(|before| self.leaves[before].values.len()) {
            Some(lead) if lead + self.leaves[leaf].values.len() <= LEAF / 2 => {
                let mut joined = self.leaves.remove(leaf).values;
                self.leaves[leaf - 1].values.append(&mut joined);
                self.cursor(leaf - 1, lead + offset)
            }
            _ => self.cursor(leaf, offset),
        }
    }

    /// A place just past a leaf's last value is written as the start of the next leaf.
    #[inline]
    fn cursor(&self, leaf: usize, offset: usize) -> Cursor {
        if offset < self.leaves[leaf].values.len() {
            Cursor { leaf, offset }
        } else {
            Cursor { leaf: leaf + 1, offset: 0 }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn behaves_as_a_sorted_vector_and_stays_compact() {
        let mut rng = fastrand::Rng::with_seed(7);
        let (mut rope, mut model, mut finger) = (Rope::default(), Vec::new(), Cursor::default());
        for round in 0..60_000 {
            let value = rng.u32(..1_000_000);
            let at = model.partition_point(|&other| other < value);
            let place = rope.partition_point(|_, &other| other < value);
            assert_eq!(rope.partition_point_near(finger, |&other| other < value), place);
            assert_eq!(rope.around(place), [model.get(at.wrapping_sub(1)), model.get(at)]);
            if (round / 15_000) % 2 == usize::from(rng.u8(..10) == 0) {
                rope.reserve(1).unwrap();
                finger = rope.insert(place, value);
                model.insert(at, value);
            } else if at < model.len() {
                finger = rope.remove(place);
                model.remove(at);
            } else {
                continue;
            }
            assert_eq!(rope.get(finger), model.get(at));
            assert!(rope.leaves.len() <= 1 + 4 * model.len() / LEAF);
        }
        assert!(rope.iter().eq(&model));
    }
}
