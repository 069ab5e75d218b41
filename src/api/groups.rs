//! From one label for each point to the offsets that a batch takes.

use crate::collections::groups::group;
use crate::error::Result;
use crate::system::memory;

/// Rows in the order of their labels. Within a group they ascend, so the lowest row still stands for its equals.
///
/// ```
/// let (points, labels) = ([[0, 0], [5, 5], [2, 2], [1, 1]], [7, 3, 7, 7]);
/// let groups = synhull::Groups::new(&labels)?;
/// let sorted: Vec<_> = groups.rows.iter().map(|&row| points[row]).collect();
/// let hulls = synhull::Solver::hull().solve_batch(&sorted, &groups.offsets)?;
/// assert!(hulls.indices.iter().map(|&index| groups.rows[index]).eq([1, 0, 2]));
/// # Ok::<(), synhull::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Groups {
    /// Every position among the labels, once.
    pub rows: Vec<usize>,
    /// The group with the `g`th least label is `rows[offsets[g]..offsets[g + 1]]`, and is not empty.
    pub offsets: Vec<usize>,
}

impl Groups {
    /// Takes linear time if the labels are in order or close together, and O(n log n) otherwise.
    ///
    /// # Errors
    /// No memory.
    pub fn new(labels: &[i64]) -> Result<Self> {
        let mut rows = memory::filled(0, labels.len())?;
        Ok(Self { offsets: group(labels, &mut rows)?, rows })
    }
}
