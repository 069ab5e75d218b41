//! How hard an input is, in the paper's measures.

use super::drivers::{Adaptive, Method, admitted, solve};
use super::runs::RunFinder;
use crate::chain::{Destination, Output, Task, Writer};
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::system::memory::{self, Grow};
use crate::union::{Recorder, Strategy};

/// How hard an input is, in the measures of Barbay and Ochoa.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// n: the number of points, not counting those skipped.
    pub points: usize,
    /// h: the length of the result.
    pub output: usize,
    /// Run `r` is the points from `boundaries[r]` to before `boundaries[r + 1]`. For a front these are
    /// the fewest smooth runs. For a hull they are the simple chains of the Doubling Search Partition.
    /// [`analyze_own_runs`](crate::Solver::analyze_own_runs) gives other runs.
    pub boundaries: Vec<usize>,
    /// The entropy of the runs' sizes, in bits.
    pub entropy: f64,
    /// [`beta`](crate::Certificate::beta) for Quick Union on the runs' own results.
    pub beta: usize,
    /// [`delta`](crate::Certificate::delta) for the same merge.
    pub delta: usize,
    /// The comparisons and turn tests that the solver's method makes. The vector code of `Auto` cannot
    /// be counted, so that stands for `Synergistic` here.
    pub comparisons: u64,
}

impl Analysis {
    /// The number of runs: sigma for a front, the number of chains for a hull.
    pub fn runs(&self) -> usize {
        self.boundaries.len() - 1
    }
}

/// Which runs an analysis measures.
#[derive(Clone, Copy, PartialEq)]
pub enum Runs {
    OfThePaper,
    Own,
}

#[cold]
pub fn analyze<P: Adaptive, T: Coord>(
    method: Method,
    runs: Runs,
    task: &Task,
    view: &View<'_, T>,
) -> Result<Analysis> {
    let mut output = Output::Fixed { buffer: &mut [], len: 0 };
    let counter = Recorder::counting();
    solve::<P, T>(
        &counter,
        method,
        task,
        view,
        Destination::Listing(Writer { output: &mut output, base: 0 }),
    )?;
    let comparisons = counter.comparisons.get();
    let boundaries = boundaries::<P, T>(runs, task, view)?;
    let size = |&[start, end]: &[usize; 2]| (start..end).filter(|&index| !view.get(index).has_nan()).count();
    let points = size(&[0, view.len()]);
    let shares = boundaries.array_windows().map(|run| size(run) as f64 / points as f64);
    let entropy = shares.fold(0.0, |sum, share| sum - share * share.log2());
    let (beta, delta) = merge_measures::<P, T>(task, view, &boundaries)?;
    Ok(Analysis { points, output: output.len(), boundaries, entropy, beta, delta, comparisons })
}

fn boundaries<P: Adaptive, T: Coord>(runs: Runs, task: &Task, view: &View<'_, T>) -> Result<Vec<usize>> {
    let mut items = admitted::<P, T>(task, view, 0..view.len())?;
    let ends = if runs == Runs::Own || items.is_empty() {
        own_runs::<P, T>(&items)?
    } else {
        items.dedup_by(|item, before| item.point == before.point);
        P::counted_runs(&items)?
    };
    memory::collect(
        [0].into_iter()
            .chain(ends.into_iter().map(|end| items.get(end).map_or(view.len(), |item| item.index))),
    )
}

fn own_runs<P: Adaptive, T: Coord>(items: &[Item<T>]) -> Result<Vec<usize>> {
    let (mut finder, mut ends, mut end) = (P::Runs::default(), Vec::new(), 0);
    while end < items.len() {
        end += finder.take_run(&Recorder::counting(), &items[end..])?;
        ends.try_push(end)?;
    }
    Ok(ends)
}

fn merge_measures<P: Adaptive, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    boundaries: &[usize],
) -> Result<(usize, usize)> {
    let task = &Task { keep_ties: false, ..*task };
    let (mut items, mut ends) = (Vec::new(), memory::filled(0, 1)?);
    for &[start, end] in boundaries.array_windows() {
        let (view, mut indices) = (view.slice(start..end), Vec::new());
        let writer = Writer { output: &mut Output::Growing(&mut indices), base: 0 };
        solve::<P, T>(&Recorder::counting(), Method::Sort, task, &view, Destination::Listing(writer))?;
        items.try_extend(indices.into_iter().map(|index| view.item(index)))?;
        ends.try_push(items.len())?;
    }
    let parts = memory::collect(ends.array_windows().map(|&[start, end]| View::of(&items[start..end])))?;
    let certificate = crate::union::certify::<P, T>(task.listing, Strategy::QuickUnion, &parts)?;
    Ok((certificate.beta, certificate.delta))
}
