//! Fallible allocation. The library grows a `Vec` only through this module or within reserved room.

use crate::error::{Error, Result};

pub const CACHE_LINE: usize = 64;

#[inline(never)]
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    vector.try_reserve_exact(capacity)?;
    Ok(vector)
}

#[inline(never)]
pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>> {
    let mut vector = with_capacity(length)?;
    vector.resize(length, value);
    Ok(vector)
}

pub fn collect<T>(values: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let values = values.into_iter();
    let mut vector = with_capacity(values.size_hint().0)?;
    vector.try_extend(values)?;
    Ok(vector)
}

pub trait Grow<T> {
    fn try_push(&mut self, value: T) -> Result<()>;
    fn try_extend(&mut self, values: impl IntoIterator<Item = T>) -> Result<()>;
}

#[cold]
#[inline(never)]
fn makes_room<T>(vector: &mut Vec<T>, additional: usize) -> bool {
    vector.try_reserve(additional).is_ok()
}

#[inline(always)]
fn reserve<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    let has_room = additional <= vector.capacity() - vector.len() || makes_room(vector, additional);
    if has_room { Ok(()) } else { Err(Error::Memory) }
}

impl<T> Grow<T> for Vec<T> {
    #[allow(unsafe_code)]
    #[inline]
    fn try_push(&mut self, value: T) -> Result<()> {
        reserve(self, 1)?;
        // SAFETY: there is room now. Saying so spares each caller a second way to grow.
        unsafe { std::hint::assert_unchecked(self.len() < self.capacity()) };
        self.push(value);
        Ok(())
    }

    fn try_extend(&mut self, values: impl IntoIterator<Item = T>) -> Result<()> {
        let values = values.into_iter();
        reserve(self, values.size_hint().0)?;
        for value in values {
            self.try_push(value)?;
        }
        Ok(())
    }
}

/// # Safety
/// All-zero bytes must be a value of the type, and its size must not be zero.
#[allow(unsafe_code)]
pub unsafe trait Zeroable: Copy {}

// SAFETY: every bit pattern is an integer.
#[allow(unsafe_code)]
unsafe impl Zeroable for u16 {}

/// A large buffer whose pages are first touched by whoever fills them, not by a clearing pass.
#[allow(unsafe_code)]
#[inline(never)]
pub fn zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>> {
    if length == 0 {
        return Ok(Vec::new());
    }
    let layout = std::alloc::Layout::array::<T>(length).map_err(|_| Error::Memory)?;
    // SAFETY: the layout's size is not zero.
    let start = unsafe { std::alloc::alloc_zeroed(layout) };
    if start.is_null() {
        return Err(Error::Memory);
    }
    prefer_huge_pages(start, layout.size());
    // SAFETY: the global allocator gave room for exactly `length` values, and zeros are values.
    Ok(unsafe { Vec::from_raw_parts(start.cast(), length, length) })
}

/// `with_capacity` for a buffer that may be large.
pub fn with_large_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    reserve_large(&mut vector, capacity)?;
    Ok(vector)
}

/// Makes room for exactly so many more values, in a buffer that may be large.
#[inline(never)]
pub fn reserve_large<T>(vector: &mut Vec<T>, additional: usize) -> Result<()> {
    vector.try_reserve_exact(additional)?;
    let room = vector.spare_capacity_mut();
    prefer_huge_pages(room.as_mut_ptr().cast(), size_of_val(room));
    Ok(())
}

/// Faulting in a buffer 4 KiB at a time can cost more than sorting what it holds.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn prefer_huge_pages(start: *mut u8, size: usize) {
    const HUGE_PAGE: usize = 2 << 20;
    if size >= 2 * HUGE_PAGE {
        let lead = start.addr().next_multiple_of(HUGE_PAGE) - start.addr();
        let whole_pages = (size - lead) / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: the range lies in our own allocation, and this advice never changes contents.
        unsafe { libc::madvise(start.add(lead).cast(), whole_pages, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
fn prefer_huge_pages(_: *mut u8, _: usize) {}
