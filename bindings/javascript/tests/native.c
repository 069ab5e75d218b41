/* Answers requests with the native library. All that is read and written is doubles: a request is its call,
 * flags, method and count, and then its points; an answer is its length, and then its values. */
#include <synhull.h>

#include <stdio.h>
#include <stdlib.h>

enum { HULL, MAXIMA, RANKS, MEASURES, ANALYZE_HULL, ANALYZE_MAXIMA };
enum { MOST = 1 << 20 };

static double xy[2 * MOST];
static size_t sizes[MOST];

static void must(synhull_status status) {
    if (status == SYNHULL_OK) return;
    fputs(synhull_last_error(), stderr);
    exit(1);
}

static void put(double value) { fwrite(&value, sizeof value, 1, stdout); }

static void put_sizes(size_t count) {
    for (size_t at = 0; at < count; at++) put(sizes[at] == (size_t)-1 ? -1.0 : (double)sizes[at]);
}

static void measure(const synhull_points *points, const synhull_options *options) {
    static const size_t counts[] = {1, 1, 2, 1, 1, 2, 8, 1, 2, 1, 2, 1};
    const size_t whole[] = {0, points->count};
    put(23);
    for (uint32_t measure = 0; measure <= SYNHULL_CIRCLE_RADIUS; measure++) {
        double values[8];
        const synhull_column column = {measure, values};
        must(synhull_measure_hulls(points, whole, 1, options, &column, 1));
        for (size_t at = 0; at < counts[measure]; at++) put(values[at]);
    }
}

static void analyze(int call, const synhull_points *points, const synhull_options *options) {
    synhull_analysis found;
    must((call == ANALYZE_HULL ? synhull_analyze_hull : synhull_analyze_maxima)(points, options, &found, sizes, MOST));
    put(7 + found.runs + 1);
    put(found.points), put(found.output), put(found.runs), put(found.beta), put(found.delta);
    put(found.comparisons), put(found.entropy);
    put_sizes(found.runs + 1);
}

int main(void) {
    double request[4];
    while (fread(request, sizeof request, 1, stdin) == 1) {
        const int call = (int)request[0];
        const synhull_options options = {sizeof options, (uint32_t)request[1], (uint32_t)request[2], 0};
        const synhull_points points = {xy, xy + 1, (size_t)request[3], 16, 16, SYNHULL_F64};
        size_t length = points.count;
        if (length >= MOST || fread(xy, 16, length, stdin) != length) return 1;
        if (call == MEASURES) {
            measure(&points, &options);
        } else if (call > MEASURES) {
            analyze(call, &points, &options);
        } else {
            must(call == RANKS ? synhull_pareto_ranks(&points, &options, sizes)
                               : (call == HULL ? synhull_hull : synhull_maxima)(&points, &options, sizes, MOST, &length));
            put(length);
            put_sizes(length);
        }
    }
    return 0;
}
