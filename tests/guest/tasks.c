/* Makes each family of calls, and digests all that comes back. Every output ends at a fence. */
#include "guest.h"

void (*on_memory_error)(void);

enum { MOST_BYTES = 1 << 25, OUTPUTS = 3 };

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
    if (SUCCEEDS(synhull_pareto_ranks(points, options, ranks))) digest(ranks, points->count * sizeof *ranks);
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
    const uint32_t held = points->scalar == SYNHULL_I64 ? SYNHULL_I64 : SYNHULL_F64;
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

/* One failure of each kind that has its own way of being worded. */
static void refuse(const task *task, const synhull_points *points, const synhull_options *options) {
    const synhull_options unknown = {.size = sizeof unknown, .method = 99};
    const synhull_points twice[] = {*points, *points}, *part = &task->input->parts[task->is_hull][0].points;
    const synhull_block stray = {7, 0, 1};
    size_t length;
    REQUIRE(!SUCCEEDS(EITHER(hull, maxima)(NULL, options, NULL, 0, &length)));
    REQUIRE(!SUCCEEDS(EITHER(hull, maxima)(points, &unknown, NULL, 0, &length)));
    REQUIRE(!SUCCEEDS(EITHER(check_hulls, check_maxima)(part, 1, options, &stray, 1, NULL, 0)));
    SUCCEEDS(EITHER(hull, maxima)(points, options, NULL, 0, &length));
    SUCCEEDS(EITHER(merge_hulls, merge_maxima)(twice, 2, options, NULL, 0, &length));
}

typedef void performer(const task *task, const synhull_points *points, const synhull_options *options);

outcome perform(const task *task) {
    static performer *const families[] = {
        [SOLVE] = list_indices, [BATCH] = list_indices, [CHAINS] = list_indices, [RANKS] = rank, [ANALYZE] = analyze,
        [MERGE] = merge,        [CERTIFY] = merge,      [LIVE] = stream,         [REFUSE] = refuse,
    };
    result = (outcome){.digest = 1};
    families[task->family](task, &task->input->all.points, &task->options);
    return result;
}
