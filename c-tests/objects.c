#include "suite.h"

#include <math.h>

static void hull_of_a_stream(void) {
    const double chunk[] = {0, 0, 4, 0, 1, 1}, top[] = {0, 3}, queries[] = {1, 1, 2, 1.5, 9, 9}, east[] = {1, 0};
    double bad[] = {9, 9, 0, 0}, xy[6];
    synhull_points points = interleaved(chunk, 3);
    synhull_live_hull *hull, *copy;
    synhull_measures size;
    uint64_t positions[3], seen;
    uint8_t where[3];
    size_t length;
    int kept;

    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_extreme(hull, east, NULL, positions) == SYNHULL_OK && positions[0] == (uint64_t)-1);
    CHECK(synhull_live_hull_add(hull, &points) == SYNHULL_OK);
    bad[3] = HUGE_VAL;
    points = interleaved(bad, 2);
    REFUSED(synhull_live_hull_add(hull, &points), SYNHULL_ERROR_COORDINATE, "point 1");
    CHECK(synhull_live_hull_add_point(hull, top, &kept) == SYNHULL_OK && kept == 1);
    CHECK(synhull_live_hull_add_point(hull, top, &kept) == SYNHULL_OK && kept == 0);
    CHECK(synhull_live_hull_count(hull, &length, &seen) == SYNHULL_OK && length == 3 && seen == 5);

    points = interleaved(queries, 3);
    CHECK(synhull_live_hull_locate(hull, &points, where) == SYNHULL_OK);
    CHECK(where[0] == SYNHULL_INSIDE && where[1] == SYNHULL_BOUNDARY && where[2] == SYNHULL_OUTSIDE);
    CHECK(synhull_live_hull_extreme(hull, east, xy, positions) == SYNHULL_OK && xy[0] == 4 && positions[0] == 1);
    CHECK(synhull_live_hull_measure(hull, &size) == SYNHULL_OK);
    CHECK(size.area == 6 && size.perimeter == 12 && size.diameter == 5 && size.diameter_ends[1] == 2);

    CHECK(synhull_live_hull_read(hull, xy, NULL, 2, &length) == SYNHULL_ERROR_CAPACITY && length == 3);
    CHECK(synhull_live_hull_read(hull, xy, positions, 3, &length) == SYNHULL_OK && xy[5] == 3 && positions[2] == 3);
    points = interleaved(xy, 3);
    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &copy) == SYNHULL_OK);
    REFUSED(synhull_live_hull_absorb_members(copy, &points, positions, 3), SYNHULL_ERROR_ARGUMENT, "position");
    CHECK(synhull_live_hull_absorb_members(copy, &points, positions, seen) == SYNHULL_OK);
    CHECK(synhull_live_hull_absorb(copy, hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_count(copy, &length, &seen) == SYNHULL_OK && length == 3 && seen == 10);
    REFUSED(synhull_live_hull_absorb(hull, hull), SYNHULL_ERROR_ARGUMENT, "itself");
    REFUSED(synhull_live_hull_add(NULL, &points), SYNHULL_ERROR_ARGUMENT, "null");
    synhull_live_hull_free(hull);
    synhull_live_hull_free(copy);
    CHECK(synhull_live_hull_new(SYNHULL_F32, NULL, &hull) == SYNHULL_ERROR_ARGUMENT && hull == NULL);
    synhull_live_hull_free(hull);
}

static void archive_of_integers(void) {
    const int64_t costs[] = {1, 3, 2, 2, 2, 1}, reference[] = {4, 4};
    const uint64_t places[] = {0, 1, 2};
    synhull_options options = with_flags(SYNHULL_MINIMIZE_X | SYNHULL_MINIMIZE_Y);
    synhull_points points = interleaved((const void *)costs, 3);
    synhull_live_front *front, *other;
    int64_t xy[4];
    uint64_t seen;
    uint8_t where[3];
    size_t length, ranks[3];
    double volume;

    CHECK(synhull_live_front_new(SYNHULL_I64, &options, &front) == SYNHULL_OK);
    REFUSED(synhull_live_front_add(front, &points), SYNHULL_ERROR_ARGUMENT, "64-bit");
    points.scalar = SYNHULL_I64;
    CHECK(synhull_live_front_add(front, &points) == SYNHULL_OK);
    CHECK(synhull_live_front_add_point(front, reference, NULL) == SYNHULL_OK);
    CHECK(synhull_live_front_absorb_members(front, &points, places, 3) == SYNHULL_OK);
    CHECK(synhull_live_front_count(front, &length, &seen) == SYNHULL_OK && length == 2 && seen == 7);
    CHECK(synhull_live_front_read(front, xy, NULL, 2, &length) == SYNHULL_OK && xy[1] == 3 && xy[3] == 1);
    CHECK(synhull_live_front_locate(front, &points, where) == SYNHULL_OK);
    CHECK(where[0] == SYNHULL_BOUNDARY && where[1] == SYNHULL_INSIDE);
    CHECK(synhull_live_front_hypervolume(front, reference, &volume) == SYNHULL_OK && volume == 7);
    CHECK(synhull_pareto_ranks(&points, &options, ranks) == SYNHULL_OK);
    LISTS(ranks, 3, "0 1 0");

    CHECK(synhull_live_front_new(SYNHULL_I64, NULL, &other) == SYNHULL_OK);
    REFUSED(synhull_live_front_absorb(front, other), SYNHULL_ERROR_ARGUMENT, "directions");
    synhull_live_front_free(front);
    synhull_live_front_free(other);
}

/* Positions have 64 bits even where size_t has 32. */
static void stream_past_32_bits(void) {
    const double saved[] = {0, 0, 4, 0}, top[] = {0, 3}, corner[] = {9, 9}, north[] = {0, 1};
    const uint64_t far = (uint64_t)5 << 32;
    synhull_points points = interleaved(saved, 2);
    synhull_live_hull *hull, *later;
    uint64_t positions[4], seen;
    size_t length;

    positions[0] = 7;
    positions[1] = far - 1;
    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_new(SYNHULL_F64, NULL, &later) == SYNHULL_OK);
    CHECK(synhull_live_hull_absorb_members(hull, &points, positions, far) == SYNHULL_OK);
    CHECK(synhull_live_hull_add_point(hull, top, NULL) == SYNHULL_OK);
    points = interleaved(corner, 1);
    CHECK(synhull_live_hull_add(hull, &points) == SYNHULL_OK);
    CHECK(synhull_live_hull_absorb(later, hull) == SYNHULL_OK && synhull_live_hull_absorb(later, hull) == SYNHULL_OK);
    CHECK(synhull_live_hull_count(later, &length, &seen) == SYNHULL_OK && seen == 2 * (far + 2));
    CHECK(synhull_live_hull_read(later, NULL, positions, 4, &length) == SYNHULL_OK && length == 4);
    CHECK(positions[0] == 7 && positions[1] == far - 1 && positions[2] == far + 1 && positions[3] == far);
    CHECK(synhull_live_hull_extreme(later, north, NULL, positions) == SYNHULL_OK && positions[0] == far + 1);
    REFUSED(synhull_live_hull_absorb_members(hull, &points, positions, (uint64_t)-1), SYNHULL_ERROR_ARGUMENT, "too long");
    synhull_live_hull_free(hull);
    synhull_live_hull_free(later);
}

void test_objects(void) {
    stream_past_32_bits();
    hull_of_a_stream();
    archive_of_integers();
}
