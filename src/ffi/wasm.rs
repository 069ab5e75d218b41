//! An allocator for JavaScript, which has no other way to the module's memory. Not part of the C interface.

use std::alloc::Layout;

/// Never empty, and aligned for any scalar.
fn layout(bytes: usize) -> Option<Layout> {
    Layout::from_size_align(bytes.max(1), align_of::<u64>()).ok()
}

/// Null if the memory cannot grow by that much.
#[unsafe(no_mangle)]
pub extern "C" fn synhull_allocate(bytes: usize) -> *mut u8 {
    // SAFETY: the layout's size is not zero.
    layout(bytes).map_or(std::ptr::null_mut(), |layout| unsafe { std::alloc::alloc(layout) })
}

/// Takes a block from `synhull_allocate`, with the size that was asked for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn synhull_deallocate(block: *mut u8, bytes: usize) {
    if let Some(layout) = layout(bytes) {
        // SAFETY: the caller's promise.
        unsafe { std::alloc::dealloc(block, layout) };
    }
}
