//! The nodes of a rope, and the changes that keep them a B+ tree. Invariants, where half is `WIDTH / 2`:
//!
//! 1. A node in the tree has 1 to `WIDTH` values, and room for `WIDTH`. Two neighbours have more than half.
//! 2. A leaf has no children. Each value of a branch is a copy of the first value of one child.
//! 3. The nodes of each level are linked in order.
//!
//! Only `create` allocates. Its callers call it while the invariants hold and before they move any value, so a
//! failure leaves a sound tree with the same values.

use crate::error::Result;
use crate::system::memory::{self, Grow};
use std::ops::{Index, IndexMut};

/// Stands for no node.
pub const NONE: usize = usize::MAX;

pub struct Node<E> {
    pub values: Vec<E>,
    pub children: Vec<usize>,
    /// For a vacant node, the next vacant one.
    pub parent: usize,
    pub previous: usize,
    pub next: usize,
}

impl<E> Node<E> {
    const VACANT: Self =
        Self { values: Vec::new(), children: Vec::new(), parent: NONE, previous: NONE, next: NONE };
}

pub struct Tree<E, const WIDTH: usize> {
    nodes: Vec<Node<E>>,
    pub root: usize,
    pub first_leaf: usize,
    pub last_leaf: usize,
    first_vacant: usize,
    vacancies: usize,
}

impl<E, const WIDTH: usize> Default for Tree<E, WIDTH> {
    fn default() -> Self {
        Self {
            nodes: Vec::new(),
            root: NONE,
            first_leaf: NONE,
            last_leaf: NONE,
            first_vacant: NONE,
            vacancies: 0,
        }
    }
}

impl<E, const WIDTH: usize> Index<usize> for Tree<E, WIDTH> {
    type Output = Node<E>;

    #[inline(always)]
    fn index(&self, node: usize) -> &Node<E> {
        &self.nodes[node]
    }
}

impl<E, const WIDTH: usize> IndexMut<usize> for Tree<E, WIDTH> {
    #[inline(always)]
    fn index_mut(&mut self, node: usize) -> &mut Node<E> {
        &mut self.nodes[node]
    }
}

impl<E: Copy, const WIDTH: usize> Tree<E, WIDTH> {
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

    /// Whether the table of nodes is much longer than the tree needs.
    pub fn is_mostly_vacant(&self) -> bool {
        self.vacancies > 3 * (self.nodes.len() - self.vacancies) + 8
    }

    /// Appends a leaf of 1 to `WIDTH` values. With the last leaf, they must be more than half.
    pub fn push_leaf(&mut self, values: impl Iterator<Item = E>) -> Result<()> {
        let last = self.last_leaf;
        if last != NONE {
            self.make_room_beside(last)?;
        }
        let leaf = self.create(0)?;
        self[leaf].values.extend(values);
        if last == NONE {
            (self.root, self.first_leaf, self.last_leaf) = (leaf, leaf, leaf);
        } else {
            self.attach(last, leaf);
        }
        Ok(())
    }

    /// Moves the second half of a full node to a new one, and returns that.
    pub fn split(&mut self, node: usize) -> Result<usize> {
        self.make_room_beside(node)?;
        let sibling = self.create(self[node].children.len())?;
        self.move_values(node, WIDTH / 2, sibling);
        self.attach(node, sibling);
        Ok(sibling)
    }

    /// Gives the node a parent that is not full.
    fn make_room_beside(&mut self, node: usize) -> Result<()> {
        if node == self.root {
            self.root = self.create(WIDTH)?;
            self.adopt(self.root, 0, node);
        } else if self[self[node].parent].values.len() == WIDTH {
            self.split(self[node].parent)?;
        }
        Ok(())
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
        let is_thin = self
            .get(node)
            .zip(self.get(next))
            .is_some_and(|(a, b)| a.values.len() + b.values.len() <= WIDTH / 2);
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

    /// Puts `sibling` into the tree, right after `node`, whose parent has room.
    fn attach(&mut self, node: usize, sibling: usize) {
        let next = std::mem::replace(&mut self[node].next, sibling);
        (self[sibling].previous, self[sibling].next) = (node, next);
        if let Some(next) = self.nodes.get_mut(next) {
            next.previous = sibling;
        }
        if node == self.last_leaf {
            self.last_leaf = sibling;
        }
        self.adopt(self[node].parent, self.position(node) + 1, sibling);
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

    /// An empty node outside the tree, with room for so many children.
    fn create(&mut self, children: usize) -> Result<usize> {
        let (values, children) = (memory::with_capacity(WIDTH)?, memory::with_capacity(children)?);
        let (node, place) = (Node { values, children, ..Node::VACANT }, self.first_vacant);
        let Some(vacant) = self.nodes.get_mut(place) else {
            self.nodes.try_push(node)?;
            return Ok(self.nodes.len() - 1);
        };
        (self.first_vacant, self.vacancies) = (std::mem::replace(vacant, node).parent, self.vacancies - 1);
        Ok(place)
    }

    fn discard(&mut self, node: usize) {
        self[node] = Node { parent: self.first_vacant, ..Node::VACANT };
        (self.first_vacant, self.vacancies) = (node, self.vacancies + 1);
    }
}
