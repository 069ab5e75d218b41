//! An ordered list with cheap insertion and removal anywhere: short arrays under a B+ tree.
//!
//! The standard `BTreeMap` cannot report a failed allocation, search by a predicate, or search from a finger.

mod tree;

use super::search::{bisect, bisect_unpredictably, gallop_from};
use crate::error::Result;
use tree::{HALF, NONE, Tree, WIDTH};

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

pub struct Rope<E> {
    tree: Tree<E>,
    len: usize,
}

impl<E> Default for Rope<E> {
    fn default() -> Self {
        Self { tree: Tree::default(), len: 0 }
    }
}

impl<E: Copy> Rope<E> {
    pub fn from_slice(values: &[E]) -> Result<Self> {
        let mut rope = Self::default();
        for chunk in values.chunks(WIDTH * 7 / 8) {
            rope.tree.set_aside([1, branches_for(rope.len.min(1), rope.len)])?;
            rope.tree.push_leaf(chunk);
            rope.len += chunk.len();
        }
        Ok(rope)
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

    /// Makes sure that `count` insertions need no memory, if they all fall between these two places.
    #[inline(never)]
    pub fn reserve(&mut self, count: usize, [from, to]: [Cursor; 2]) -> Result<()> {
        if self.len + count <= WIDTH {
            return self.tree.set_aside([usize::from(count > 0), 0]);
        }
        let later = self
            .tree
            .level_from(from.node)
            .take(count)
            .take_while(|leaf| leaf.previous != to.node || to.node == NONE);
        // Each leaf can split once straight away, and after that once for each half leaf of insertions. Removals
        // can bring a leaf on either side within reach, and can empty the list.
        let leaves = count.min(later.count() + 3 + count / HALF) + 1;
        self.tree.set_aside([leaves, branches_for(leaves, self.len + count)])
    }

    /// Gives back the room that was reserved, but for what one insertion needs.
    pub fn release_spares(&mut self) {
        self.tree.release_beyond([2, branches_for(2, self.len + 1)]);
    }

    /// Puts the values before the one at `place`, and returns that one's new place. Room must have been reserved.
    #[inline(never)]
    pub fn insert(&mut self, place: Cursor, mut values: &[E]) -> Cursor {
        self.len += values.len();
        let (mut node, mut offset) = match self.before(place) {
            Some(Cursor { node, offset }) => (node, offset + 1),
            None => (place.node, 0),
        };
        while !values.is_empty() {
            if node == NONE {
                self.tree.push_leaf(values.split_off(..1).unwrap_or_default());
                (node, offset) = (self.tree.last_leaf, 1);
                continue;
            }
            (node, offset) = self.tree.make_room(node, offset);
            let leaf = &mut self.tree[node].values;
            let (len, taken) =
                (leaf.len(), values.split_off(..values.len().min(WIDTH - leaf.len())).unwrap_or_default());
            leaf.extend(taken);
            leaf.copy_within(offset..len, offset + taken.len());
            leaf[offset..][..taken.len()].copy_from_slice(taken);
            if offset == 0 {
                self.tree.renew_first(node);
            }
            offset += taken.len();
        }
        self.cursor(node, offset)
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

/// The most branches that so many new leaves can call for, in a list that grows to `len` values.
fn branches_for(leaves: usize, len: usize) -> usize {
    // A level has at most one node for each quarter node of values below it, and one more.
    let (mut added, mut nodes, mut total) = (leaves, len / (HALF / 2) + 1, 0);
    while added > 0 && nodes > 1 {
        nodes = nodes / (HALF / 2) + 1;
        added = added.min(nodes + added / HALF + 1);
        total += added;
    }
    total
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The sizes of the levels, from the root down. Each change moves the values of a few nodes on each level.
    fn levels(rope: &Rope<u32>) -> Vec<usize> {
        let firsts = std::iter::successors(rope.tree.get(rope.tree.root).map(|_| rope.tree.root), |&node| {
            rope.tree[node].children.first().copied()
        });
        let check = |node: &tree::Node<u32>| {
            assert!((1..=WIDTH).contains(&node.values.len()) && node.values.capacity() == WIDTH);
            assert!(
                node.children
                    .iter()
                    .zip(&node.values)
                    .all(|(&child, first)| rope.tree[child].values[0] == *first)
            );
        };
        firsts.map(|first| rope.tree.level_from(first).inspect(|node| check(node)).count()).collect()
    }

    #[test]
    fn behaves_as_a_sorted_vector_and_stays_compact() {
        let mut rng = fastrand::Rng::with_seed(7);
        let (mut rope, mut model, mut finger) = (Rope::default(), Vec::new(), Cursor::default());
        for round in 0..40_000 {
            let (value, count) =
                (rng.u32(..1_000_000), if rng.u8(..20) == 0 { rng.usize(1..400) } else { 1 });
            let at = model.partition_point(|&other| other < value);
            let place = rope.partition_point(|&other| other < value);
            assert_eq!(rope.partition_point_near(finger, |&other| other < value), place);
            assert_eq!(rope.around(place), [model.get(at.wrapping_sub(1)), model.get(at)]);
            if (round / 5000) % 2 == usize::from(rng.u8(..10) == 0) {
                rope.reserve(count, [place; 2]).unwrap();
                finger = rope.insert(place, &vec![value; count]);
                model.splice(at..at, vec![value; count]);
                assert_eq!(rope.get(finger), model.get(at + count));
            } else {
                finger = rope.remove(place, count.min(model.len() - at));
                model.drain(at..model.len().min(at + count));
                assert_eq!(rope.get(finger), model.get(at));
            }
            if round % 50 == 0 {
                assert!(levels(&rope).last().is_none_or(|&leaves| leaves <= 2 + 4 * model.len() / WIDTH));
                assert!(rope.iter().eq(&model) && rope.ends() == [model.first(), model.last()]);
            }
        }
    }

    #[test]
    fn no_order_of_changes_makes_it_deep_or_wide() {
        const LEN: u32 = 1 << 21;
        let zigzag = |at: u32| if at.is_multiple_of(2) { at / 2 } else { LEN - at / 2 };
        for value in [|at| at, |at| LEN - at, zigzag] {
            let (mut rope, mut finger) = (Rope::default(), Cursor::default());
            for value in (0..LEN).step_by(33).map(value) {
                finger = rope.partition_point_near(finger, |&other| other < value);
                rope.reserve(33, [finger; 2]).unwrap();
                finger = rope.insert(finger, &[value; 33]);
            }
            assert!(levels(&rope).len() <= 4 && rope.iter().is_sorted());
            assert!((128..=512).contains(&rope.thinned(256).count()));
            rope.remove(rope.partition_point(|_| false), rope.len() - 100);
            assert!(levels(&rope).iter().sum::<usize>() <= 4);
        }
    }
}
