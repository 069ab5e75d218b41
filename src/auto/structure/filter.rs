//! The filter of the pass over a large set. What keeps it exact:
//!
//! 1. Every guide is a point of the set, or of earlier sets whose result this one is to join.
//! 2. Guides never enter the result. A guide that belongs there survives on its own turn.
//! 3. The table and the edges hide only points that the guides hide strictly. So no tie and no bad coordinate is dropped.
//! 4. The fence for ties hides a guide's copies only once the pass has left that guide behind. So the senior copy has
//!    had its turn.

use super::blocks::Table;
use super::edges::Edges;
use super::fence::{Fence, Post};
use super::guides::Guides;
use super::slabs::Filterable;
use crate::auto::backoff::Backoff;
use crate::auto::marks::Marks;
use crate::chain::{Chains, Task};
use crate::collections::bits::WORD;
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::system::scratch::Scratch;
use std::ops::Range;

/// The guides are first renewed after this many survivors, and then after twice as many each time: early
/// renewals gain the most, and each costs as much as a thousand survivors.
const FIRST_RENEWAL: usize = 128;
/// Fewer survivors in a word cost less to keep than to test again.
const CROWD: usize = 6;
/// A set that is full of ties has few guides.
const MOST_POSTS: usize = 64;
const LONGEST_REST: u32 = 16;

pub struct Filter<'a, P: Filterable, T: Coord> {
    task: &'a Task,
    view: &'a View<'a, T>,
    guides: Guides<T>,
    schedule: Schedule,
    /// `None` while the guides would hide next to nothing.
    table: Option<Table<P, T>>,
    edges: Option<Edges<T>>,
    tests: Tests,
}

/// When the guides are renewed.
struct Schedule {
    has_sample: bool,
    /// The survivors since the last time, and how many make it due.
    survivors: usize,
    due: usize,
}

/// Each test steps aside while it drops too little to pay for itself.
#[derive(Default)]
struct Tests {
    boxes: Backoff<LONGEST_REST>,
    edges: Backoff<LONGEST_REST>,
    points: Backoff<LONGEST_REST>,
    ties: Backoff<LONGEST_REST>,
}

impl<'a, P: Filterable, T: Coord> Filter<'a, P, T> {
    /// With `known` chains, no sample is taken until they prove too weak.
    pub fn new(task: &'a Task, view: &'a View<'a, T>, known: Option<&Chains<T>>) -> Result<Self> {
        let guides = Guides::new(view.len(), known)?;
        let (table, due) = match guides.len() {
            0 => (None, 0),
            _ => (Some(Table::new(guides.chains(), view.len())?), 2 * FIRST_RENEWAL),
        };
        let schedule = Schedule { has_sample: false, survivors: 0, due };
        Ok(Self { task, view, guides, schedule, table, edges: None, tests: Tests::default() })
    }

    /// Hears of the chains of so many survivors.
    pub fn hear(&mut self, chains: [&[u64]; 2], survivors: usize) -> Result<()> {
        self.schedule.survivors += survivors;
        chains.into_iter().try_for_each(|chain| self.guides.admit(self.view, chain))
    }

    /// Clears those of the `words` that are hidden as a whole. They follow all that it was given before.
    pub fn drop_words(
        &mut self,
        marks: &mut Marks<&mut [u64]>,
        words: Range<usize>,
        scratch: &mut Scratch,
    ) -> Result<()> {
        let (words, end) = (marks.whole_words(words, self.view.len()), marks.index_at(marks.words.len()));
        let mut marks = marks.part_mut(words);
        if marks.words.is_empty() {
            return Ok(());
        }
        if self.schedule.survivors >= self.schedule.due {
            self.renew(marks.index_at(0)..end.min(self.view.len()), scratch)?;
        }
        if let Some(table) = self.table.as_ref().filter(|_| self.tests.boxes.is_due()) {
            let exposed = table.test_boxes(self.task.level, self.view, &mut marks);
            self.tests.boxes.record(2 * exposed <= marks.words.len());
        }
        Ok(())
    }

    /// Unmarks hidden points in the words that `drop_words` has just had.
    pub fn drop_points(&mut self, marks: &mut Marks<&mut [u64]>, words: Range<usize>) {
        let mut marks = marks.part_mut(marks.whole_words(words, self.view.len()));
        let (level, view, exposed) =
            (self.task.level, self.view, marks.words.iter().filter(|&&word| word != 0).count());
        let Some(table) = self.table.as_ref().filter(|_| exposed > 0) else { return };
        // Once ties have been met, their fence often leaves nothing for the others to do.
        let may_fence = self.guides.len() <= MOST_POSTS;
        let has_ties = may_fence && self.tests.ties.has_succeeded();
        if has_ties && self.drop_ties(&mut marks) < CROWD * exposed {
            return;
        }
        let is_settled = self.edges.as_ref().filter(|_| 2 * exposed > marks.words.len()).is_some_and(
            |Edges { origin, polygon }| {
                attempt(&mut self.tests.edges, &mut marks, WORD / 32, |marks| {
                    polygon.test_points(level, view, *origin, marks)
                })
            },
        );
        if !is_settled {
            attempt(&mut self.tests.points, &mut marks, WORD * 2 / 3, |marks| {
                table.test_points(level, view, marks)
            });
        }
        let left = marks.count();
        if may_fence && !has_ties && left >= CROWD * exposed && self.tests.ties.is_due() {
            let dropped = left - self.drop_ties(&mut marks);
            self.tests.ties.record(2 * dropped >= CROWD * exposed);
        }
    }

    #[inline(never)]
    fn renew(&mut self, ahead: Range<usize>, scratch: &mut Scratch) -> Result<()> {
        let Schedule { has_sample, survivors, due } = &mut self.schedule;
        let (sampled, before) =
            (if *has_sample { 0 } else { self.guides.sample::<P>(self.view, ahead)? }, self.guides.len());
        let offered = before + sampled + *survivors;
        (*has_sample, *survivors, *due) = (true, 0, (2 * *due).max(FIRST_RENEWAL));
        if self.guides.update::<P>(self.task, scratch)? {
            // Where nearly every point is on a chain, there is nothing to hide.
            let is_useful = 8 * self.guides.len() < 7 * offered;
            (self.table, self.edges) = (None, None);
            if is_useful {
                self.table = Some(Table::new(self.guides.chains(), self.view.len())?);
                self.edges = if P::TWO_SIDED { Edges::new(self.guides.chains()) } else { None };
            }
        }
        Ok(())
    }

    /// Returns how many points are left.
    fn drop_ties(&self, marks: &mut Marks<&mut [u64]>) -> usize {
        let (level, start) = (self.task.level, marks.index_at(0));
        let origin = self.guides.items().next().unwrap_or_default().point.exact_origin();
        let (mut posts, mut count) = ([Post::default(); MOST_POSTS], 0);
        for guide in self.guides.items().take(MOST_POSTS) {
            let point = guide.point.minus(origin);
            posts[count] = Post { point, is_passed: guide.index < start };
            count += usize::from(T::is_exact(point.x) && T::is_exact(point.y));
        }
        match P::ties(&posts[..count], self.task.keep_ties) {
            Some(fence) => fence.test_points(level, self.view, origin, marks),
            None => marks.count(),
        }
    }
}

/// Runs a test of single points if it is due, and returns whether it left at most `allowed` in a word. One that
/// has yet to prove itself is tried on a few words first.
fn attempt(
    backoff: &mut Backoff<LONGEST_REST>,
    marks: &mut Marks<&mut [u64]>,
    allowed: usize,
    test: impl Fn(&mut Marks<&mut [u64]>) -> usize,
) -> bool {
    const TRIAL: usize = 8;
    if !backoff.is_due() {
        return false;
    }
    let len = marks.words.len();
    let trial = if backoff.has_succeeded() { 0 } else { TRIAL.min(len) };
    let left = test(&mut marks.part_mut(0..trial));
    let passes = left <= (allowed + WORD / 32) * trial
        && left + test(&mut marks.part_mut(trial..len)) <= allowed * len;
    backoff.record(passes);
    passes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::Listing;
    use crate::geometry::{Item, Point};
    use crate::simd::Level;

    /// The first step has no guide behind it, and equal points never bring on a renewal.
    #[test]
    fn copies_are_dropped_once_their_guide_is_passed() {
        let items = vec![Item { point: Point { x: 1.0, y: 1.0 }, index: 0 }; 128 * WORD];
        let (listing, level) = (Listing::Counterclockwise, Level::chosen());
        let task = Task { listing, keep_ties: false, skip_nan: false, threads: 1, level };
        let view = View::of(&items);
        let mut filter = Filter::<crate::ConvexHull, f64>::new(&task, &view, None).unwrap();
        let mut all = Marks::all(&view).unwrap();
        let mut marks = all.part_mut(0..128);
        for words in [0..32, 32..64, 64..128] {
            filter.drop_words(&mut marks, words.clone(), &mut Scratch::new()).unwrap();
            filter.drop_points(&mut marks, words);
        }
        assert_ne!(marks.words[0], 0);
        assert_eq!(marks.words[64..127], [0; 63]);
    }
}
