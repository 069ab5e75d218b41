#include "suite.h"

#include <stdio.h>

/* A square with a point on its top edge, one inside, and a corner twice. */
static const double square[] = {2, 2, 0, 0, 1, 2, 2, 0, 1, 1, 0, 2, 2, 2};

typedef synhull_status solver(const synhull_points *, const synhull_options *, size_t *, size_t, size_t *);

static void by_every_method(solver *solve, uint32_t flags, const char *expected) {
    synhull_points points = interleaved(square, COUNT(square) / 2);
    synhull_options options = with_flags(flags);
    size_t indices[7], length;
    for (; options.method <= SYNHULL_METHOD_SORT; options.method++) {
        CHECK(solve(&points, &options, indices, COUNT(indices), &length) == SYNHULL_OK);
        LISTS(indices, length, expected);
    }
}

static void flags(void) {
    by_every_method(synhull_hull, 0, "1 3 0 5");
    by_every_method(synhull_hull, SYNHULL_CLOCKWISE, "1 5 0 3");
    by_every_method(synhull_hull, SYNHULL_KEEP_COLLINEAR, "1 3 0 2 5");
    by_every_method(synhull_hull, SYNHULL_UPPER | SYNHULL_KEEP_COLLINEAR, "5 2 0");
    by_every_method(synhull_hull, SYNHULL_LOWER, "1 3");
    by_every_method(synhull_maxima, 0, "0");
    by_every_method(synhull_maxima, SYNHULL_KEEP_DUPLICATES, "0 6");
    by_every_method(synhull_maxima, SYNHULL_MINIMIZE_X, "5");
    by_every_method(synhull_maxima, SYNHULL_MINIMIZE_Y, "3");
}

static void short_forms(void) {
    size_t indices[7], length = 9;
    CHECK(synhull_hull_xy(square, 7, indices, 7, &length) == SYNHULL_OK);
    LISTS(indices, length, "1 3 0 5");
    CHECK(synhull_maxima_xy(square + 2, 5, indices, 7, &length) == SYNHULL_OK);
    LISTS(indices, length, "1 2");
    CHECK(synhull_hull_xy(NULL, 0, NULL, 0, &length) == SYNHULL_OK && length == 0);
}

static void texts(void) {
    char version[40];
    synhull_status status, other;
    sprintf(version, "%d.%d.%d", SYNHULL_VERSION_MAJOR, SYNHULL_VERSION_MINOR, SYNHULL_VERSION_PATCH);
    CHECK(strcmp(synhull_version(), version) == 0);
    CHECK(strlen(synhull_simd_level()) >= 4 && strstr("avx512 avx2 neon scalar", synhull_simd_level()));
    for (status = SYNHULL_OK; status <= SYNHULL_ERROR_CERTIFICATE; status++)
        for (other = -1; other < status; other++)
            CHECK(strcmp(synhull_status_text(status), synhull_status_text(other)) != 0);
}

void test_solving(void) {
    flags();
    short_forms();
    texts();
}
