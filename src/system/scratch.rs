//! Working memory that is never cleared: on the stack for small sets, and on the heap for the rest.

use super::memory::CACHE_LINE;
use crate::error::Result;
use std::mem::MaybeUninit;

/// In words. With 16 KiB, sets of 200 points need no allocation.
const ON_STACK: usize = 2048;

/// Serves one set after another.
pub struct Scratch<Stack: ?Sized = [MaybeUninit<u64>]> {
    heap: Vec<u64>,
    stack: Stack,
}

impl Scratch {
    #[inline(always)]
    pub fn new() -> Scratch<[MaybeUninit<u64>; ON_STACK]> {
        Scratch { heap: Vec::new(), stack: [const { MaybeUninit::uninit() }; _] }
    }

    /// For work deep in a call, where the stack is short.
    pub fn on_heap() -> Scratch<[MaybeUninit<u64>; 0]> {
        Scratch { heap: Vec::new(), stack: [] }
    }

    /// That many words, starting on a cache line.
    #[inline(always)]
    pub fn words(&mut self, count: usize) -> Result<&mut [MaybeUninit<u64>]> {
        let needed = count + CACHE_LINE / size_of::<u64>();
        if needed > self.stack.len().max(self.heap.capacity()) {
            self.grow(needed)?;
        }
        let words = if needed <= self.stack.len() { &mut self.stack } else { self.heap.spare_capacity_mut() };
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

/// A list that grows in memory that was not cleared.
pub struct Pile<'a> {
    words: &'a mut [MaybeUninit<u64>],
    /// So many have been written.
    len: usize,
}

impl<'a> Pile<'a> {
    #[inline(always)]
    pub fn new(words: &'a mut [MaybeUninit<u64>]) -> Self {
        Self { words, len: 0 }
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Does not branch on the condition, and so needs room either way.
    #[inline(always)]
    pub fn push_if(&mut self, condition: bool, value: u64) {
        let len = self.len;
        self.words[len].write(value);
        self.len = len + usize::from(condition);
    }

    /// Does not branch on the count, and so needs room for all the values.
    #[inline(always)]
    pub fn push_first<const N: usize>(&mut self, count: usize, values: &[u64; N]) {
        self.words[self.len..][..N].write_copy_of_slice(values);
        self.len += count.min(N);
    }

    #[inline(always)]
    pub fn extend(&mut self, values: &[u64]) {
        self.words[self.len..][..values.len()].write_copy_of_slice(values);
        self.len += values.len();
    }

    /// Moves it out, so that its length can stay in a register.
    #[inline(always)]
    pub fn detach(&mut self) -> Self {
        std::mem::replace(self, Self::new(&mut []))
    }

    /// The room that is left.
    #[inline(always)]
    pub fn spare(&mut self) -> &mut [MaybeUninit<u64>] {
        &mut self.words[self.len..]
    }

    #[allow(unsafe_code)]
    #[inline(always)]
    pub fn take(&mut self) -> &'a [u64] {
        // SAFETY: they have been written.
        unsafe { std::mem::take(&mut self.words)[..std::mem::take(&mut self.len)].assume_init_ref() }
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

#[allow(unsafe_code)]
#[inline(always)]
pub fn fill<T: Copy>(slots: &mut [MaybeUninit<T>], value: T) -> &mut [T] {
    slots.fill(MaybeUninit::new(value));
    // SAFETY: they have just been written.
    unsafe { slots.assume_init_mut() }
}
