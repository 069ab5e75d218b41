/*
 * synhull: exact convex hulls and Pareto fronts of planar points.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi by `make header`. Valid as C89 and as C++98.
 *
 * Results
 * - A result is a list of indices into the input. It is the mathematically exact one for the
 *   numbers as stored, and the same whatever the method, thread count, layout or CPU.
 * - -0.0 equals 0.0. Among equal points, the lowest index stands for them all.
 *
 * Input
 * - Input is only read, and only at the coordinates named. Strides may be negative, and the
 *   coordinates unaligned. A stride of 0 with more than one point, or a span that overflows the
 *   address space, is ERROR_ARGUMENT. With a count of 0, the pointers may be NULL.
 * - `options` may be NULL. An unknown flag, method or scalar, or one meant for another call, is
 *   ERROR_ARGUMENT. Options larger than this version knows are accepted if the rest is zero.
 * - ERROR_COORDINATE names the lowest offending index in synhull_last_error().
 * - A broken promise (TRUST_INPUT, chains) may give a wrong answer or an error, but never a crash,
 *   a hang or an index out of range.
 *
 * Output
 * - A capacity of `count` always suffices. A smaller one that does not gives ERROR_CAPACITY and
 *   the length needed. The output may be NULL when its capacity is 0.
 * - Nothing is written past the capacity, but entries between the length and the capacity may be.
 *   Outputs must be aligned for their type, and must not overlap inputs or each other.
 * - After any other error, the length is 0 and the output's contents are unspecified.
 *
 * The host
 * - There is no set-up call, and any function may be called from many threads at once.
 * - No thread is started unless asked for, and none is left behind. Nothing is printed but for
 *   ERROR_INTERNAL. Running out of memory is ERROR_MEMORY. A call needs at most 64 KiB of stack.
 * - No function is a cancellation point: a deferred pthread_cancel acts after the call has returned.
 *   None may be cancelled asynchronously.
 * - The host's rounding mode, flush-to-zero and floating-point traps do not change any answer,
 *   and are left as they were found.
 */
