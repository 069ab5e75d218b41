#include "suite.h"

#include <stdio.h>

static int failures;

void check(int holds, const char *what, const char *file, int line) {
    if (!holds) {
        fprintf(stderr, "%s:%d: %s (last error: %s)\n", file, line, what, synhull_last_error());
        failures++;
    }
}

const char *listed(const size_t *indices, size_t length) {
    static char text[1024];
    char *end = text;
    size_t at;
    *end = '\0';
    for (at = 0; at < length && at < 40; at++) end += sprintf(end, at ? " %lu" : "%lu", (unsigned long)indices[at]);
    return text;
}

const char *printed(const double *values, size_t length) {
    static char text[1024];
    char *end = text;
    size_t at;
    *end = '\0';
    /* Adding 0 takes the sign off a zero. */
    for (at = 0; at < length && at < 40; at++) end += sprintf(end, at ? " %.14g" : "%.14g", values[at] + 0.0);
    return text;
}

synhull_points interleaved(const double *xy, size_t count) {
    synhull_points points;
    points.x = xy;
    points.y = xy ? xy + 1 : NULL;
    points.count = count;
    points.x_stride = points.y_stride = 2 * sizeof(double);
    points.scalar = SYNHULL_F64;
    return points;
}

synhull_options with_flags(uint32_t flags) {
    synhull_options options = {sizeof(synhull_options), 0, 0, 0};
    options.flags = flags;
    return options;
}

synhull_column column_of(uint32_t measure, double *values) {
    synhull_column column;
    column.measure = measure;
    column.values = values;
    return column;
}

int run_c_suite(void) {
    test_solving();
    test_layouts();
    test_errors();
    test_batches();
    test_merges();
    test_analysis();
    test_objects();
    test_measures();
    test_pairs();
    test_margins();
    test_fronts();
    return failures;
}
