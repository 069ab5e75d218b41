#include "suite.h"

void test_analysis(void) {
    const double two_fronts[] = {0, 9, 4, 5, 1, 8, 3, 6};
    const double bow_tie[] = {0, 0, 2, 2, 2, 0, 0, 2};
    const double rising[] = {0, 0, 1, 1, 2, 2};
    const synhull_options own_runs = {sizeof(synhull_options), SYNHULL_OWN_RUNS, 0, 0};
    synhull_points points = interleaved(two_fronts, 4);
    synhull_analysis found;
    size_t boundaries[5], length;

    CHECK(synhull_analyze_maxima(&points, NULL, &found, boundaries, 5) == SYNHULL_OK);
    CHECK(found.points == 4 && found.output == 4 && found.runs == 2 && found.entropy == 1.0);
    CHECK(found.beta == 3 && found.delta == 4 && found.comparisons >= 6);
    LISTS(boundaries, found.runs + 1, "0 2 4");

    /* The method takes a rising line as one run, though each of its points ends a smooth one. */
    points = interleaved(rising, 3);
    CHECK(synhull_analyze_maxima(&points, NULL, &found, NULL, 0) == SYNHULL_OK && found.runs == 3);
    CHECK(synhull_analyze_maxima(&points, &own_runs, &found, boundaries, 5) == SYNHULL_OK && found.entropy == 0.0);
    LISTS(boundaries, found.runs + 1, "0 3");
    REFUSED(synhull_maxima(&points, &own_runs, boundaries, 5, &length), SYNHULL_ERROR_ARGUMENT, "flag 1024");

    points = interleaved(bow_tie, 4);
    CHECK(synhull_analyze_hull(&points, NULL, &found, NULL, 0) == SYNHULL_OK && found.runs == 2);
    CHECK(synhull_analyze_hull(&points, NULL, &found, boundaries, 2) == SYNHULL_ERROR_CAPACITY && found.runs == 2);
    REFUSED(synhull_analyze_hull(&points, NULL, NULL, NULL, 0), SYNHULL_ERROR_ARGUMENT, "`analysis` is null");
}
