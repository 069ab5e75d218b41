#include "suite.h"

#include <math.h>

/* A front with a dent, whose point comes twice. */
static const double dented[] = {0, 4, 1, 2, 4, 0, 1, 2}, corner[] = {-1, -1};

static void frontier(void) {
    const size_t offsets[] = {0, 2, 4};
    double xy[] = {0, 4, 4, 0};
    const synhull_points points = interleaved(dented, 4), part = interleaved(xy, 2);
    const synhull_options convex = with_flags(SYNHULL_CONVEX);
    size_t indices[4], ends[3], length;
    synhull_block blocks[2];
    synhull_certificate *proof;
    synhull_analysis analysis;
    synhull_live_front *front;
    synhull_live_hull *hull;

    CHECK(synhull_maxima(&points, &convex, indices, 2, &length) == SYNHULL_OK);
    LISTS(indices, length, "0 2");
    CHECK(synhull_maxima(&points, &convex, indices, 1, &length) == SYNHULL_ERROR_CAPACITY && length == 2);
    CHECK(synhull_maxima_batch(&points, offsets, 2, &convex, indices, 4, ends) == SYNHULL_OK);
    LISTS(indices, ends[2], "0 1 3 2");

    REFUSED(synhull_hull(&points, &convex, indices, 4, &length), SYNHULL_ERROR_ARGUMENT, "flag 512");
    REFUSED(synhull_merge_maxima(&part, 1, &convex, blocks, 2, &length), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_certify_maxima(&part, 1, &convex, &proof), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_check_maxima(&part, 1, &convex, NULL, 0, NULL, 0), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_pareto_ranks(&points, &convex, indices), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_analyze_maxima(&points, &convex, &analysis, NULL, 0), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_live_front_new(SYNHULL_F64, &convex, &front), SYNHULL_ERROR_ARGUMENT, "CONVEX");
    REFUSED(synhull_live_hull_new(SYNHULL_F64, &convex, &hull), SYNHULL_ERROR_ARGUMENT, "flag 512");
    xy[2] = HUGE_VAL;
    REFUSED(synhull_maxima(&part, &convex, indices, 4, &length), SYNHULL_ERROR_COORDINATE, "point 1 has an infinite");
}

static void crowding(void) {
    const synhull_points points = interleaved(dented, 4);
    double found[4];
    CHECK(synhull_crowding_distances(&points, NULL, found) == SYNHULL_OK);
    CHECK(found[0] == HUGE_VAL && found[1] == 2 && found[2] == HUGE_VAL && found[3] == 0);
    REFUSED(synhull_crowding_distances(NULL, NULL, found), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_crowding_distances(&points, NULL, NULL), SYNHULL_ERROR_ARGUMENT, "`distances` is null");
}

static void hypervolume(void) {
    const int64_t costs[] = {1, 3, 2, 1, 3, 3}, worst[] = {4, 4};
    const synhull_options least = with_flags(SYNHULL_MINIMIZE_X | SYNHULL_MINIMIZE_Y);
    synhull_points points = interleaved(dented, 4);
    double area, each[4], nowhere[] = {0, 0};
    CHECK(synhull_hypervolume(&points, NULL, corner, &area, each) == SYNHULL_OK && area == 11);
    VALUES(each, 4, "2 0 3 0");
    REFUSED(synhull_hypervolume(NULL, NULL, corner, &area, each), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_hypervolume(&points, NULL, NULL, &area, each), SYNHULL_ERROR_ARGUMENT, "`reference` is null");
    REFUSED(synhull_hypervolume(&points, NULL, corner, NULL, each), SYNHULL_ERROR_ARGUMENT, "`hypervolume` is null");
    nowhere[1] = HUGE_VAL, nowhere[1] -= nowhere[1];
    REFUSED(synhull_hypervolume(&points, NULL, nowhere, &area, each), SYNHULL_ERROR_ARGUMENT, "NaN");
    points = interleaved((const void *)costs, 3), points.scalar = SYNHULL_I64;
    CHECK(synhull_hypervolume(&points, &least, worst, &area, NULL) == SYNHULL_OK && area == 7);
}

static void subsets(void) {
    const double costs[] = {2, 2, 4, 0, 0, 4, 3, 3}, worst[] = {8, 8}, strict[] = {4, 4};
    const int64_t far[] = {INT64_MAX, 1, INT64_MAX - 1, 2}, near[] = {INT64_MAX - 3, 0};
    const synhull_options least = with_flags(SYNHULL_MINIMIZE_X | SYNHULL_MINIMIZE_Y);
    synhull_points points = interleaved(costs, 4);
    size_t indices[] = {9, 9, 9, 9}, length;
    CHECK(synhull_hypervolume_subset(&points, &least, worst, indices, 2, &length) == SYNHULL_OK && indices[2] == 9);
    LISTS(indices, length, "2 1");
    CHECK(synhull_hypervolume_subset(&points, &least, worst, indices, 1, &length) == SYNHULL_OK);
    LISTS(indices, length, "0");
    CHECK(synhull_hypervolume_subset(&points, &least, worst, indices, (size_t)-1, &length) == SYNHULL_OK);
    LISTS(indices, length, "2 0 1");
    CHECK(synhull_hypervolume_subset(&points, &least, strict, indices, 4, &length) == SYNHULL_OK);
    LISTS(indices, length, "0");
    CHECK(synhull_hypervolume_subset(&points, &least, worst, NULL, 0, &length) == SYNHULL_OK && length == 0);
    points = interleaved(NULL, 0);
    CHECK(synhull_hypervolume_subset(&points, NULL, worst, NULL, 2, &length) == SYNHULL_OK && length == 0);
    points = interleaved((const void *)far, 2), points.scalar = SYNHULL_I64;
    CHECK(synhull_hypervolume_subset(&points, NULL, near, indices, 1, &length) == SYNHULL_OK);
    LISTS(indices, length, "1");
}

static void refused_subsets(void) {
    double xy[] = {0, 1, 1, 0};
    const synhull_points points = interleaved(xy, 2), sound = interleaved(xy, 1);
    synhull_options options = with_flags(SYNHULL_SKIP_NAN);
    size_t indices[2], length = 9;
    REFUSED(synhull_hypervolume_subset(NULL, NULL, corner, indices, 2, &length), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    CHECK(length == 0);
    REFUSED(synhull_hypervolume_subset(&points, NULL, NULL, indices, 2, &length), SYNHULL_ERROR_ARGUMENT, "`reference` is null");
    REFUSED(synhull_hypervolume_subset(&points, NULL, corner, NULL, 2, &length), SYNHULL_ERROR_ARGUMENT, "`indices` is null");
    REFUSED(synhull_hypervolume_subset(&points, NULL, corner, indices, 2, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
    xy[2] = HUGE_VAL, xy[2] -= xy[2];
    REFUSED(synhull_hypervolume_subset(&sound, NULL, xy + 2, indices, 2, &length), SYNHULL_ERROR_ARGUMENT, "NaN");
    REFUSED(synhull_hypervolume_subset(&points, NULL, corner, indices, 2, &length), SYNHULL_ERROR_COORDINATE, "point 1");
    CHECK(synhull_hypervolume_subset(&points, &options, corner, indices, 2, &length) == SYNHULL_OK);
    LISTS(indices, length, "0");
    options.method = SYNHULL_METHOD_SORT;
    REFUSED(synhull_hypervolume_subset(&points, &options, corner, indices, 2, &length), SYNHULL_ERROR_ARGUMENT, "method");
}

static void flags_of_other_calls(void) {
    static const uint32_t unfit[] = {SYNHULL_CLOCKWISE, SYNHULL_KEEP_DUPLICATES, SYNHULL_TRUST_INPUT, SYNHULL_CONVEX};
    const synhull_points points = interleaved(dented, 4);
    double found[4];
    size_t indices[4], length, at;
    for (at = 0; at < COUNT(unfit); at++) {
        const synhull_options options = with_flags(unfit[at]);
        CHECK(synhull_crowding_distances(&points, &options, found) == SYNHULL_ERROR_ARGUMENT);
        CHECK(synhull_hypervolume(&points, &options, corner, found, NULL) == SYNHULL_ERROR_ARGUMENT);
        CHECK(synhull_hypervolume_subset(&points, &options, corner, indices, 4, &length) == SYNHULL_ERROR_ARGUMENT);
    }
}

static void gains(void) {
    const double candidates[] = {2, 2, 1, 1, 4, 4};
    const synhull_points points = interleaved(dented, 4), asked = interleaved(candidates, 3);
    synhull_live_front *front;
    double found[3];
    CHECK(synhull_live_front_new(SYNHULL_F64, NULL, &front) == SYNHULL_OK);
    CHECK(synhull_live_front_add(front, &points) == SYNHULL_OK);
    CHECK(synhull_live_front_gains(front, &asked, corner, found) == SYNHULL_OK);
    VALUES(found, 3, "2 0 14");
    REFUSED(synhull_live_front_gains(NULL, &asked, corner, found), SYNHULL_ERROR_ARGUMENT, "null");
    REFUSED(synhull_live_front_gains(front, NULL, corner, found), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_live_front_gains(front, &asked, NULL, found), SYNHULL_ERROR_ARGUMENT, "`reference` is null");
    REFUSED(synhull_live_front_gains(front, &asked, corner, NULL), SYNHULL_ERROR_ARGUMENT, "`gains` is null");
    synhull_live_front_free(front);
}

void test_fronts(void) {
    frontier();
    crowding();
    hypervolume();
    subsets();
    refused_subsets();
    flags_of_other_calls();
    gains();
}
