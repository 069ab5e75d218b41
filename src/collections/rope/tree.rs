//! The nodes of a rope, and the changes that keep them a B+ tree. Invariants:
//!
//! 1. A node in the tree has 1 to `WIDTH` values, and room for `WIDTH`. Two neighbours have more than `HALF`.
//! 2. A leaf has no children. Each value of a branch is a copy of the first value of one child.
//! 3. The nodes of each level are linked in order. A root that is a branch has two children or more.

use crate::error::Result;
use crate::system::memory::{self, Grow};
use std::ops::{Index, IndexMut};

/// Moving half a node costs about as much as the cache misses of finding it.
pub const WIDTH: usize = 128;
pub const HALF: usize = WIDTH / 2;
/// Stands for no node.
pub const NONE: usize = usize::MAX;

pub struct Node<E> {
    pub values: Vec<E>,
    pub children: Vec<usize>,
    /// For a node outside the tree, the next one in its list.
    pub parent: usize,
    pub previous: usize,
    pub next: usize,
}

pub struct Tree<E> {
    nodes: Vec<Node<E>>,
    pub root: usize,
    pub first_leaf: usize,
    pub last_leaf: usize,
    /// Nodes outside the tree: those set aside as leaves and as branches, so that insertions cannot fail, and
    /// those that hold no memory.
    lists: [List; 3],
}

#[derive(Clone, Copy)]
struct List {
    head: usize,
    len: usize,
}

const LEAVES: usize = 0;
const BRANCHES: usize = 1;
const VACANT: usize = 2;

impl<E> Default for Tree<E> {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            root: NONE,
            first_leaf: NONE,
            last_leaf: NONE,
            lists: [List { head: NONE, len: 0 }; 3],
        }
    }
}

impl<E> Index<usize> for Tree<E> {
    type Output = Node<E>;

    #[inline(always)]
    fn index(&self, node: usize) -> &Node<E> {
        &self.nodes[node]
    }
}

impl<E> IndexMut<usize> for Tree<E> {
    #[inline(always)]
    fn index_mut(&mut self, node: usize) -> &mut Node<E> {
        &mut self.nodes[node]
    }
}

impl<E: Copy> Tree<E> {
    #[inline(always)]
    pub fn get(&self, node: usize) -> Option<&Node<E>> {
        self.nodes.get(node)
    }

    /// That node and those after it on its level.
    pub fn level_from(&self, node: usize) -> impl Iterator<Item = &Node<E>> + Clone {
        std::iter::successors(self.get(node), |node| self.get(node.next))
    }

    /// The node's place among its parent's children.
    pub fn position(&self, node: usize) -> usize {
        self[self[node].parent]
            .children
            .iter()
            .position(|&child| child == node)
            .expect("a child of its parent")
    }

    /// Frees what is set aside beyond so many leaves and branches.
    pub fn release_beyond(&mut self, counts: [usize; 2]) {
        for (list, count) in [LEAVES, BRANCHES].into_iter().zip(counts) {
            while self.lists[list].len > count {
                let node = self.take(list);
                self.discard(node);
            }
        }
    }

    /// Sets aside at least so many leaves and branches.
    pub fn set_aside(&mut self, counts: [usize; 2]) -> Result<()> {
        for (list, count) in [LEAVES, BRANCHES].into_iter().zip(counts) {
            while self.lists[list].len < count {
                let (values, children) =
                    (memory::with_capacity(WIDTH)?, memory::with_capacity(WIDTH * list)?);
                let node = Node { values, children, parent: NONE, previous: NONE, next: NONE };
                let place = if self.lists[VACANT].len > 0 { self.take(VACANT) } else { self.nodes.len() };
                match self.nodes.get_mut(place) {
                    Some(vacant) => *vacant = node,
                    None => self.nodes.try_push(node)?,
                }
                self.put(list, place);
            }
        }
        Ok(())
    }

    /// Appends a leaf of these values.
    pub fn push_leaf(&mut self, values: &[E]) {
        let leaf = self.take(LEAVES);
        self[leaf].values.extend(values);
        if self.root == NONE {
            (self.root, self.first_leaf, self.last_leaf) = (leaf, leaf, leaf);
        } else {
            self.attach(self.last_leaf, leaf);
        }
    }

    /// Splits the node if it is full, and returns where that offset then lies.
    pub fn make_room(&mut self, node: usize, offset: usize) -> (usize, usize) {
        if self[node].values.len() < WIDTH {
            return (node, offset);
        }
        let sibling = self.take(if self[node].children.is_empty() { LEAVES } else { BRANCHES });
        self.move_values(node, HALF, sibling);
        self.attach(node, sibling);
        if offset > HALF { (sibling, offset - HALF) } else { (node, offset) }
    }

    /// Tells the node's ancestors of its new first value.
    pub fn renew_first(&mut self, mut node: usize) {
        while node != self.root {
            let (parent, position) = (self[node].parent, self.position(node));
            self[parent].values[position] = self[node].values[0];
            if position > 0 {
                break;
            }
            node = parent;
        }
    }

    /// Restores the invariants after values were removed at that offset, and returns where it then lies.
    pub fn mend(&mut self, node: usize, offset: usize) -> (usize, usize) {
        if self[node].values.is_empty() {
            let (previous, next) = (self[node].previous, self[node].next);
            self.detach(node);
            return self
                .get(previous)
                .map(|before| before.values.len())
                .map_or((next, 0), |end| self.mend(previous, end));
        }
        if offset == 0 {
            self.renew_first(node);
        }
        let Node { previous, next, .. } = self[node];
        self.join_if_thin(node, next);
        let lead = self.get(previous).map_or(0, |previous| previous.values.len());
        if self.join_if_thin(previous, node) { (previous, lead + offset) } else { (node, offset) }
    }

    /// Lowers the tree while its root has one child.
    pub fn shorten(&mut self) {
        while let Some(&[only]) = self.get(self.root).map(|root| &root.children[..]) {
            self.discard(self.root);
            (self.root, self[only].parent) = (only, NONE);
        }
    }

    fn join_if_thin(&mut self, node: usize, next: usize) -> bool {
        let is_thin =
            self.get(node).zip(self.get(next)).is_some_and(|(a, b)| a.values.len() + b.values.len() <= HALF);
        if is_thin {
            self.move_values(next, 0, node);
            self.detach(next);
        }
        is_thin
    }

    /// Moves the values from `start` on to the end of another node.
    fn move_values(&mut self, from: usize, start: usize, to: usize) {
        let [source, target] = self.nodes.get_disjoint_mut([from, to]).expect("two nodes");
        target.values.extend(source.values.drain(start..));
        let own = target.children.len();
        target.children.extend(source.children.drain(start.min(source.children.len())..));
        for at in own..self[to].children.len() {
            let child = self[to].children[at];
            self[child].parent = to;
        }
    }

    /// Puts `sibling` into the tree, right after `node`.
    fn attach(&mut self, node: usize, sibling: usize) {
        let next = std::mem::replace(&mut self[node].next, sibling);
        (self[sibling].previous, self[sibling].next) = (node, next);
        if let Some(next) = self.nodes.get_mut(next) {
            next.previous = sibling;
        }
        if node == self.last_leaf {
            self.last_leaf = sibling;
        }
        if node == self.root {
            self.root = self.take(BRANCHES);
            self.adopt(self.root, 0, node);
        }
        let (parent, position) = self.make_room(self[node].parent, self.position(node) + 1);
        self.adopt(parent, position, sibling);
    }

    fn adopt(&mut self, parent: usize, position: usize, child: usize) {
        let first = self[child].values[0];
        self[parent].values.insert(position, first);
        self[parent].children.insert(position, child);
        self[child].parent = parent;
    }

    /// Takes an empty node out of the tree.
    fn detach(&mut self, node: usize) {
        let Node { parent, previous, next, .. } = self[node];
        if let Some(before) = self.nodes.get_mut(previous) {
            before.next = next;
        }
        if let Some(after) = self.nodes.get_mut(next) {
            after.previous = previous;
        }
        if node == self.first_leaf {
            self.first_leaf = next;
        }
        if node == self.last_leaf {
            self.last_leaf = previous;
        }
        if node == self.root {
            self.root = NONE;
        } else {
            let position = self.position(node);
            self[parent].values.remove(position);
            self[parent].children.remove(position);
            self.mend(parent, position);
        }
        self.discard(node);
    }

    fn discard(&mut self, node: usize) {
        self[node] =
            Node { values: Vec::new(), children: Vec::new(), parent: NONE, previous: NONE, next: NONE };
        self.put(VACANT, node);
    }

    fn put(&mut self, list: usize, node: usize) {
        self[node].parent = std::mem::replace(&mut self.lists[list].head, node);
        self.lists[list].len += 1;
    }

    fn take(&mut self, list: usize) -> usize {
        let List { head, len } = self.lists[list];
        let next = std::mem::replace(&mut self.nodes.get_mut(head).expect("reserved room").parent, NONE);
        self.lists[list] = List { head: next, len: len - 1 };
        head
    }
}
