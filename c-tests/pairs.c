#include "suite.h"

#include <math.h>

enum { SQUARE, BOX, NEIGHBOUR, CORNER, SEGMENT, DOT, NOTHING, SETS };

/* Each set is a hull as it stands. All but the last two touch or overlap the square. */
static const double shapes[] = {
    0, 0, 2, 0, 2, 2, 0, 2,
    1, 0.5, 4, 0.5, 4, 1.5, 1, 1.5,
    2, 1, 3, 1, 2, 3,
    2, 2, 5, 3, 3, 5,
    -1, 0.5, 3, 0.5,
    5, 6};
static const size_t offsets[] = {0, 4, 8, 11, 14, 16, 17, 17};

/* Whether they intersect, the area, the gap and its direction. */
static const double *figures(size_t first, size_t second, uint32_t flags) {
    static double values[5];
    const synhull_points points = interleaved(shapes, 17);
    const synhull_options options = with_flags(flags);
    synhull_column columns[4];
    size_t pair[2];
    uint32_t at;
    pair[0] = first, pair[1] = second;
    for (at = 0; at < 4; at++) columns[at] = column_of(SYNHULL_INTERSECTS + at, values + at);
    CHECK(synhull_measure_pairs(&points, offsets, SETS, pair, 1, &options, columns, 4) == SYNHULL_OK);
    return values;
}

static void one_pair(uint32_t flags) {
    const double *found;
    VALUES(figures(SQUARE, BOX, flags), 5, "1 1 -1 1 0");
    VALUES(figures(BOX, SQUARE, flags), 5, "1 1 -1 -1 0");
    VALUES(figures(SQUARE, SQUARE, flags), 5, "1 4 -2 0 -1");
    VALUES(figures(SQUARE, NEIGHBOUR, flags), 5, "1 0 0 1 0");
    VALUES(figures(SQUARE, CORNER, flags), 5, "1 0 0 1 0");
    VALUES(figures(SQUARE, SEGMENT, flags), 5, "1 0 -0.5 0 -1");
    VALUES(figures(SEGMENT, SEGMENT, flags), 5, "1 0 0 0 -1");
    VALUES(figures(SQUARE, DOT, flags), 5, "0 0 5 0.6 0.8");
    VALUES(figures(DOT, DOT, flags), 5, "1 0 0 0 1");
    found = figures(SQUARE, NOTHING, flags);
    CHECK(found[0] == 0 && found[1] == 0 && found[2] == HUGE_VAL && found[3] != found[3] && found[4] != found[4]);
    found = figures(NOTHING, NOTHING, flags);
    CHECK(found[0] == 0 && found[2] == HUGE_VAL);
}

static void many_and_none(void) {
    const size_t pairs[] = {SQUARE, DOT, SQUARE, BOX, DOT, SQUARE};
    const synhull_points points = interleaved(shapes, 17);
    double values[6];
    synhull_column column = column_of(SYNHULL_GAP_DIRECTION, values);
    CHECK(synhull_measure_pairs(&points, offsets, SETS, pairs, 3, NULL, &column, 1) == SYNHULL_OK);
    VALUES(values, 6, "0.6 0.8 1 0 -0.6 -0.8");
    CHECK(synhull_measure_pairs(&points, offsets, SETS, pairs, 3, NULL, NULL, 0) == SYNHULL_OK);
    column.values = NULL;
    CHECK(synhull_measure_pairs(&points, offsets, SETS, NULL, 0, NULL, &column, 1) == SYNHULL_OK);
    CHECK(synhull_measure_pairs(&points, offsets, 0, NULL, 0, NULL, &column, 1) == SYNHULL_OK);
}

static void refuse(uint32_t flags, const size_t *pairs, const synhull_column *columns, size_t count, const char *words) {
    const synhull_points points = interleaved(shapes, 17);
    const synhull_options options = with_flags(flags);
    REFUSED(synhull_measure_pairs(&points, offsets, SETS, pairs, 2, &options, columns, count), SYNHULL_ERROR_ARGUMENT, words);
}

static void refusals(void) {
    const size_t pairs[] = {0, 0, 0, 0}, stray[] = {0, 1, 2, SETS}, both[] = {0, 2};
    double xy[] = {0, 0, 1, 1}, values[2][2];
    const synhull_points points = interleaved(xy, 2);
    const synhull_options skip = with_flags(SYNHULL_SKIP_NAN);
    synhull_column columns[2];
    columns[0] = column_of(SYNHULL_GAP, values[0]);
    columns[1] = column_of(SYNHULL_GAP, values[1]), refuse(0, pairs, columns, 2, "twice");
    columns[1] = column_of(99, values[1]), refuse(0, pairs, columns, 2, "measure 99");
    columns[1] = column_of(SYNHULL_AREA, values[1]), refuse(0, pairs, columns, 2, "a measure of single hulls");
    columns[1] = column_of(SYNHULL_INTERSECTS, NULL), refuse(0, pairs, columns, 2, "`values` is null");
    refuse(0, pairs, NULL, 1, "`columns` is null");
    refuse(0, NULL, columns, 1, "`pairs` is null");
    refuse(0, (const void *)((const char *)pairs + 1), columns, 1, "not aligned");
    refuse(0, stray, columns, 1, "pair 1 names set 7");
    refuse(SYNHULL_TRUST_INPUT, stray, columns, 1, "pair 1 names set 7");
    refuse(SYNHULL_CLOCKWISE, pairs, columns, 1, "CLOCKWISE");
    refuse(SYNHULL_KEEP_COLLINEAR, pairs, columns, 1, "KEEP_COLLINEAR");
    refuse(SYNHULL_CONVEX, pairs, columns, 1, "flag 512");
    refuse(SYNHULL_TRUST_INPUT | SYNHULL_SKIP_NAN, pairs, columns, 1, "SKIP_NAN");
    REFUSED(synhull_measure_pairs(NULL, both, 1, pairs, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_measure_pairs(&points, NULL, 1, pairs, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "`offsets` is null");
    REFUSED(synhull_measure_pairs(&points, offsets, 1, pairs, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "offset 1");
    REFUSED(synhull_measure_pairs(&points, both, 0, pairs, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "names set 0");
    xy[2] = HUGE_VAL;
    REFUSED(synhull_measure_pairs(&points, both, 1, pairs, 1, &skip, columns, 1), SYNHULL_ERROR_COORDINATE, "point 1");
    xy[2] -= xy[2];
    REFUSED(synhull_measure_pairs(&points, both, 1, pairs, 1, NULL, columns, 1), SYNHULL_ERROR_COORDINATE, "point 1");
    CHECK(synhull_measure_pairs(&points, both, 1, pairs, 1, &skip, columns, 1) == SYNHULL_OK && values[0][0] == 0);
}

static synhull_live_hull *hull_of(size_t set, uint32_t flags) {
    const synhull_points points = interleaved(shapes + 2 * offsets[set], offsets[set + 1] - offsets[set]);
    const synhull_options options = with_flags(flags);
    synhull_live_hull *hull;
    CHECK(synhull_live_hull_new(SYNHULL_F64, &options, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_add(hull, &points) == SYNHULL_OK);
    return hull;
}

static void overlap_is(size_t first, uint32_t flags, size_t second, const char *corners) {
    synhull_live_hull *hull = hull_of(first, flags), *other = hull_of(second, 0);
    double xy[16];
    size_t length;
    CHECK(synhull_live_hull_intersection(hull, other, xy, 8, &length) == SYNHULL_OK);
    VALUES(xy, 2 * length, corners);
    synhull_live_hull_free(hull);
    synhull_live_hull_free(other);
}

static void intersections(void) {
    overlap_is(SQUARE, 0, BOX, "1 0.5 2 0.5 2 1.5 1 1.5");
    overlap_is(SQUARE, SYNHULL_CLOCKWISE, BOX, "1 0.5 1 1.5 2 1.5 2 0.5");
    overlap_is(SQUARE, 0, NEIGHBOUR, "2 1 2 2");
    overlap_is(SQUARE, 0, CORNER, "2 2");
    overlap_is(SEGMENT, 0, SQUARE, "0 0.5 2 0.5");
    overlap_is(DOT, 0, DOT, "5 6");
    overlap_is(SQUARE, 0, DOT, "");
    overlap_is(NOTHING, 0, SQUARE, "");
}

static void refused_intersections(void) {
    synhull_live_hull *square = hull_of(SQUARE, 0), *integers;
    double xy[8];
    size_t length;
    CHECK(synhull_live_hull_intersection(square, square, xy, 4, &length) == SYNHULL_OK && length == 4);
    xy[6] = 7;
    CHECK(synhull_live_hull_intersection(square, square, xy, 3, &length) == SYNHULL_ERROR_CAPACITY && length == 4 && xy[6] == 7);
    REFUSED(synhull_live_hull_intersection(square, square, NULL, 0, &length), SYNHULL_ERROR_CAPACITY, "capacity of 4");
    REFUSED(synhull_live_hull_intersection(NULL, square, xy, 4, &length), SYNHULL_ERROR_ARGUMENT, "null");
    CHECK(length == 0);
    REFUSED(synhull_live_hull_intersection(square, NULL, xy, 4, &length), SYNHULL_ERROR_ARGUMENT, "null");
    REFUSED(synhull_live_hull_intersection(square, square, NULL, 4, &length), SYNHULL_ERROR_ARGUMENT, "`xy` is null");
    CHECK(length == 0);
    REFUSED(synhull_live_hull_intersection(square, square, xy, 4, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
    CHECK(synhull_live_hull_new(SYNHULL_I64, NULL, &integers) == SYNHULL_OK);
    REFUSED(synhull_live_hull_intersection(square, integers, xy, 4, &length), SYNHULL_ERROR_ARGUMENT, "different scalars");
    synhull_live_hull_free(square);
    synhull_live_hull_free(integers);
}

void test_pairs(void) {
    one_pair(0);
    one_pair(SYNHULL_TRUST_INPUT);
    many_and_none();
    refusals();
    intersections();
    refused_intersections();
}
