#include "suite.h"

#include <math.h>

static void signed_distances_and_nearest_points(void) {
    const double triangle[] = {0, 0, 4, 0, 0, 3}, queries[] = {1, 1, 2, 0, 7, -4};
    /* As the hull grows from a point to a segment, and to the triangle. */
    static const char *const distances[] = {"1.4142135623731 2 8.0622577482985", "1 0 5", "-1 0 5"};
    static const char *const nearest[] = {"0 0 0 0 0 0", "1 0 2 0 4 0", "1 1 2 0 4 0"};
    const synhull_points asked = interleaved(queries, 3);
    synhull_live_hull *hull;
    double found[3], xy[6];
    size_t at;
    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_nearest(hull, &asked, found, xy) == SYNHULL_OK && found[2] == HUGE_VAL && xy[5] != xy[5]);
    for (at = 0; at < 3; at++) {
        const synhull_points corner = interleaved(triangle + 2 * at, 1);
        CHECK(synhull_live_hull_add(hull, &corner) == SYNHULL_OK);
        CHECK(synhull_live_hull_nearest(hull, &asked, found, NULL) == SYNHULL_OK);
        VALUES(found, 3, distances[at]);
        CHECK(synhull_live_hull_nearest(hull, &asked, NULL, xy) == SYNHULL_OK);
        VALUES(xy, 6, nearest[at]);
    }
    CHECK(synhull_live_hull_nearest(hull, &asked, NULL, NULL) == SYNHULL_OK);
    synhull_live_hull_free(hull);
}

static void refused_queries(void) {
    double queries[] = {1, 1, 2, 0}, found[3], xy[5];
    const synhull_options skip = with_flags(SYNHULL_SKIP_NAN);
    const synhull_points asked = interleaved(queries, 2);
    synhull_points integers = asked;
    synhull_live_hull *hull, *skipping;
    integers.scalar = SYNHULL_I64;
    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_new(SYNHULL_F64, &skip, &skipping) == SYNHULL_OK);
    CHECK(synhull_live_hull_add(skipping, &asked) == SYNHULL_OK);
    REFUSED(synhull_live_hull_nearest(NULL, &asked, found, xy), SYNHULL_ERROR_ARGUMENT, "null");
    REFUSED(synhull_live_hull_nearest(hull, NULL, found, xy), SYNHULL_ERROR_ARGUMENT, "`points` is null");
    REFUSED(synhull_live_hull_nearest(hull, &integers, found, xy), SYNHULL_ERROR_ARGUMENT, "64-bit");
    REFUSED(synhull_live_hull_nearest(hull, &asked, (void *)((char *)found + 1), xy), SYNHULL_ERROR_ARGUMENT, "not aligned");
    REFUSED(synhull_live_hull_nearest(hull, &asked, found, (void *)((char *)xy + 1)), SYNHULL_ERROR_ARGUMENT, "not aligned");
    queries[2] = HUGE_VAL;
    REFUSED(synhull_live_hull_nearest(skipping, &asked, found, NULL), SYNHULL_ERROR_COORDINATE, "point 1");
    queries[2] -= queries[2];
    REFUSED(synhull_live_hull_nearest(hull, &asked, NULL, xy), SYNHULL_ERROR_COORDINATE, "point 1");
    CHECK(synhull_live_hull_nearest(skipping, &asked, found, xy) == SYNHULL_OK);
    CHECK(found[0] == 0 && found[1] != found[1] && xy[1] == 1 && xy[2] != xy[2] && xy[3] != xy[3]);
    synhull_live_hull_free(hull);
    synhull_live_hull_free(skipping);
}

/* `expected` is each one's start, end, deepest point and depth. */
static void defects_are(synhull_points contour, uint32_t flags, const char *expected) {
    const synhull_options options = with_flags(flags);
    synhull_defect found[4];
    double fields[16];
    size_t length, at;
    CHECK(synhull_convexity_defects(&contour, &options, found, contour.count / 2, &length) == SYNHULL_OK);
    for (at = 0; at < length; at++) {
        fields[4 * at] = found[at].start, fields[4 * at + 1] = found[at].end;
        fields[4 * at + 2] = found[at].deepest, fields[4 * at + 3] = found[at].depth;
    }
    VALUES(fields, 4 * length, expected);
}

static const double star[] = {0, 0, 4, 1, 8, 0, 6, 4, 8, 8, 4, 5, 0, 8, 1, 4};

static void defects(void) {
    double notched[] = {0, 0, 6, 0, 6, 4, 4, 3, 3, 1, 2, 3, 0, 4, 0, 0};
    const double clockwise[] = {0, 4, 2, 3, 3, 1, 4, 3, 6, 4, 6, 0, 0, 0}, line[] = {0, 0, 1, 1, 3, 3, 2, 2};
    size_t count;
    defects_are(interleaved(notched, 7), 0, "2 6 4 3");
    defects_are(interleaved(notched, 8), 0, "2 6 4 3");
    defects_are(interleaved(clockwise, 7), 0, "0 4 2 3");
    defects_are(interleaved(star, 8), 0, "0 2 1 1 2 4 3 2 4 6 5 3 6 0 7 1");
    for (count = 0; count <= 4; count++) defects_are(interleaved(line, count), 0, "");
    notched[8] = HUGE_VAL, notched[8] -= notched[8];
    defects_are(interleaved(notched, 7), SYNHULL_SKIP_NAN, "2 6 3 1");
}

static void refused_defects(void) {
    static const uint32_t unfit[] = {SYNHULL_CLOCKWISE, SYNHULL_KEEP_COLLINEAR, SYNHULL_UPPER, SYNHULL_TRUST_INPUT, SYNHULL_CONVEX};
    double xy[] = {0, 0, 1, 1};
    const synhull_points contour = interleaved(star, 8), broken = interleaved(xy, 2), none = interleaved(NULL, 0);
    synhull_options options;
    synhull_defect found[4];
    size_t length, at;
    found[3].start = 9;
    CHECK(synhull_convexity_defects(&contour, NULL, found, 3, &length) == SYNHULL_ERROR_CAPACITY && length == 4);
    CHECK(found[3].start == 9);
    REFUSED(synhull_convexity_defects(&contour, NULL, NULL, 0, &length), SYNHULL_ERROR_CAPACITY, "capacity of 4");
    REFUSED(synhull_convexity_defects(NULL, NULL, found, 4, &length), SYNHULL_ERROR_ARGUMENT, "is null");
    CHECK(length == 0);
    CHECK(synhull_convexity_defects(&none, NULL, NULL, 0, &length) == SYNHULL_OK && length == 0);
    REFUSED(synhull_convexity_defects(&contour, NULL, NULL, 4, &length), SYNHULL_ERROR_ARGUMENT, "`defects` is null");
    CHECK(length == 0);
    REFUSED(synhull_convexity_defects(&contour, NULL, found, 4, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
    for (at = 0; at < COUNT(unfit); at++) {
        options = with_flags(unfit[at]);
        CHECK(synhull_convexity_defects(&contour, &options, found, 4, &length) == SYNHULL_ERROR_ARGUMENT);
    }
    options = with_flags(0), options.method = SYNHULL_METHOD_SORT;
    REFUSED(synhull_convexity_defects(&contour, &options, found, 4, &length), SYNHULL_ERROR_ARGUMENT, "no method");
    xy[2] = HUGE_VAL;
    REFUSED(synhull_convexity_defects(&broken, NULL, found, 4, &length), SYNHULL_ERROR_COORDINATE, "point 1");
}

void test_margins(void) {
    signed_distances_and_nearest_points();
    refused_queries();
    defects();
    refused_defects();
}
