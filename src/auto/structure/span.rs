//! The inner loops of the pass: they test a span of blocks against the table of slabs.
//!
//! They do not branch on what they find, since a mispredicted branch also stalls the stream from memory.

use super::Slabs;
use super::sieve::table_length;
use crate::auto::Kernels;
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, View};
use crate::simd::*;
use crate::system::memory;

/// Points tested together: one bit each in a mask.
pub const BLOCK: usize = u64::BITS as usize;
/// The most blocks in a span. Each span starts the streams from memory anew.
pub const SPAN: usize = 1024;

/// The survivors among consecutive blocks.
pub struct Span {
    masks: [u64; SPAN],
    /// One bit for each mask that is not zero.
    occupied: [u64; SPAN / 64],
    blocks: usize,
}

impl Span {
    pub fn new() -> Self {
        Self { masks: [0; SPAN], occupied: [0; SPAN / 64], blocks: 0 }
    }

    /// Lets every point of that many blocks survive.
    #[inline(always)]
    pub fn keep_all(&mut self, blocks: usize) {
        self.blocks = blocks;
        self.masks[..blocks].fill(u64::MAX);
        for (word, bits) in self.occupied[..blocks.div_ceil(64)].iter_mut().enumerate() {
            *bits = low_bits(blocks - 64 * word);
        }
    }

    /// Clears the blocks from `start` whose boxes are hidden, and returns how many are left. Boxes are
    /// cheap to test, and are hidden where the input is coherent or has a wide margin.
    #[inline(always)]
    pub fn test_boxes<T: Coord, S: Simd>(
        &mut self,
        reader: &Reader<'_, S, T>,
        slabs: impl Slabs<T>,
        table: &[u64],
        start: usize,
    ) -> usize {
        test_boxes(reader, slabs, table, start, &mut self.masks[..self.blocks]);
        self.summarize()
    }

    /// Clears each hidden point in the blocks that are left.
    #[inline(never)]
    pub fn test_points<T: Coord>(
        &mut self,
        level: Level,
        view: &View<'_, T>,
        slabs: impl Slabs<T>,
        table: &[u64],
        start: usize,
    ) {
        dispatch!(level, simd => self.test_stretches(&Reader::new(simd, view, slabs.origin()), slabs, table, start));
    }

    #[inline(always)]
    fn test_stretches<T: Coord, S: Simd>(
        &mut self,
        reader: &Reader<'_, S, T>,
        slabs: impl Slabs<T>,
        table: &[u64],
        start: usize,
    ) {
        for word in 0..self.blocks.div_ceil(64) {
            let exposed = self.occupied[word];
            // Each stretch of exposed blocks is one loop.
            for (first, last) in bits(exposed & !(exposed << 1)).zip(bits(exposed & !(exposed >> 1))) {
                let masks = &mut self.masks[64 * word..][first..=last];
                test_points(reader, slabs, table, start + (64 * word + first) * BLOCK, masks);
            }
        }
        self.summarize();
    }

    /// Each block that has survivors, by its number, and their mask.
    pub fn survivors(&self) -> impl Iterator<Item = (usize, u64)> {
        let blocks = (0..self.blocks.div_ceil(64))
            .flat_map(|word| bits(self.occupied[word]).map(move |bit| 64 * word + bit));
        blocks.map(|block| (block, self.masks[block]))
    }

    /// The first block from `block` on that has no survivors.
    pub fn next_hidden(&self, block: usize) -> Option<usize> {
        let hidden_in = |word: usize| bits(!self.occupied[word]).map(move |bit| 64 * word + bit);
        let hidden =
            (block / 64..self.blocks.div_ceil(64)).flat_map(hidden_in).find(|&hidden| hidden >= block);
        hidden.filter(|&hidden| hidden < self.blocks)
    }

    /// Brings `occupied` up to date and returns how many blocks are.
    #[inline(always)]
    fn summarize(&mut self) -> usize {
        let (mut count, words) = (0, self.blocks.div_ceil(64));
        self.masks[self.blocks..64 * words].fill(0);
        for (word, masks) in self.occupied[..words].iter_mut().zip(self.masks.as_chunks::<64>().0) {
            *word = (0..64).fold(0, |word, at| word | u64::from(masks[at] != 0) << at);
            count += word.count_ones() as usize;
        }
        count
    }
}

/// Calls `visit`, in ascending order, for each point but those that the chains' slabs strictly hide.
pub fn for_each_survivor<P: Kernels, T: Coord>(
    level: Level,
    chains: [&[Item<T>]; 2],
    view: &View<'_, T>,
    visit: &mut impl FnMut(usize) -> Result<()>,
) -> Result<()> {
    let (mut table, mut span) = (memory::filled(0, table_length(view.len()))?, Span::new());
    let slabs = P::Slabs::<T>::build(chains, &mut table);
    for start in (0..view.len()).step_by(SPAN * BLOCK) {
        let blocks = SPAN.min((view.len() - start) / BLOCK);
        span.keep_all(blocks);
        span.test_points(level, view, slabs, &table, start);
        let tail = (blocks < SPAN).then(|| (blocks, (1 << (view.len() % BLOCK)) - 1));
        for (block, mask) in span.survivors().chain(tail) {
            bits(mask).try_for_each(|at| visit(start + block * BLOCK + at))?;
        }
    }
    Ok(())
}

// A look-up holds up the processor until its place is known, so both loops below find places ahead.

#[inline(always)]
fn test_points<T: Coord, S: Simd>(
    reader: &Reader<'_, S, T>,
    slabs: impl Slabs<T>,
    table: &[u64],
    start: usize,
    masks: &mut [u64],
) {
    let (simd, count) = (reader.simd(), masks.len() * BLOCK);
    let never_hidden = (Lanes::splat(simd, Point { x: f64::NAN, y: f64::NAN }), S::u64s::splat(simd, 0));
    let mut queue = [never_hidden; 2];
    let mut advance = std::convert::identity(
        #[inline(always)]
        |at: usize, next: (Lanes<S>, S::u64s)| {
            let ((points, places), at) = (queue[0], at.saturating_sub(queue.len() * width::<S>()));
            queue = [queue[1], next];
            let hidden = slabs.hides::<S>(gather_wrapping::<S>(table, places), points.x, points.y, points.y);
            masks[at / BLOCK] ^= hidden.to_bitmask() << (at % BLOCK);
        },
    );
    reader.for_each(
        start,
        count,
        #[inline(always)]
        |at, points| advance(at, (points, slabs.place::<S>(table, points.x))),
    );
    advance(count, never_hidden);
    advance(count + width::<S>(), never_hidden);
}

#[inline(always)]
fn test_boxes<T: Coord, L: Slabs<T>, S: Simd>(
    reader: &Reader<'_, S, T>,
    slabs: L,
    table: &[u64],
    start: usize,
    masks: &mut [u64],
) {
    let mut earlier = None::<(usize, Extent<S>, [S::u64s; 2])>;
    for step in 0..masks.len() + 1 {
        // Two streams keep more memory in flight than one.
        let block = (step / 2 + step % 2 * masks.len().div_ceil(2)).min(masks.len() - 1);
        let extent = reader.extent(start + block * BLOCK, BLOCK);
        let places = [slabs.place::<S>(table, extent.low.x), slabs.place::<S>(table, extent.high.x)];
        if let Some((block, Extent { low, high, taint }, [left, right])) =
            earlier.replace((block, extent, places))
        {
            let mut hidden =
                slabs.hides::<S>(gather_wrapping::<S>(table, right), high.x, low.y, high.y) & !taint.is_nan();
            if L::CHECKS_LEFT {
                hidden &= slabs.hides::<S>(gather_wrapping::<S>(table, left), low.x, low.y, high.y);
            }
            masks[block] = u64::from(!hidden.all_true()).wrapping_neg();
        }
    }
}

/// Lets a test that keeps failing sit out more and more spans.
#[derive(Default)]
pub struct Backoff {
    failures: u32,
    rest: u32,
}

impl Backoff {
    pub fn is_succeeding(&self) -> bool {
        self.failures == 0
    }

    #[inline(always)]
    pub fn is_due(&mut self) -> bool {
        let is_due = self.rest == 0;
        self.rest = self.rest.saturating_sub(1);
        is_due
    }

    #[inline(always)]
    pub fn record(&mut self, success: bool) {
        const MOST_FAILURES: u32 = 5;
        self.failures = if success { 0 } else { MOST_FAILURES.min(self.failures + 1) };
        self.rest = (1 << self.failures) / 4;
    }
}
