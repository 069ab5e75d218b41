//! What the two Quick Union algorithms share: the recursion, and the hooks for a certificate.

use super::{Recorder, Spot};
use crate::chain::{Blocks, Sequence, Shape, Slice, Way};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Point};
use crate::system::memory::{self, Grow};

#[derive(Clone, Copy)]
pub enum Strategy {
    /// Quick Union with whatever shortcuts measure faster.
    Fastest,
    QuickUnion,
    /// Only for fronts.
    LeftToRight,
}

pub trait Mergeable: Shape {
    /// Emits the blocks of the union's chain.
    fn merge<T: Coord>(union: &mut Union<'_, T>, strategy: Strategy) -> Result<()>;
}

/// The chain of the sequences' points, by Quick Union, as a copy.
pub fn union_of<P: Mergeable, T: Coord>(
    recorder: &Recorder,
    sequences: &[Sequence<'_, T>],
) -> Result<Vec<Item<T>>> {
    let mut chain = Vec::new();
    Blocks { sequences, slices: Union::run::<P>(Strategy::QuickUnion, sequences, recorder)? }
        .append_to(&mut chain)?;
    Ok(chain)
}

/// A point together with its place.
#[derive(Clone, Copy)]
pub struct Vertex<T> {
    pub point: Point<T>,
    pub spot: Spot,
}

/// One merge in progress.
pub struct Union<'a, T> {
    pub sequences: &'a [Sequence<'a, T>],
    pub recorder: &'a Recorder,
    output: Vec<Slice>,
    /// How many more slices the recursion may visit. `None` once it has given up.
    budget: Option<usize>,
}

/// The slices of one call of the recursion, and what it leaves for the two calls below it.
#[derive(Default)]
pub struct Call {
    pub live: Vec<Slice>,
    /// By `Way`. There is room in each for all that is live and two more.
    pub halves: [Vec<Slice>; 2],
    /// Whether its median counts each slice by its length, or all alike. Levels take turns: the first kind
    /// bounds the depth, and the second how often a short slice is visited.
    pub weighs_slices: bool,
}

/// A block of the output, and the context for the calls to its left and right.
pub type Division<C> = Option<(Slice, [C; 2])>;

enum Pending<C> {
    /// Merge the slices from this place in the stack upwards.
    Call {
        from: usize,
        depth: usize,
        context: C,
    },
    Emit(Slice),
}

impl<'a, T: Coord> Union<'a, T> {
    /// The blocks of the chain of the sequences' points.
    pub fn run<P: Mergeable>(
        strategy: Strategy,
        sequences: &'a [Sequence<'a, T>],
        recorder: &'a Recorder,
    ) -> Result<Vec<Slice>> {
        Ok(Self::run_within::<P>(usize::MAX, strategy, sequences, recorder)?.expect("an unlimited budget"))
    }

    /// As `run`, but gives up once it has visited `budget` slices.
    #[inline(never)]
    pub fn run_within<P: Mergeable>(
        budget: usize,
        strategy: Strategy,
        sequences: &'a [Sequence<'a, T>],
        recorder: &'a Recorder,
    ) -> Result<Option<Vec<Slice>>> {
        let mut union = Self { sequences, recorder, output: Vec::new(), budget: Some(budget) };
        P::merge(&mut union, strategy)?;
        Ok(union.budget.map(|_| union.output))
    }

    /// Each sequence that is not empty, whole.
    #[inline(never)]
    pub fn whole_slices(&self) -> Result<Vec<Slice>> {
        memory::collect(Slice::wholes(self.sequences))
    }

    #[inline(always)]
    pub fn point(&self, slice: &Slice, position: usize) -> Point<T> {
        self.sequences[slice.sequence].point(position)
    }

    #[inline(never)]
    pub fn vertex(&self, slice: &Slice, position: usize) -> Vertex<T> {
        Vertex { point: self.point(slice, position), spot: Spot { sequence: slice.sequence, position } }
    }

    /// The vertex that one meets first when crossing the slice that way.
    #[inline(always)]
    pub fn first(&self, slice: &Slice, way: Way) -> Vertex<T> {
        self.vertex(slice, slice.nth(way, 0))
    }

    /// Wraps a search's test of steps across a slice, so that each probe asks memory for both probes that
    /// a bisection may make next. In long slices, the wait for memory is most of a merge's time.
    #[inline(always)]
    pub fn looking_ahead(
        &self,
        slice: &Slice,
        way: Way,
        holds: impl Fn(usize) -> bool,
    ) -> impl FnMut(usize) -> bool {
        let (sequence, slice, mut last) = (&self.sequences[slice.sequence], *slice, 0);
        move |step| {
            let (position, half) =
                (slice.nth(way, step), step.abs_diff(std::mem::replace(&mut last, step)) / 2);
            sequence.prefetch(position.wrapping_sub(half));
            sequence.prefetch(position.wrapping_add(half));
            holds(step)
        }
    }

    /// `Less` if `a` came earlier in the input, and so stands for both if they are equal.
    #[inline(never)]
    pub fn seniority(&self, a: Spot, b: Spot) -> std::cmp::Ordering {
        let origin = |spot: Spot| self.sequences[spot.sequence].origin(spot.position);
        origin(a).cmp(&origin(b))
    }

    /// Charges for visiting this many slices, and returns whether the merge may go on.
    #[inline(always)]
    pub fn spend(&mut self, slices: usize) -> bool {
        self.budget = self.budget.and_then(|budget| budget.checked_sub(slices));
        self.budget.is_some()
    }

    pub fn emit(&mut self, block: Slice) -> Result<()> {
        block.append_to(&mut self.output)
    }

    /// Divides again and again, and emits the blocks from left to right. `divide` may instead emit
    /// all of its own. The stack is on the heap.
    pub fn recurse<C: Copy>(
        &mut self,
        mut stack: Vec<Slice>,
        context: C,
        mut divide: impl FnMut(&mut Self, &mut Call, C) -> Result<Division<C>>,
    ) -> Result<()> {
        // Every other call passes on at most 5/6 of its points to each side, so valid sequences stay within
        // this depth. On others it keeps the time from growing quadratically.
        let points = stack.iter().map(Slice::len).fold(1, usize::saturating_add);
        let deepest = 10 * points.ilog2() as usize + 32;
        let mut pending = memory::with_capacity(2 * deepest + 3)?;
        pending.push(Pending::Call { from: 0, depth: 1, context });
        let mut call = Call::default();
        while let Some(next) = pending.pop() {
            let (from, depth, context) = match next {
                Pending::Call { from, .. } if from == stack.len() => continue,
                Pending::Call { from, depth, context } => (from, depth, context),
                Pending::Emit(block) => {
                    self.emit(block)?;
                    continue;
                }
            };
            if !self.spend(stack.len() - from) {
                break;
            }
            if depth > deepest {
                return Err(Error::BrokenPromise);
            }
            self.recorder.reach(depth);
            call.begin(stack.drain(from..))?;
            call.weighs_slices = depth % 2 == 0;
            if let Some((block, contexts)) = divide(self, &mut call, context)? {
                for way in [Way::Right, Way::Left] {
                    pending.push(Pending::Call {
                        from: stack.len(),
                        depth: depth + 1,
                        context: contexts[way as usize],
                    });
                    stack
                        .try_extend(call.halves[way as usize].drain(..).filter(|slice| !slice.is_empty()))?;
                    pending.extend((way == Way::Right).then_some(Pending::Emit(block)));
                }
            }
        }
        Ok(())
    }
}

impl Call {
    #[inline(never)]
    fn begin(&mut self, slices: impl Iterator<Item = Slice>) -> Result<()> {
        self.live.clear();
        self.live.try_extend(slices)?;
        for half in &mut self.halves {
            half.try_reserve(self.live.len() + 2)?;
        }
        Ok(())
    }

    /// Hands the remainders of a slice to the calls on the left and the right.
    #[inline(always)]
    pub fn pass_on(halves: &mut [Vec<Slice>; 2], remainders: [Slice; 2]) {
        for (half, remainder) in halves.iter_mut().zip(remainders) {
            if !remainder.is_empty() {
                half.push(remainder);
            }
        }
    }
}
