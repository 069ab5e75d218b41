#include "suite.h"

#include <math.h>

static const double triangle[] = {0, 0, 4, 0, 0, 4};

static void coordinates(void) {
    double xy[] = {0, 0, 4, 0, 1, 1, 0, 4};
    synhull_points points = interleaved(xy, 4);
    synhull_options skip = with_flags(SYNHULL_SKIP_NAN);
    size_t indices[4], length = 9;
    xy[5] = HUGE_VAL;
    REFUSED(synhull_hull(&points, &skip, indices, 4, &length), SYNHULL_ERROR_COORDINATE, "point 2 has an infinite");
    CHECK(length == 0);
    CHECK(synhull_maxima(&points, NULL, indices, 4, &length) == SYNHULL_OK);
    LISTS(indices, length, "2 1");
    xy[5] = xy[6] = xy[5] - xy[5];
    REFUSED(synhull_maxima(&points, NULL, indices, 4, &length), SYNHULL_ERROR_COORDINATE, "point 2 has a NaN");
    CHECK(synhull_hull(&points, &skip, indices, 4, &length) == SYNHULL_OK);
    LISTS(indices, length, "0 1");
    CHECK(strstr(synhull_last_error(), "point 2"));
}

static void capacities(void) {
    size_t indices[] = {7, 7, 7}, length;
    REFUSED(synhull_hull_xy(triangle, 3, NULL, 0, &length), SYNHULL_ERROR_CAPACITY, "capacity of 3");
    CHECK(synhull_hull_xy(triangle, 3, indices, 2, &length) == SYNHULL_ERROR_CAPACITY && length == 3 && indices[2] == 7);
    CHECK(synhull_hull_xy(triangle, 3, indices, (size_t)-1, &length) == SYNHULL_OK && length == 3);
}

static void refuse(synhull_points points, const void *options, const char *words) {
    size_t indices[3], length = 9;
    REFUSED(synhull_hull(&points, options, indices, 3, &length), SYNHULL_ERROR_ARGUMENT, words);
    CHECK(length == 0);
}

static void pointers(void) {
    const synhull_points good = interleaved(triangle, 3);
    synhull_points bad;
    size_t indices[4], length;
    REFUSED(synhull_hull(NULL, NULL, indices, 3, &length), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_hull(&good, NULL, NULL, 3, &length), SYNHULL_ERROR_ARGUMENT, "`indices` is null");
    REFUSED(synhull_hull(&good, NULL, indices, 3, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
    REFUSED(synhull_hull(&good, NULL, (void *)((char *)indices + 1), 3, &length), SYNHULL_ERROR_ARGUMENT, "not aligned");
    bad = good, bad.y = NULL, refuse(bad, NULL, "null");
    bad = good, bad.x_stride = 0, refuse(bad, NULL, "stride is 0");
    bad = good, bad.count = (size_t)-1 / 8, refuse(bad, NULL, "overflows");
    bad = good, bad.y_stride = -(ptrdiff_t)((size_t)-1 / 2), refuse(bad, NULL, "overflows");
    bad = good, bad.scalar = 4, refuse(bad, NULL, "scalar 4");
}

static void options(void) {
    const synhull_points points = interleaved(triangle, 3);
    uint32_t larger[] = {24, 0, 0, 0, 0, 0};
    synhull_options bad;
    size_t indices[3], length;
    bad = with_flags(1024), refuse(points, &bad, "flag 1024");
    bad = with_flags(SYNHULL_MINIMIZE_X), refuse(points, &bad, "flag 16");
    bad = with_flags(SYNHULL_TRUST_INPUT), refuse(points, &bad, "only for merges");
    bad = with_flags(SYNHULL_UPPER | SYNHULL_CLOCKWISE), refuse(points, &bad, "exclude");
    bad = with_flags(0), bad.method = 77, refuse(points, &bad, "method 77");
    bad.method = SYNHULL_METHOD_LEFT_TO_RIGHT, refuse(points, &bad, "only for merging");
    bad = with_flags(0), bad.size = 12, refuse(points, &bad, "size is 12");
    CHECK(synhull_hull(&points, (const void *)larger, indices, 3, &length) == SYNHULL_OK);
    larger[5] = 0x01010101, refuse(points, larger, "byte 20");
}

void test_errors(void) {
    coordinates();
    capacities();
    pointers();
    options();
}
