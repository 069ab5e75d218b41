//! An ordered list with cheap insertion and removal anywhere: short arrays under a B+ tree.
//!
//! The standard `BTreeMap` cannot report a failed allocation, search by a predicate, or search from a finger.
//!
//! Two promises let a caller undo a series of insertions:
//! 1. An insertion that fails leaves the values as they were.
//! 2. A removal needs no memory, and cannot fail.

#[cfg(test)]
mod tests;
mod tree;

use super::search::{bisect, bisect_unpredictably, gallop_from};
use crate::error::Result;
use tree::{NONE, Tree};

/// The most values in a node. Moving half of 128 costs about as much as the cache misses of finding them. The
/// fuzzer's short lists need narrow nodes to make deep trees.
pub const USUAL_WIDTH: usize = if cfg!(fuzzing) { 4 } else { 128 };

/// The place of a value, or the end. It stays meaningful only until the list changes, but is safe to use
/// as a finger at any time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cursor {
    node: usize,
    offset: usize,
}

impl Default for Cursor {
    /// The end.
    fn default() -> Self {
        Self { node: NONE, offset: 0 }
    }
}

pub struct Rope<E, const WIDTH: usize = USUAL_WIDTH> {
    tree: Tree<E, WIDTH>,
    len: usize,
}

impl<E, const WIDTH: usize> Default for Rope<E, WIDTH> {
    fn default() -> Self {
        Self { tree: Tree::default(), len: 0 }
    }
}

impl<E: Copy, const WIDTH: usize> Rope<E, WIDTH> {
    /// Of the first `len` values, which must exist.
    pub fn of(len: usize, mut values: impl Iterator<Item = E>) -> Result<Self> {
        let (mut tree, each) = (Tree::default(), WIDTH * 7 / 8);
        for start in (0..len).step_by(each) {
            tree.push_leaf(values.by_ref().take(each.min(len - start)))?;
        }
        Ok(Self { tree, len })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = &E> + Clone {
        self.tree.level_from(self.tree.first_leaf).flat_map(|leaf| &leaf.values)
    }

    #[inline]
    pub fn ends(&self) -> [Option<&E>; 2] {
        [self.get(Cursor { node: self.tree.first_leaf, offset: 0 }), self.around(Cursor::default())[0]]
    }

    /// About `count` values, spread evenly, with the first and the last, which may come twice.
    /// Takes time in proportion to `count`.
    pub fn thinned(&self, count: usize) -> impl Iterator<Item = &E> {
        let size = |node: usize| self.tree.level_from(node).map(|node| node.values.len()).sum::<usize>();
        let mut node = self.tree.root;
        while let Some(&child) = self.tree.get(node).and_then(|branch| branch.children.first())
            && size(node) < count
        {
            node = child;
        }
        self.tree
            .level_from(node)
            .flat_map(|node| &node.values)
            .step_by(size(node) / count + 1)
            .chain(self.ends()[1])
    }

    #[inline]
    pub fn get(&self, place: Cursor) -> Option<&E> {
        self.tree.get(place.node)?.values.get(place.offset)
    }

    /// The value before a place, and the value at it.
    #[inline]
    pub fn around(&self, place: Cursor) -> [Option<&E>; 2] {
        [self.before(place).and_then(|before| self.get(before)), self.get(place)]
    }

    #[inline]
    pub fn before(&self, Cursor { node, offset }: Cursor) -> Option<Cursor> {
        if let Some(offset) = offset.checked_sub(1) {
            return Some(Cursor { node, offset });
        }
        let node = self.tree.get(node).map_or(self.tree.last_leaf, |leaf| leaf.previous);
        Some(Cursor { node, offset: self.tree.get(node)?.values.len() - 1 })
    }

    /// `place` must not be the end.
    #[inline]
    pub fn after(&self, place: Cursor) -> Cursor {
        self.cursor(place.node, place.offset + 1)
    }

    /// The first place at which the test fails, given that it holds on a prefix.
    #[inline]
    pub fn partition_point(&self, holds: impl Fn(&E) -> bool) -> Cursor {
        self.descend(|_, value| holds(value))
    }

    /// As `partition_point`, for a test of each value and the one after it.
    pub fn partition_point_of_pairs(&self, holds: impl Fn(&E, &E) -> bool) -> Cursor {
        self.descend(|mut place, value| {
            while let Some(&node) = self.tree[place.node].children.get(place.offset) {
                place = Cursor { node, offset: 0 };
            }
            self.get(self.after(place)).is_some_and(|next| holds(value, next))
        })
    }

    /// As `partition_point`, with a number of tests that is logarithmic in the distance from `finger`.
    #[inline]
    pub fn partition_point_near(&self, finger: Cursor, holds: impl Fn(&E) -> bool) -> Cursor {
        let is_leaf = self
            .tree
            .get(finger.node)
            .is_some_and(|node| !node.values.is_empty() && node.children.is_empty());
        match if is_leaf { Some(finger) } else { self.before(Cursor::default()) } {
            Some(finger) => {
                let (node, passed) = self.passed_near(finger, &holds);
                self.cursor(node, passed)
            }
            None => Cursor::default(),
        }
    }

    /// Puts the values before the one at `place`, and returns that one's new place.
    #[inline(never)]
    pub fn insert(&mut self, mut place: Cursor, values: &[E]) -> Result<Cursor> {
        let mut done = 0;
        while done < values.len() {
            match self.insert_some(place, &values[done..]) {
                Ok((next, count)) => (place, done) = (next, done + count),
                Err(error) => {
                    let first = (0..done).try_fold(place, |place, _| self.before(place));
                    self.remove(first.expect("the values just inserted"), done);
                    return Err(error);
                }
            }
        }
        Ok(place)
    }

    /// As `insert`, for as many of the first values as fit one leaf; also returns how many. A failure leaves
    /// every value in its place.
    #[inline(always)]
    fn insert_some(&mut self, place: Cursor, values: &[E]) -> Result<(Cursor, usize)> {
        let (mut node, mut offset) = match self.before(place) {
            Some(Cursor { node, offset }) => (node, offset + 1),
            None => (place.node, 0),
        };
        if node == NONE {
            self.tree.push_leaf(values[..1].iter().copied())?;
            self.len = 1;
            return Ok((Cursor::default(), 1));
        }
        if self.tree[node].values.len() == WIDTH {
            let sibling = self.tree.split(node)?;
            if offset > WIDTH / 2 {
                (node, offset) = (sibling, offset - WIDTH / 2);
            }
        }
        let leaf = &mut self.tree[node].values;
        let (len, taken) = (leaf.len(), &values[..values.len().min(WIDTH - leaf.len())]);
        leaf.extend(taken);
        leaf.copy_within(offset..len, offset + taken.len());
        leaf[offset..][..taken.len()].copy_from_slice(taken);
        if offset == 0 {
            self.tree.renew_first(node);
        }
        self.len += taken.len();
        Ok((self.cursor(node, offset + taken.len()), taken.len()))
    }

    /// Gives back memory once most nodes have gone, whose removal pays for the copy. Without memory for that copy,
    /// it waits for the next time.
    #[inline]
    pub fn shrink(&mut self) {
        if self.tree.is_mostly_vacant()
            && let Ok(copy) = Self::of(self.len, self.iter().copied())
        {
            *self = copy;
        }
    }

    /// Removes so many values from `place` on, and returns the place of the one after them.
    #[inline]
    pub fn remove(&mut self, mut place: Cursor, mut count: usize) -> Cursor {
        while count > 0 {
            let leaf = &mut self.tree[place.node].values;
            let removed = leaf.drain(place.offset..leaf.len().min(place.offset + count)).len();
            (self.len, count) = (self.len - removed, count - removed);
            let (node, offset) = self.tree.mend(place.node, place.offset);
            self.tree.shorten();
            place = self.cursor(node, offset);
        }
        place
    }

    #[inline]
    fn descend(&self, holds: impl Fn(Cursor, &E) -> bool) -> Cursor {
        let mut node = self.tree.root;
        while let Some(here) = self.tree.get(node) {
            let passed = bisect_unpredictably(here.values.len(), |offset| {
                holds(Cursor { node, offset }, &here.values[offset])
            });
            match here.children.get(passed.saturating_sub(1)) {
                Some(&child) => node = child,
                None => return self.cursor(node, passed),
            }
        }
        Cursor::default()
    }

    /// On the finger's level, the last node whose first value passes, or else the first node; and how many of
    /// its values do.
    fn passed_near(&self, Cursor { node, offset }: Cursor, holds: &impl Fn(&E) -> bool) -> (usize, usize) {
        let (tree, here) = (&self.tree, &self.tree[node]);
        let starts_in_prefix = |node: usize| tree.get(node).is_some_and(|node| holds(&node.values[0]));
        let gallop = |node: usize, guess: usize| {
            (node, gallop_from(guess, tree[node].values.len(), |at| holds(&tree[node].values[at])))
        };
        if here.previous != NONE && !starts_in_prefix(node) {
            if starts_in_prefix(here.previous) {
                return gallop(here.previous, WIDTH);
            }
        } else if !starts_in_prefix(here.next) {
            return gallop(node, offset);
        } else if !starts_in_prefix(tree[here.next].next) {
            return gallop(here.next, 0);
        }
        let (branch, passed) =
            self.passed_near(Cursor { node: here.parent, offset: tree.position(node) }, holds);
        let node = tree[branch].children[passed.saturating_sub(1)];
        (node, bisect(passed.min(1), tree[node].values.len(), |at| holds(&tree[node].values[at])))
    }

    /// A place just past a leaf's last value is written as the start of the next leaf.
    #[inline]
    fn cursor(&self, node: usize, offset: usize) -> Cursor {
        match self.tree.get(node) {
            Some(leaf) if offset >= leaf.values.len() => Cursor { node: leaf.next, offset: 0 },
            _ => Cursor { node, offset },
        }
    }
}
