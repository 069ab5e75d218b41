/* Makes each family of calls, and digests all that comes back. Every output ends at a fence. */
#include "guest.h"

void (*on_memory_error)(void);

enum { MOST_BYTES = 1 << 25, MEASURES = SYNHULL_SECOND_MOMENTS + 1, OUTPUTS = MEASURES };

static _Thread_local fenced outputs[OUTPUTS];
static _Thread_local outcome result;

static void *output(int which, size_t count, size_t size) {
    REQUIRE(count * size <= MOST_BYTES);
    if (!outputs[which].start) outputs[which] = fence(MOST_BYTES);
    return outputs[which].end - count * size;
}

void release_outputs(void) {
    for (int which = 0; which < OUTPUTS; which++) unfence(outputs[which]);
    memset(outputs, 0, sizeof outputs);
}

static void digest(const void *bytes, size_t size) {
    for (size_t at = 0; at < size; at += sizeof(uint64_t)) {
        uint64_t word = 0;
        if (size - at >= sizeof word) memcpy(&word, (const char *)bytes + at, sizeof word);
        else memcpy(&word, (const char *)bytes + at, size - at);
        result.digest = (result.digest ^ result.digest >> 32 ^ word) * 0x100000001b3 + 1;
    }
}

static bool recovered(synhull_status status) {
    if (status != SYNHULL_ERROR_MEMORY || !on_memory_error) return false;
    on_memory_error();
    return true;
}

/* A task that fails without cause would compare equal to itself, and test nothing. */
static bool noted(const task *task, synhull_status status) {
    const bool has_nan = task->input->shape == WITH_NAN && !(task->options.flags & SYNHULL_SKIP_NAN);
    REQUIRE(status == SYNHULL_OK || (status == SYNHULL_ERROR_COORDINATE && has_nan) ||
            (status == SYNHULL_ERROR_CAPACITY && task->capacity < result.length) ||
            (status == SYNHULL_ERROR_SEQUENCE && task->family == CHAINS) ||
            (status != SYNHULL_ERROR_INTERNAL && task->family == REFUSE));
    digest(&status, sizeof status);
    if (status != SYNHULL_OK) digest(synhull_last_error(), strlen(synhull_last_error()));
    return status == SYNHULL_OK;
}

#define SUCCEEDS(call)                                                                                       \
    __extension__({                                                                                          \
        synhull_status status;                                                                               \
        while (recovered(status = (call))) {}                                                                \
        noted(task, status);                                                                                 \
    })
#define EITHER(for_hulls, for_fronts) (task->is_hull ? synhull_##for_hulls : synhull_##for_fronts)
#define ON_LIVE(name, object, ...)                                                                           \
    (task->is_hull ? synhull_live_hull_##name((object).hull, ##__VA_ARGS__)                                  \
                   : synhull_live_front_##name((object).front, ##__VA_ARGS__))

static size_t capacity_of(const task *task, size_t enough) { return task->capacity < enough ? task->capacity : enough; }

/* Cuts the points into sets of growing size, and returns how many. */
static size_t cut(size_t count, size_t offsets[static 64]) {
    size_t sets = 0;
    for (offsets[0] = 0; offsets[sets] < count; sets++) {
        const size_t end = offsets[sets] + offsets[sets] / 2 + sets;
        offsets[sets + 1] = end < count ? end : count;
    }
    return sets;
}

static void list_indices(const task *task, const synhull_points *points, const synhull_options *options) {
    size_t offsets[64], sets = cut(points->count, offsets), capacity = capacity_of(task, points->count);
    size_t *indices = output(0, capacity, sizeof *indices), *ends = output(1, sets + 1, sizeof *ends);
    bool succeeded;
    if (task->family == SOLVE) {
        succeeded = SUCCEEDS(EITHER(hull, maxima)(points, options, indices, capacity, &result.length));
    } else if (task->family == CHAINS) {
        succeeded = SUCCEEDS(synhull_hull_chains(points, offsets, sets, options, indices, capacity, &result.length));
    } else {
        result.length = points->count;
        succeeded = SUCCEEDS(EITHER(hull_batch, maxima_batch)(points, offsets, sets, options, indices, capacity, ends));
        result.length = succeeded || capacity < points->count ? ends[sets] : 0;
        if (succeeded) digest(ends, (sets + 1) * sizeof *ends);
    }
    if (succeeded) digest(indices, result.length * sizeof *indices);
}

static void rank(const task *task, const synhull_points *points, const synhull_options *options) {
    size_t *ranks = output(0, points->count, sizeof *ranks);
    if (SUCCEEDS(EITHER(convex_layers, pareto_ranks)(points, options, ranks))) digest(ranks, points->count * sizeof *ranks);
}

/* The labels are the bits of x, which lie far apart, and then a few that lie close together. */
static void group(const task *task, const synhull_points *points, const synhull_options *options) {
    const size_t count = points->count, capacity = capacity_of(task, count + 1);
    size_t *rows = output(0, count, sizeof *rows), *offsets = output(1, capacity, sizeof *offsets), most = 0;
    int64_t *labels = output(2, count, sizeof *labels), xy[2];
    (void)options;
    for (int are_close = 0; are_close < 2; are_close++) {
        for (size_t at = 0; at < count; at++) held_point(points, at, xy), labels[at] = are_close ? xy[0] % 7 : xy[0];
        if (SUCCEEDS(synhull_group(labels, count, rows, offsets, capacity, &result.length))) {
            digest(rows, count * sizeof *rows);
            digest(offsets, result.length * sizeof *offsets);
        }
        if (result.length > most) most = result.length;
    }
    result.length = most;
}

static void ask_for_all(synhull_column columns[static MEASURES], size_t hulls) {
    static const size_t values[MEASURES] = {1, 1, 2, 1, 1, 2, 8, 1, 2, 1, 2, 1, 3};
    for (uint32_t at = 0; at < MEASURES; at++)
        columns[at] = (synhull_column){at, output(at, hulls * values[at], sizeof(double))};
}

static void digest_columns(const synhull_column columns[static MEASURES]) {
    for (int at = 0; at < MEASURES; at++) digest(columns[at].values, outputs[at].end - (char *)columns[at].values);
}

/* Many sets, which on trust are no hulls, and then one: all the points, or on trust a true hull. */
static void measure(const task *task, const synhull_points *points, const synhull_options *options) {
    const synhull_points *one = options->flags & SYNHULL_TRUST_INPUT ? &task->input->parts[true][0].points : points;
    size_t offsets[64], sets = cut(points->count, offsets), whole[] = {0, one->count};
    synhull_column columns[MEASURES];
    ask_for_all(columns, sets);
    if (SUCCEEDS(synhull_measure_hulls(points, offsets, sets, options, columns, MEASURES))) digest_columns(columns);
    ask_for_all(columns, 1);
    if (SUCCEEDS(synhull_measure_hulls(one, whole, 1, options, columns, MEASURES))) digest_columns(columns);
}

/* Each set with itself, and with the next. */
static void pair_up(const task *task, const synhull_points *points, const size_t *offsets, size_t sets) {
    const size_t count = 2 * sets;
    size_t (*pairs)[2] = output(0, count, sizeof *pairs);
    synhull_column columns[4];
    for (size_t at = 0; at < count; at++) pairs[at][0] = at / 2, pairs[at][1] = (at + 1) / 2 % sets;
    for (uint32_t at = 0; at < COUNT(columns); at++) {
        const uint32_t measure = SYNHULL_INTERSECTS + at;
        columns[at] = (synhull_column){measure, output(1 + at, count, (1 + (measure == SYNHULL_GAP_DIRECTION)) * sizeof(double))};
    }
    if (!SUCCEEDS(synhull_measure_pairs(points, offsets, sets, *pairs, count, &task->options, columns, COUNT(columns)))) return;
    for (size_t at = 0; at < COUNT(columns); at++) digest(columns[at].values, outputs[1 + at].end - (char *)columns[at].values);
}

static uint32_t held_scalar(const synhull_points *points) { return points->scalar == SYNHULL_I64 ? SYNHULL_I64 : SYNHULL_F64; }

/* Many sets, which on trust are no hulls, and then the even points and the odd, whose hulls cross most often. */
static void measure_pairs(const task *task, const synhull_points *points, const synhull_options *options) {
    const size_t count = points->count, halves[] = {0, (count + 1) / 2, count};
    size_t offsets[64], sets = cut(count, offsets);
    uint64_t *xy = output(5, count, 16);
    (void)options;
    pair_up(task, points, offsets, sets);
    for (size_t at = 0; at < count; at++) held_point(points, at, xy + 2 * (halves[at % 2] + at / 2));
    pair_up(task, &(synhull_points){xy, xy + 1, count, 16, 16, held_scalar(points)}, halves, 2);
}

static void find_defects(const task *task, const synhull_points *points, const synhull_options *options) {
    const size_t capacity = capacity_of(task, points->count / 2);
    synhull_defect *defects = output(0, capacity, sizeof *defects);
    if (!SUCCEEDS(synhull_convexity_defects(points, options, defects, capacity, &result.length))) return;
    /* Some 32-bit systems pad the struct. */
    for (size_t at = 0; at < result.length; at++) {
        digest(&defects[at], 3 * sizeof(size_t));
        digest(&defects[at].depth, sizeof(double));
    }
}

static void crowd(const task *task, const synhull_points *points, const synhull_options *options) {
    double *distances = output(0, points->count, sizeof *distances);
    if (SUCCEEDS(synhull_crowding_distances(points, options, distances))) digest(distances, points->count * sizeof *distances);
}

/* A reference that most points of every shape dominate. */
static const void *reference_for(const synhull_points *points) {
    static const double reals[] = {-2e9, -2e9};
    static const int64_t integers[] = {INT64_MIN, INT64_MIN};
    return points->scalar == SYNHULL_I64 ? (const void *)integers : reals;
}

static void hypervolume(const task *task, const synhull_points *points, const synhull_options *options) {
    double *area = output(0, 1, sizeof *area), *each = output(1, points->count, sizeof *each);
    if (SUCCEEDS(synhull_hypervolume(points, options, reference_for(points), area, NULL))) digest(area, sizeof *area);
    if (SUCCEEDS(synhull_hypervolume(points, options, reference_for(points), area, each)))
        digest(each, points->count * sizeof *each);
}

/* With x minimised, the reference is far enough to take in the diagonal of the widest range. */
static void choose_subset(const task *task, const synhull_points *points, const synhull_options *options) {
    static const double reals[] = {2e300, -2e300};
    static const int64_t integers[] = {INT64_MAX, INT64_MIN};
    static const size_t counts[] = {2, 7};
    const void *far = points->scalar == SYNHULL_I64 ? (const void *)integers : reals;
    const void *reference = options->flags & SYNHULL_MINIMIZE_X ? far : reference_for(points);
    for (size_t at = 0; at < COUNT(counts); at++) {
        size_t length, *indices = output(0, counts[at] < points->count ? counts[at] : points->count, sizeof *indices);
        if (SUCCEEDS(synhull_hypervolume_subset(points, options, reference, indices, counts[at], &length)))
            digest(indices, length * sizeof *indices);
    }
}

static void analyze(const task *task, const synhull_points *points, const synhull_options *options) {
    size_t capacity = capacity_of(task, points->count + 1), *boundaries = output(0, capacity, sizeof *boundaries);
    synhull_analysis *analysis = output(1, 1, sizeof *analysis);
    result.length = points->count + 1;
    const bool succeeded =
        SUCCEEDS(EITHER(analyze_hull, analyze_maxima)(points, options, analysis, boundaries, capacity));
    result.length = (succeeded || capacity <= points->count) && capacity ? analysis->runs + 1 : 0;
    if (!succeeded) return;
    digest(analysis, sizeof *analysis);
    digest(boundaries, result.length * sizeof *boundaries);
}

static void merge(const task *task, const synhull_points *points, const synhull_options *options) {
    synhull_points parts[PARTS];
    for (size_t part = 0; part < PARTS; part++) parts[part] = task->input->parts[task->is_hull][part].points;
    if (task->family == MERGE) {
        const size_t capacity = capacity_of(task, points->count);
        synhull_block *blocks = output(0, capacity, sizeof *blocks);
        if (SUCCEEDS(EITHER(merge_hulls, merge_maxima)(parts, PARTS, options, blocks, capacity, &result.length)))
            digest(blocks, result.length * sizeof *blocks);
        return;
    }
    synhull_certificate *proof;
    SUCCEEDS(EITHER(certify_hulls, certify_maxima)(parts, PARTS, options, &proof));
    digest(proof->blocks, proof->block_count * sizeof *proof->blocks);
    digest(proof->arguments, proof->argument_count * sizeof *proof->arguments);
    SUCCEEDS(EITHER(check_hulls, check_maxima)(parts, PARTS, options, proof->blocks, proof->block_count,
                                               proof->arguments, proof->argument_count));
    synhull_certificate_free(proof);
}

typedef struct {
    synhull_live_hull *hull;
    synhull_live_front *front;
} live;

static live new_live(const task *task, uint32_t scalar, const synhull_options *options) {
    live made = {0};
    SUCCEEDS(task->is_hull ? synhull_live_hull_new(scalar, options, &made.hull)
                           : synhull_live_front_new(scalar, options, &made.front));
    return made;
}

static void query(const task *task, live object, const synhull_points *points) {
    uint8_t *locations = output(2, points->count, 1);
    if (SUCCEEDS(ON_LIVE(locate, object, points, locations))) digest(locations, points->count);
    if (!points->count) return;
    struct {
        uint64_t first[2], furthest[2], position;
        double hypervolume;
        synhull_measures measures;
    } found = {0};
    held_point(points, 0, found.first);
    if (task->is_hull) {
        SUCCEEDS(synhull_live_hull_extreme(object.hull, found.first, found.furthest, &found.position));
        SUCCEEDS(synhull_live_hull_measure(object.hull, &found.measures));
    } else {
        SUCCEEDS(synhull_live_front_hypervolume(object.front, found.first, &found.hypervolume));
    }
    digest(&found, sizeof found);
}

static void stream(const task *task, const synhull_points *points, const synhull_options *options) {
    const uint32_t held = held_scalar(points);
    const live whole = new_live(task, held, options), singly = new_live(task, held, options);
    const live copy = new_live(task, held, options);
    const size_t count = points->count, singles = count < 1600 ? count / 4 : 400;
    const synhull_points chunks[] = {slice(*points, singles, count - singles), slice(*points, count - singles, count)};
    for (size_t at = 0; at < COUNT(chunks); at++) SUCCEEDS(ON_LIVE(add, whole, &chunks[at]));
    for (size_t at = 0; at < singles; at++) {
        uint64_t xy[2];
        int kept;
        held_point(points, at, xy);
        if (SUCCEEDS(ON_LIVE(add_point, singly, xy, &kept))) digest(&kept, sizeof kept);
    }
    SUCCEEDS(task->is_hull ? synhull_live_hull_absorb(whole.hull, singly.hull)
                           : synhull_live_front_absorb(whole.front, singly.front));
    uint64_t seen;
    SUCCEEDS(ON_LIVE(count, whole, &result.length, &seen));
    const size_t capacity = capacity_of(task, result.length);
    uint64_t *xy = output(0, capacity, 16), *positions = output(1, capacity, sizeof *positions);
    if (SUCCEEDS(ON_LIVE(read, whole, xy, positions, capacity, &result.length))) {
        const synhull_points members = {xy, xy + 1, result.length, 16, 16, held};
        digest(positions, result.length * sizeof *positions);
        SUCCEEDS(ON_LIVE(absorb_members, copy, &members, positions, seen));
        query(task, copy, points);
    }
    ON_LIVE(free, whole), ON_LIVE(free, singly), ON_LIVE(free, copy);
}

static void figure_each(const task *task, live object, synhull_points points) {
    double *figures = output(0, points.count, sizeof *figures);
    if (SUCCEEDS(task->is_hull ? synhull_live_hull_distances(object.hull, &points, figures)
                               : synhull_live_front_gains(object.front, &points, reference_for(&points), figures)))
        digest(figures, points.count * sizeof *figures);
}

static void figure_hull(const task *task, const synhull_live_hull *hull) {
    synhull_column columns[MEASURES];
    uint64_t seen;
    ask_for_all(columns, 1);
    if (SUCCEEDS(synhull_live_hull_measure_columns(hull, columns, MEASURES))) digest_columns(columns);
    SUCCEEDS(synhull_live_hull_count(hull, &result.length, &seen));
    const size_t capacity = capacity_of(task, result.length), edge = 3 * sizeof(double);
    double *equations = output(0, capacity, edge);
    if (SUCCEEDS(synhull_live_hull_equations(hull, equations, capacity, &result.length)))
        digest(equations, result.length * edge);
}

/* Asks after half of the points, so that some lie outside, and after all. Few questions take another way than many. */
static void figure_live(const task *task, const synhull_points *points, const synhull_options *options) {
    const live object = new_live(task, held_scalar(points), options);
    const size_t count = points->count;
    const synhull_points halves[] = {slice(*points, 0, count / 2), slice(*points, count / 2, count)};
    for (size_t at = 0; at < COUNT(halves); at++) {
        SUCCEEDS(ON_LIVE(add, object, &halves[at]));
        figure_each(task, object, *points);
        figure_each(task, object, slice(*points, count < 3 ? 0 : count - 3, count));
    }
    if (task->is_hull) figure_hull(task, object.hull);
    ON_LIVE(free, object);
}

static synhull_points every_second(synhull_points points, size_t first) {
    if (points.count > first) points = slice(points, first, points.count);
    points.count = (points.count + 1) / 2, points.x_stride *= 2, points.y_stride *= 2;
    return points;
}

/* The hull of the even points, against some of all, since each that is inside takes O(h), and against that of the odd. */
static void margins(const task *task, const synhull_points *points, const synhull_options *options) {
    const synhull_points asked = slice(*points, 0, points->count < 200 ? points->count : 200);
    synhull_live_hull *hulls[2];
    size_t members[2];
    for (size_t at = 0; at < 2; at++) {
        const synhull_points half = every_second(*points, at);
        uint64_t seen;
        hulls[at] = new_live(task, held_scalar(points), options).hull;
        SUCCEEDS(synhull_live_hull_add(hulls[at], &half));
        SUCCEEDS(synhull_live_hull_count(hulls[at], &members[at], &seen));
    }
    const size_t capacity = capacity_of(task, members[0] + members[1]), point = 2 * sizeof(double);
    double *distances = output(0, asked.count, sizeof *distances), *nearest = output(1, asked.count, point);
    double *corners = output(2, capacity, point);
    if (SUCCEEDS(synhull_live_hull_nearest(hulls[0], &asked, distances, nearest))) {
        digest(distances, asked.count * sizeof *distances);
        digest(nearest, asked.count * point);
    }
    if (SUCCEEDS(synhull_live_hull_intersection(hulls[0], hulls[1], corners, capacity, &result.length)))
        digest(corners, result.length * point);
    synhull_live_hull_free(hulls[0]), synhull_live_hull_free(hulls[1]);
}

/* One failure of each kind that has its own way of being worded. */
static void refuse(const task *task, const synhull_points *points, const synhull_options *options) {
    const synhull_options unknown = {.size = sizeof unknown, .method = 99};
    const synhull_points twice[] = {*points, *points}, *part = &task->input->parts[task->is_hull][0].points;
    const synhull_block stray = {7, 0, 1};
    const size_t no_sets[] = {0}, stray_pair[] = {0, 1};
    size_t length;
    REQUIRE(!SUCCEEDS(EITHER(hull, maxima)(NULL, options, NULL, 0, &length)));
    REQUIRE(!SUCCEEDS(EITHER(hull, maxima)(points, &unknown, NULL, 0, &length)));
    REQUIRE(!SUCCEEDS(EITHER(check_hulls, check_maxima)(part, 1, options, &stray, 1, NULL, 0)));
    REQUIRE(!SUCCEEDS(synhull_measure_pairs(points, no_sets, 0, stray_pair, 1, options, NULL, 0)));
    SUCCEEDS(EITHER(hull, maxima)(points, options, NULL, 0, &length));
    SUCCEEDS(EITHER(merge_hulls, merge_maxima)(twice, 2, options, NULL, 0, &length));
}

typedef void performer(const task *task, const synhull_points *points, const synhull_options *options);

outcome perform(const task *task) {
    static performer *const families[] = {
        [SOLVE] = list_indices, [BATCH] = list_indices, [CHAINS] = list_indices, [RANKS] = rank, [ANALYZE] = analyze,
        [MERGE] = merge,        [CERTIFY] = merge,      [LIVE] = stream,         [REFUSE] = refuse,
        [GROUP] = group,        [MEASURE] = measure,    [LAYERS] = rank,         [CROWDING] = crowd,
        [HYPERVOLUME] = hypervolume, [LIVE_FIGURES] = figure_live, [PAIRS] = measure_pairs, [DEFECTS] = find_defects,
        [SUBSET] = choose_subset,    [MARGINS] = margins,
    };
    result = (outcome){.digest = 1};
    families[task->family](task, &task->input->all.points, &task->options);
    return result;
}
