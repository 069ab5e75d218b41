/* Prints a digest of each answer on large seeded inputs. Every platform must print the same, so the inputs are
 * made in integers, and the digests are of values rather than bytes. */
#include <synhull.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MUST(call) ((call) == SYNHULL_OK ? (void)0 : fail(#call))

enum { MOST = 600000, SOME = 20000, FEW = 3000, MEASURES = SYNHULL_SECOND_MOMENTS + 1 };

typedef enum { CLOUD, GRID, PARABOLA, SHUFFLED_PARABOLA, ROUNDED_LINE, WALK, TRADE_OFF, SHAPES } shape;

/* How the integers are stored. Each is exact, but that floats round. */
static const struct {
    uint32_t scalar;
    int exponent;
} storages[] = {
    {SYNHULL_F64, 0}, {SYNHULL_F64, -1070}, {SYNHULL_F64, 960}, {SYNHULL_F32, 0}, {SYNHULL_I32, 0}, {SYNHULL_I64, 32},
};

static union {
    double f64[2 * MOST];
    float f32[2 * MOST];
    int32_t i32[2 * MOST];
    int64_t i64[2 * MOST];
} stored;
static size_t indices[MOST], offsets[SOME], ends[SOME];
static double figures[8 * SOME];
static uint64_t seed, digest;

static void fail(const char *call) {
    fprintf(stderr, "%s: %s\n", call, synhull_last_error());
    exit(1);
}

static int64_t below(int64_t bound) {
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return (int64_t)((seed >> 24) % (uint64_t)bound);
}

/* Replaces the point before with the next. Coordinates stay below 2^31. */
static void next_point(shape shape, int64_t at, int64_t count, int64_t xy[2]) {
    const int64_t first = below(1 << 30), second = below(1 << 30);
    const int64_t along = (shape == PARABOLA ? at * 80000 / count : first % 80000) - 40000;
    switch (shape) {
    case CLOUD: xy[0] = first - below(1 << 30), xy[1] = second - below(1 << 30); break;
    case GRID: xy[0] = first % 40, xy[1] = second % 40; break;
    case ROUNDED_LINE: xy[0] = first, xy[1] = -first * 3 / 7; break;
    case WALK: xy[0] += first % 21 - 10, xy[1] += second % 21 - 10; break;
    case TRADE_OFF: xy[0] = first, xy[1] = second % 100000 - first; break;
    default: xy[0] = along, xy[1] = -along * along;
    }
}

/* Pairs and columns take turns. */
static synhull_points make_points(shape shape, size_t storage, size_t count) {
    const uint32_t scalar = storages[storage].scalar;
    const size_t size = scalar == SYNHULL_F32 || scalar == SYNHULL_I32 ? 4 : 8, step = 1 + (shape + storage) % 2;
    const size_t first_y = step == 2 ? 1 : count;
    int64_t xy[2] = {0, 0};
    for (size_t at = 0; at < count; at++) {
        next_point(shape, at, count, xy);
        for (int axis = 0; axis < 2; axis++) {
            const size_t place = at * step + axis * first_y;
            if (scalar == SYNHULL_F64) stored.f64[place] = ldexp((int32_t)xy[axis], storages[storage].exponent);
            if (scalar == SYNHULL_F32) stored.f32[place] = (float)(int32_t)xy[axis];
            if (scalar == SYNHULL_I32) stored.i32[place] = (int32_t)xy[axis];
            if (scalar == SYNHULL_I64) stored.i64[place] = xy[axis] * (((int64_t)1 << storages[storage].exponent) - 1);
        }
    }
    return (synhull_points){&stored, (char *)&stored + first_y * size, count, step * size, step * size, scalar};
}

static void add(uint64_t value) { digest = (digest ^ digest >> 32 ^ value) * 0x100000001b3 + 1; }

static void add_sizes(const size_t *values, size_t count) {
    for (size_t at = 0; at < count; at++) add(values[at]);
}

static void add_figures(size_t count) {
    for (size_t at = 0; at < count; at++) {
        uint64_t bits;
        memcpy(&bits, &figures[at], sizeof bits);
        /* Processors differ in which NaN they make. */
        add(bits << 1 > UINT64_C(0x7ff) << 53 ? 0 : bits);
    }
}

static synhull_options with(uint32_t flags, uint32_t method, uint32_t threads) {
    return (synhull_options){sizeof(synhull_options), flags, method, threads};
}

static void solve(const synhull_points *points, int is_hull, synhull_options options) {
    size_t length;
    MUST((is_hull ? synhull_hull : synhull_maxima)(points, &options, indices, points->count, &length));
    add_sizes(indices, length);
}

static void hulls_and_fronts(const synhull_points *points) {
    solve(points, 1, with(0, SYNHULL_METHOD_AUTO, 0));
    solve(points, 1, with(SYNHULL_KEEP_COLLINEAR, SYNHULL_METHOD_AUTO, 3));
    solve(points, 0, with(0, SYNHULL_METHOD_AUTO, 3));
    solve(points, 0, with(SYNHULL_KEEP_DUPLICATES | SYNHULL_MINIMIZE_X, SYNHULL_METHOD_AUTO, 0));
}

static void named_methods(const synhull_points *points) {
    static const uint32_t methods[] = {
        SYNHULL_METHOD_SYNERGISTIC, SYNHULL_METHOD_ORDER, SYNHULL_METHOD_STRUCTURE, SYNHULL_METHOD_SORT,
    };
    for (int is_hull = 0; is_hull < 2; is_hull++) {
        synhull_analysis found;
        for (size_t at = 0; at < COUNT(methods); at++) solve(points, is_hull, with(0, methods[at], 0));
        MUST((is_hull ? synhull_analyze_hull : synhull_analyze_maxima)(points, NULL, &found, indices, MOST));
        add_sizes(indices, found.runs + 1);
        add(found.beta), add(found.delta), add(found.comparisons);
    }
}

static size_t cut(size_t count) {
    size_t sets = 0;
    while (offsets[sets] < count) {
        const size_t end = offsets[sets] + below(sets % 8 ? 24 : 400);
        offsets[++sets] = end < count ? end : count;
    }
    return sets;
}

static void batches(const synhull_points *points) {
    const size_t sets = cut(points->count);
    for (int is_hull = 0; is_hull < 2; is_hull++) {
        MUST((is_hull ? synhull_hull_batch : synhull_maxima_batch)(points, offsets, sets, NULL, indices, MOST, ends));
        add_sizes(ends, sets + 1);
        add_sizes(indices, ends[sets]);
    }
}

/* But for the angle, whose last bit is the C library's. */
static void measures(const synhull_points *points) {
    static const size_t values[MEASURES] = {1, 1, 2, 1, 1, 2, 8, 1, 2, 0, 2, 1, 3};
    const size_t sets = cut(points->count);
    for (uint32_t measure = 0; measure < MEASURES; measure++) {
        const synhull_column column = {measure, figures};
        MUST(synhull_measure_hulls(points, offsets, sets, NULL, &column, 1));
        add_figures(sets * values[measure]);
    }
}

/* Each set with itself, and with the next. */
static void pairs(const synhull_points *points) {
    const size_t sets = cut(points->count), count = 2 * sets - 1;
    for (size_t at = 0; at < count; at++) indices[2 * at] = at / 2, indices[2 * at + 1] = (at + 1) / 2;
    for (uint32_t measure = SYNHULL_INTERSECTS; measure <= SYNHULL_GAP_DIRECTION; measure++) {
        const synhull_column column = {measure, figures};
        MUST(synhull_measure_pairs(points, offsets, sets, indices, count, NULL, &column, 1));
        add_figures(measure == SYNHULL_GAP_DIRECTION ? 2 * count : count);
    }
}

static const void *low_corner(const synhull_points *points) {
    static const double reals[] = {-3e9, -3e9};
    static const int64_t integers[] = {INT64_MIN, INT64_MIN};
    return points->scalar == SYNHULL_I64 ? (const void *)integers : reals;
}

static void defects_and_subsets(const synhull_points *points) {
    static synhull_defect defects[FEW / 2];
    size_t length;
    MUST(synhull_convexity_defects(points, NULL, defects, COUNT(defects), &length));
    for (size_t at = 0; at < length; at++)
        add(defects[at].start), add(defects[at].end), add(defects[at].deepest), figures[at] = defects[at].depth;
    add_figures(length);
    MUST(synhull_hypervolume_subset(points, NULL, low_corner(points), indices, 7, &length));
    add_sizes(indices, length);
}

static void ranks_and_layers(const synhull_points *points) {
    MUST(synhull_pareto_ranks(points, NULL, indices));
    add_sizes(indices, points->count);
    MUST(synhull_convex_layers(points, NULL, indices));
    add_sizes(indices, points->count);
    MUST(synhull_crowding_distances(points, NULL, figures));
    add_figures(points->count);
}

static void live_objects(const synhull_points *points) {
    const uint32_t held = points->scalar == SYNHULL_I64 ? SYNHULL_I64 : SYNHULL_F64;
    synhull_points half = *points;
    synhull_live_hull *hull;
    synhull_live_front *front;
    half.count /= 2;
    MUST(synhull_live_hull_new(held, NULL, &hull));
    MUST(synhull_live_hull_add(hull, &half));
    MUST(synhull_live_hull_distances(hull, points, figures));
    add_figures(points->count);
    MUST(synhull_live_front_new(held, NULL, &front));
    MUST(synhull_live_front_add(front, &half));
    MUST(synhull_live_front_gains(front, points, low_corner(points), figures));
    add_figures(points->count);
    synhull_live_hull_free(hull);
    synhull_live_front_free(front);
}

/* The hull of the even points, against a few of all and against that of the odd. */
static void margins(const synhull_points *points) {
    synhull_points asked = *points;
    synhull_live_hull *hulls[2];
    size_t length;
    for (int at = 0; at < 2; at++) {
        const synhull_points half = {(const char *)points->x + at * points->x_stride, (const char *)points->y + at * points->y_stride,
                                     points->count / 2, 2 * points->x_stride, 2 * points->y_stride, points->scalar};
        MUST(synhull_live_hull_new(points->scalar == SYNHULL_I64 ? SYNHULL_I64 : SYNHULL_F64, NULL, &hulls[at]));
        MUST(synhull_live_hull_add(hulls[at], &half));
    }
    asked.count /= 10;
    MUST(synhull_live_hull_nearest(hulls[0], &asked, figures, figures + asked.count));
    add_figures(3 * asked.count);
    MUST(synhull_live_hull_intersection(hulls[0], hulls[1], figures, points->count, &length));
    add_figures(2 * length);
    synhull_live_hull_free(hulls[0]);
    synhull_live_hull_free(hulls[1]);
}

int main(void) {
    static const struct {
        const char *name;
        void (*answer)(const synhull_points *points);
        size_t count;
    } questions[] = {
        {"hulls and fronts", hulls_and_fronts, SOME}, {"named methods", named_methods, FEW},
        {"batches", batches, SOME},                   {"measures", measures, FEW},
        {"ranks and layers", ranks_and_layers, FEW},  {"live objects", live_objects, FEW},
        {"pairs", pairs, FEW},                        {"defects and subsets", defects_and_subsets, FEW},
        {"margins", margins, FEW},
    };
    for (shape shape = 0; shape < SHAPES; shape++)
        for (size_t storage = 0; storage < COUNT(storages); storage++)
            for (size_t at = 0; at < COUNT(questions); at++) {
                /* Exact arithmetic at the ends of the range is too slow to emulate on the largest sets. */
                const int is_large = at == 0 && storage == (shape % 2 ? 3 + shape / 2 : 0);
                const synhull_points points = make_points(shape, storage, is_large ? MOST : questions[at].count);
                digest = 0;
                questions[at].answer(&points);
                printf("shape %d, storage %d, %s: %08lx\n", (int)shape, (int)storage, questions[at].name,
                       (unsigned long)(uint32_t)(digest ^ digest >> 32));
            }
    return 0;
}
