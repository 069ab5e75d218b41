#include "suite.h"

#include <math.h>

static void groups(void) {
    const int64_t labels[] = {7, -3, 7, 1000000, -3};
    size_t rows[5], offsets[] = {9, 9, 9, 9}, length;
    CHECK(synhull_group(labels, 5, rows, offsets, 3, &length) == SYNHULL_ERROR_CAPACITY && length == 4 && offsets[3] == 9);
    CHECK(synhull_group(labels, 5, rows, offsets, 4, &length) == SYNHULL_OK);
    LISTS(rows, 5, "1 4 0 2 3");
    LISTS(offsets, length, "0 2 4 5");
    CHECK(synhull_group(NULL, 0, NULL, offsets, 1, &length) == SYNHULL_OK);
    LISTS(offsets, length, "0");
    REFUSED(synhull_group(NULL, 5, rows, offsets, 4, &length), SYNHULL_ERROR_ARGUMENT, "`labels` is null");
    REFUSED(synhull_group(labels, 5, NULL, offsets, 4, &length), SYNHULL_ERROR_ARGUMENT, "`rows` is null");
    REFUSED(synhull_group(labels, 5, rows, NULL, 4, &length), SYNHULL_ERROR_ARGUMENT, "`offsets` is null");
    CHECK(length == 0);
    REFUSED(synhull_group(labels, 5, rows, offsets, 4, NULL), SYNHULL_ERROR_ARGUMENT, "`length` is null");
}

static void sets_and_chains(void) {
    /* One point outside the offsets, then two closed triangles. */
    double xy[] = {0, 0, 0, 0, 2, 0, 1, 1, 0, 0, 3, 3, 3, 4, 4, 3, 3, 3};
    const size_t offsets[] = {1, 5, 5, 9}, falling[] = {1, 5, 4}, beyond[] = {1, 10};
    synhull_points points = interleaved(xy, 9);
    synhull_options sort = with_flags(0);
    size_t indices[9], ends[4], length;
    xy[0] = HUGE_VAL;

    CHECK(synhull_hull_batch(&points, offsets, 3, NULL, indices, 9, ends) == SYNHULL_OK);
    LISTS(ends, 4, "0 3 3 6");
    LISTS(indices, ends[3], "1 2 3 5 7 6");
    CHECK(synhull_maxima_batch(&points, offsets, 3, NULL, NULL, 0, ends) == SYNHULL_ERROR_CAPACITY);
    LISTS(ends, 4, "0 2 2 4");
    REFUSED(synhull_hull_batch(&points, falling, 2, NULL, indices, 9, ends), SYNHULL_ERROR_ARGUMENT, "offset 2");
    REFUSED(synhull_hull_batch(&points, beyond, 1, NULL, indices, 9, ends), SYNHULL_ERROR_ARGUMENT, "offset 1");
    REFUSED(synhull_hull_batch(&points, offsets, (size_t)-1, NULL, indices, 9, ends), SYNHULL_ERROR_ARGUMENT, "longer");
    REFUSED(synhull_hull_batch(&points, offsets, 3, NULL, indices, 9, NULL), SYNHULL_ERROR_ARGUMENT, "index_offsets");

    CHECK(synhull_hull_chains(&points, offsets, 3, NULL, indices, 9, &length) == SYNHULL_OK);
    LISTS(indices, length, "1 2 7 6");
    CHECK(synhull_hull_chains(&points, offsets, 3, NULL, indices, 3, &length) == SYNHULL_ERROR_CAPACITY && length == 4);
    sort.method = SYNHULL_METHOD_SORT;
    REFUSED(synhull_hull_chains(&points, offsets, 3, &sort, indices, 9, &length), SYNHULL_ERROR_ARGUMENT, "method");
}

void test_batches(void) {
    sets_and_chains();
    groups();
}
