//! A binary heap in a slice. Unlike the standard library's, its order may borrow from its
//! surroundings, and an inconsistent order cannot make it panic.

/// Moves the value at `at` down until no child goes `before` it.
#[inline]
pub fn sift_down<E: Copy>(heap: &mut [E], mut at: usize, before: &impl Fn(&E, &E) -> bool) {
    let Some(&value) = heap.get(at) else { return };
    loop {
        let mut child = 2 * at + 1;
        if child + 1 < heap.len() {
            child += usize::from(before(&heap[child + 1], &heap[child]));
        }
        if child >= heap.len() || !before(&heap[child], &value) {
            heap[at] = value;
            return;
        }
        heap[at] = heap[child];
        at = child;
    }
}

/// Moves the last value up until it does not go `before` its parent.
#[inline]
pub fn sift_up<E: Copy>(heap: &mut [E], before: &impl Fn(&E, &E) -> bool) {
    let mut at = heap.len().saturating_sub(1);
    while at > 0 && before(&heap[at], &heap[(at - 1) / 2]) {
        heap.swap(at, (at - 1) / 2);
        at = (at - 1) / 2;
    }
}

pub fn build<E: Copy>(heap: &mut [E], before: &impl Fn(&E, &E) -> bool) {
    for at in (0..heap.len() / 2).rev() {
        sift_down(heap, at, before);
    }
}

/// Sorts so that the value that goes `before` all others comes last.
#[cold]
pub fn sort<E: Copy>(values: &mut [E], before: &impl Fn(&E, &E) -> bool) {
    build(values, before);
    for end in (1..values.len()).rev() {
        values.swap(0, end);
        sift_down(&mut values[..end], 0, before);
    }
}
