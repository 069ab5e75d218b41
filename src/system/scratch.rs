//! Working memory that is never cleared: on the stack for small sets, and on the heap for the rest.

use super::memory::CACHE_LINE;
use crate::error::Result;
use std::mem::MaybeUninit;

/// In words. With 14 KiB, sets of about 220 points need no allocation.
const ON_STACK: usize = 1792;

/// Serves one set after another.
pub struct Scratch {
    stack: [MaybeUninit<u64>; ON_STACK],
    heap: Vec<u64>,
}

impl Scratch {
    #[inline(always)]
    pub fn new() -> Self {
        Self { stack: [const { MaybeUninit::uninit() }; ON_STACK], heap: Vec::new() }
    }

    /// That many words, starting on a cache line.
    #[inline(always)]
    pub fn words(&mut self, count: usize) -> Result<&mut [MaybeUninit<u64>]> {
        let needed = count + CACHE_LINE / size_of::<u64>();
        if needed > ON_STACK.max(self.heap.capacity()) {
            self.grow(needed)?;
        }
        let words = if needed <= ON_STACK { &mut self.stack } else { self.heap.spare_capacity_mut() };
        let lead = words.as_ptr().addr().wrapping_neg() % CACHE_LINE / size_of::<u64>();
        Ok(&mut words[lead..lead + count])
    }

    /// Gives the heap's part back.
    pub fn release(&mut self) {
        self.heap = Vec::new();
    }

    #[inline(never)]
    fn grow(&mut self, needed: usize) -> Result<()> {
        // Coarse steps keep a batch of growing sets from allocating for each.
        let coarse = needed.max(self.heap.capacity() * 5 / 4);
        self.release();
        Ok(self.heap.try_reserve_exact(coarse)?)
    }
}

/// The words as twice as many zeros.
#[allow(unsafe_code)]
#[inline(always)]
pub fn zeroed_halves(words: &mut [MaybeUninit<u64>]) -> &mut [u32] {
    words.fill(MaybeUninit::new(0));
    // SAFETY: the words have just been written, and each is two aligned `u32`.
    unsafe { std::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), 2 * words.len()) }
}
