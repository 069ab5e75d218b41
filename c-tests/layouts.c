#include "suite.h"

#include <stdlib.h>

enum { POINTS = 5000 };

static void store(char *at, uint32_t scalar, int value) {
    union { double f64; float f32; int32_t i32; int64_t i64; } number;
    if (scalar == SYNHULL_F64) number.f64 = value;
    if (scalar == SYNHULL_F32) number.f32 = (float)value;
    if (scalar == SYNHULL_I32) number.i32 = value;
    if (scalar == SYNHULL_I64) number.i64 = value;
    memcpy(at, &number, scalar == SYNHULL_F64 || scalar == SYNHULL_I64 ? 8 : 4);
}

/* Fills a block of exactly `size` bytes, so that a memory checker sees any read beyond the points. */
static void solve(uint32_t scalar, ptrdiff_t size, ptrdiff_t x, ptrdiff_t y, ptrdiff_t x_stride, ptrdiff_t y_stride) {
    char *block = malloc((size_t)size);
    size_t indices[8], length;
    synhull_points points;
    int at;
    for (at = 0; at < POINTS; at++) {
        store(block + x + at * x_stride, scalar, at == 7 ? -500 : at == POINTS - 1 ? 500 : at % 89);
        store(block + y + at * y_stride, scalar, at == 1234 ? 900 : at == 7 || at == POINTS - 1 ? -1 : at % 97);
    }
    points.x = block + x;
    points.y = block + y;
    points.count = POINTS;
    points.x_stride = x_stride;
    points.y_stride = y_stride;
    points.scalar = scalar;
    CHECK(synhull_hull(&points, NULL, indices, COUNT(indices), &length) == SYNHULL_OK);
    LISTS(indices, length, "7 4999 1234");
    free(block);
}

void test_layouts(void) {
    uint32_t scalar;
    for (scalar = SYNHULL_F64; scalar <= SYNHULL_I64; scalar++) {
        ptrdiff_t one = scalar == SYNHULL_F64 || scalar == SYNHULL_I64 ? 8 : 4, column = POINTS * one;
        solve(scalar, 2 * column, 0, one, 2 * one, 2 * one);                                   /* interleaved */
        solve(scalar, 2 * column, 0, column, one, one);                                        /* columns */
        solve(scalar, 2 * column, 2 * column - one, 2 * column - 2 * one, -2 * one, -2 * one); /* backwards */
        solve(scalar, 2 * column + POINTS, 1, 1 + one, 2 * one + 1, 2 * one + 1);              /* packed records */
        solve(scalar, 2 * column, column - one, column, -one, one);                            /* a stride each */
    }
}
