#include "suite.h"

#include <math.h>

/* A rectangle with a point inside, then an upright segment. */
static const double shapes[] = {0, 0, 8, 0, 8, 6, 0, 6, 1, 1, 9, 1, 9, 3};
static const size_t offsets[] = {0, 5, 7};
/* For the two hulls, in the order of the measures' constants. */
static const char *const right[] = {
    "48 0", "28 4", "4 3 9 2", "10 2", "6 0", "0 1 1 0", "0 0 8 0 8 6 0 6 9 1 9 3 9 3 9 1",
    "48 0", "8 6 2 0", "0 1.5707963267949", "4 3 9 2", "5 1", "256 144 0 0 0 0"};
static const size_t widths[] = {1, 1, 2, 1, 1, 2, 8, 1, 2, 1, 2, 1, 3};

static void every_measure(void) {
    const synhull_points points = interleaved(shapes, 7);
    synhull_column columns[COUNT(right)];
    double values[COUNT(right)][16];
    uint32_t measure;
    for (measure = 0; measure < COUNT(right); measure++) columns[measure] = column_of(measure, values[measure]);
    CHECK(synhull_measure_hulls(&points, offsets, 2, NULL, columns, COUNT(columns)) == SYNHULL_OK);
    for (measure = 0; measure < COUNT(right); measure++) VALUES(values[measure], 2 * widths[measure], right[measure]);
}

static void second_moments(void) {
    const double triangles[] = {0, 0, 6, 0, 0, 6, 1e9, 1e9, 1e9 + 6, 1e9, 1e9, 1e9 + 6, 5, 5};
    const size_t then_a_point_and_none[] = {0, 3, 6, 7, 7};
    const synhull_points points = interleaved(triangles, 7);
    double values[12];
    const synhull_column column = column_of(SYNHULL_SECOND_MOMENTS, values);
    CHECK(synhull_measure_hulls(&points, then_a_point_and_none, 4, NULL, &column, 1) == SYNHULL_OK);
    VALUES(values, 12, "36 36 -18 36 36 -18 0 0 0 0 0 0");
}

static void unusual_sets(void) {
    const size_t empty[] = {3, 3}, ring[] = {0, 4};
    const synhull_points points = interleaved(shapes, 7);
    const synhull_options trust = with_flags(SYNHULL_TRUST_INPUT);
    double values[2];
    synhull_column column = column_of(SYNHULL_CENTROID, values);
    CHECK(synhull_measure_hulls(&points, empty, 1, NULL, &column, 1) == SYNHULL_OK);
    CHECK(values[0] != values[0] && values[1] != values[1]);
    CHECK(synhull_measure_hulls(&points, ring, 1, &trust, &column, 1) == SYNHULL_OK);
    VALUES(values, 2, "4 3");
    CHECK(synhull_measure_hulls(&points, offsets, 2, NULL, NULL, 0) == SYNHULL_OK);
    column.values = NULL;
    CHECK(synhull_measure_hulls(&points, offsets, 0, NULL, &column, 1) == SYNHULL_OK);
}

static void refuse(uint32_t flags, const synhull_column *columns, size_t count, const char *words) {
    const synhull_points points = interleaved(shapes, 7);
    const synhull_options options = with_flags(flags);
    REFUSED(synhull_measure_hulls(&points, offsets, 2, &options, columns, count), SYNHULL_ERROR_ARGUMENT, words);
}

static void refusals(void) {
    double xy[] = {0, 0, 1, 1}, values[2][2];
    const size_t both[] = {0, 2};
    const synhull_points points = interleaved(xy, 2);
    synhull_column columns[2];
    columns[0] = column_of(SYNHULL_AREA, values[0]);
    columns[1] = column_of(SYNHULL_AREA, values[1]), refuse(0, columns, 2, "twice");
    columns[1] = column_of(99, values[1]), refuse(0, columns, 2, "measure 99");
    columns[1] = column_of(SYNHULL_GAP, values[1]), refuse(0, columns, 2, "a measure of pairs");
    columns[1] = column_of(SYNHULL_WIDTH, NULL), refuse(0, columns, 2, "`values` is null");
    refuse(0, NULL, 1, "`columns` is null");
    refuse(SYNHULL_CLOCKWISE, columns, 1, "CLOCKWISE");
    refuse(SYNHULL_KEEP_COLLINEAR, columns, 1, "KEEP_COLLINEAR");
    refuse(SYNHULL_CONVEX, columns, 1, "flag 512");
    refuse(SYNHULL_TRUST_INPUT | SYNHULL_SKIP_NAN, columns, 1, "SKIP_NAN");
    REFUSED(synhull_measure_hulls(NULL, both, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_measure_hulls(&points, NULL, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "`offsets` is null");
    REFUSED(synhull_measure_hulls(&points, offsets, 1, NULL, columns, 1), SYNHULL_ERROR_ARGUMENT, "offset 1");
    xy[2] = HUGE_VAL;
    REFUSED(synhull_measure_hulls(&points, both, 1, NULL, columns, 1), SYNHULL_ERROR_COORDINATE, "point 1");
}

static void of_a_live_hull(void) {
    double queries[] = {1, 1, 2, -2, 11, 10}, values[12];
    const synhull_points points = interleaved(shapes, 5), asked = interleaved(queries, 3);
    synhull_column columns[2];
    synhull_live_hull *hull;
    size_t length = 9;

    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_equations(hull, NULL, 0, &length) == SYNHULL_OK && length == 0);
    CHECK(synhull_live_hull_distances(hull, &asked, values) == SYNHULL_OK && values[0] == HUGE_VAL);
    CHECK(synhull_live_hull_add(hull, &points) == SYNHULL_OK);

    columns[0] = column_of(SYNHULL_CIRCLE_RADIUS, values);
    columns[1] = column_of(SYNHULL_RECTANGLE_SIDES, values + 1);
    CHECK(synhull_live_hull_measure_columns(hull, columns, 2) == SYNHULL_OK);
    VALUES(values, 3, "5 8 6");
    REFUSED(synhull_live_hull_measure_columns(NULL, columns, 2), SYNHULL_ERROR_ARGUMENT, "null");
    REFUSED(synhull_live_hull_measure_columns(hull, NULL, 2), SYNHULL_ERROR_ARGUMENT, "`columns` is null");
    columns[1].measure = SYNHULL_CIRCLE_RADIUS;
    REFUSED(synhull_live_hull_measure_columns(hull, columns, 2), SYNHULL_ERROR_ARGUMENT, "twice");
    columns[1].measure = 99;
    REFUSED(synhull_live_hull_measure_columns(hull, columns, 2), SYNHULL_ERROR_ARGUMENT, "measure 99");
    columns[1].measure = SYNHULL_GAP;
    REFUSED(synhull_live_hull_measure_columns(hull, columns, 2), SYNHULL_ERROR_ARGUMENT, "a measure of pairs");

    CHECK(synhull_live_hull_equations(hull, values, 4, &length) == SYNHULL_OK);
    VALUES(values, 3 * length, "0 -1 0 1 0 -8 0 1 -6 -1 0 0");
    values[9] = 7;
    CHECK(synhull_live_hull_equations(hull, values, 3, &length) == SYNHULL_ERROR_CAPACITY && length == 4 && values[9] == 7);
    REFUSED(synhull_live_hull_equations(hull, NULL, 4, &length), SYNHULL_ERROR_ARGUMENT, "`equations` is null");
    REFUSED(synhull_live_hull_equations(hull, values, 4, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
    CHECK(synhull_live_hull_equations(NULL, values, 4, &length) == SYNHULL_ERROR_ARGUMENT && length == 0);

    CHECK(synhull_live_hull_distances(hull, &asked, values) == SYNHULL_OK);
    VALUES(values, 3, "0 2 5");
    REFUSED(synhull_live_hull_distances(NULL, &asked, values), SYNHULL_ERROR_ARGUMENT, "null");
    REFUSED(synhull_live_hull_distances(hull, NULL, values), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_live_hull_distances(hull, &asked, NULL), SYNHULL_ERROR_ARGUMENT, "`distances` is null");
    queries[4] = HUGE_VAL;
    REFUSED(synhull_live_hull_distances(hull, &asked, values), SYNHULL_ERROR_COORDINATE, "point 2");
    synhull_live_hull_free(hull);
}

static void layers(void) {
    static const uint32_t unfit[] = {SYNHULL_CLOCKWISE, SYNHULL_KEEP_COLLINEAR, SYNHULL_TRUST_INPUT, SYNHULL_CONVEX};
    double xy[] = {0, 0, 2, 0, 4, 0, 2, 1, 2, 4, 2, 1};
    const synhull_points points = interleaved(xy, 6);
    synhull_options options;
    size_t found[6], at;
    CHECK(synhull_convex_layers(&points, NULL, found) == SYNHULL_OK);
    LISTS(found, 6, "0 0 0 1 0 1");
    for (at = 0; at < COUNT(unfit); at++) {
        options = with_flags(unfit[at]);
        CHECK(synhull_convex_layers(&points, &options, found) == SYNHULL_ERROR_ARGUMENT);
    }
    REFUSED(synhull_convex_layers(NULL, NULL, found), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_convex_layers(&points, NULL, NULL), SYNHULL_ERROR_ARGUMENT, "`layers` is null");
    xy[8] = HUGE_VAL, xy[8] -= xy[8];
    REFUSED(synhull_convex_layers(&points, NULL, found), SYNHULL_ERROR_COORDINATE, "point 4");
    options = with_flags(SYNHULL_SKIP_NAN);
    CHECK(synhull_convex_layers(&points, &options, found) == SYNHULL_OK && found[3] == 0 && found[4] == (size_t)-1);
}

void test_measures(void) {
    every_measure();
    second_moments();
    unusual_sets();
    refusals();
    of_a_live_hull();
    layers();
}
