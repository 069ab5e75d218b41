/* Which tasks the tests run, and on which inputs. */
#include "guest.h"

enum { FRONTS = 1, HULLS = 2, BOTH = FRONTS | HULLS };
/* Stands for the flag that keeps ties in the problem at hand. */
enum { TIES = SYNHULL_KEEP_COLLINEAR | SYNHULL_KEEP_DUPLICATES };

typedef struct {
    int problems;
    family family;
    uint32_t method, flags;
} variant;

static const variant variants[] = {
    {BOTH, SOLVE, SYNHULL_METHOD_AUTO, 0},
    {BOTH, SOLVE, SYNHULL_METHOD_AUTO, TIES | SYNHULL_SKIP_NAN},
    {HULLS, SOLVE, SYNHULL_METHOD_AUTO, SYNHULL_UPPER | SYNHULL_SKIP_NAN},
    {FRONTS, SOLVE, SYNHULL_METHOD_AUTO, SYNHULL_MINIMIZE_X | SYNHULL_SKIP_NAN},
    {BOTH, SOLVE, SYNHULL_METHOD_SYNERGISTIC, TIES | SYNHULL_SKIP_NAN},
    {BOTH, SOLVE, SYNHULL_METHOD_ORDER, SYNHULL_SKIP_NAN},
    {BOTH, SOLVE, SYNHULL_METHOD_STRUCTURE, SYNHULL_SKIP_NAN},
    {BOTH, SOLVE, SYNHULL_METHOD_SORT, SYNHULL_SKIP_NAN},
    {BOTH, BATCH, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {HULLS, CHAINS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {FRONTS, RANKS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {BOTH, ANALYZE, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {BOTH, MERGE, SYNHULL_METHOD_AUTO, 0},
    {BOTH, MERGE, SYNHULL_METHOD_SYNERGISTIC, SYNHULL_TRUST_INPUT},
    {FRONTS, MERGE, SYNHULL_METHOD_LEFT_TO_RIGHT, 0},
    {BOTH, CERTIFY, SYNHULL_METHOD_AUTO, 0},
    {BOTH, LIVE, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {BOTH, REFUSE, SYNHULL_METHOD_AUTO, 0},
    {FRONTS, SOLVE, SYNHULL_METHOD_AUTO, SYNHULL_CONVEX | TIES | SYNHULL_SKIP_NAN},
    {FRONTS, BATCH, SYNHULL_METHOD_AUTO, SYNHULL_CONVEX | SYNHULL_MINIMIZE_X | SYNHULL_SKIP_NAN},
    {HULLS, GROUP, SYNHULL_METHOD_AUTO, 0},
    {HULLS, MEASURE, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {HULLS, MEASURE, SYNHULL_METHOD_AUTO, SYNHULL_TRUST_INPUT},
    {HULLS, LAYERS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {FRONTS, CROWDING, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {FRONTS, HYPERVOLUME, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {BOTH, LIVE_FIGURES, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {HULLS, PAIRS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {HULLS, PAIRS, SYNHULL_METHOD_AUTO, SYNHULL_TRUST_INPUT},
    {HULLS, DEFECTS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {FRONTS, SUBSET, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
    {FRONTS, SUBSET, SYNHULL_METHOD_AUTO, SYNHULL_MINIMIZE_X | SYNHULL_SKIP_NAN},
    {HULLS, MARGINS, SYNHULL_METHOD_AUTO, SYNHULL_SKIP_NAN},
};

void describe(const task *task) {
    const input *input = task->input;
    snprintf(context, sizeof context,
             "%s, family %d, method %u, flags %u, threads %u; shape %d, %zu points, scalar %u, form %d, at the %s",
             task->is_hull ? "hull" : "front", task->family, task->options.method, task->options.flags,
             task->options.threads, input->shape, input->all.points.count, input->layout.scalar, input->layout.form,
             input->layout.at_end ? "end" : "start");
}

bool takes_next_input(void) {
    static int asked;
    const char *stride = getenv("GUEST_STRIDE");
    return !stride || asked++ % atoi(stride) == 0;
}

bool is_slow(const task *task, size_t most) {
    const bool is_textbook = task->family == SOLVE && task->options.method != SYNHULL_METHOD_AUTO;
    return (is_textbook || task->family == ANALYZE) && task->input->all.points.count > most;
}

static void visit_variant(const input *input, variant variant, uint32_t threads, visitor *visit) {
    for (int is_hull = 0; is_hull < 2; is_hull++) {
        const uint32_t flags = variant.flags & ~(is_hull ? SYNHULL_KEEP_DUPLICATES : SYNHULL_KEEP_COLLINEAR);
        const synhull_options options = {sizeof options, flags, variant.method, threads};
        const task task = {input, is_hull, variant.family, options, SIZE_MAX};
        describe(&task);
        if (variant.problems & (is_hull ? HULLS : FRONTS)) visit(&task);
    }
}

void visit_tasks(const input *input, visitor *visit) {
    for (size_t at = 0; at < COUNT(variants); at++) visit_variant(input, variants[at], 0, visit);
}

void visit_small_tasks(visitor *visit) {
    static const size_t counts[] = {5, 30, 60, 400, 2500};
    for (shape shape = 0; shape < SHAPES; shape++)
        for (size_t at = 0; at < COUNT(counts); at++) {
            if (!takes_next_input()) continue;
            input input = make_input(shape, counts[at], (layout){SYNHULL_F64, (shape + at) % FORMS, at % 2});
            visit_tasks(&input, visit);
            free_input(&input);
        }
}

void visit_tied_tasks(visitor *visit) {
    static const shape shapes[] = {RING, WIDE_GRID, WIDE_POLYGON, WIDE_SLIVER};
    static const size_t counts[] = {3, 4, 6, 8, 12, 24, 100};
    for (size_t at = 0; at < COUNT(shapes) * COUNT(counts); at++) {
        if (!takes_next_input()) continue;
        const layout layout = {SYNHULL_F64, at % FORMS, true};
        input input = make_input(shapes[at / COUNT(counts)], counts[at % COUNT(counts)], layout);
        visit_tasks(&input, visit);
        free_input(&input);
    }
}

void visit_threaded_tasks(visitor *visit) {
    static const struct {
        shape shape;
        size_t count;
        variant variant;
    } cases[] = {
        {DISC, 540000, {BOTH, SOLVE, SYNHULL_METHOD_AUTO, 0}},
        {WITH_NAN, 540000, {BOTH, SOLVE, SYNHULL_METHOD_AUTO, 0}},
        {SHUFFLED_RING, 70000, {HULLS, SOLVE, SYNHULL_METHOD_AUTO, TIES}},
        {RAGGED, 540000, {FRONTS, SOLVE, SYNHULL_METHOD_AUTO, 0}},
        {RING, 540000, {HULLS, SOLVE, SYNHULL_METHOD_AUTO, 0}},
        {TINY, 35000, {BOTH, BATCH, SYNHULL_METHOD_AUTO, 0}},
        {LINE, 70000, {FRONTS, LIVE, SYNHULL_METHOD_AUTO, 0}},
        {RING, 35000, {HULLS, MEASURE, SYNHULL_METHOD_AUTO, 0}},
        {DISC, 540000, {FRONTS, HYPERVOLUME, SYNHULL_METHOD_AUTO, 0}},
        {RING, 9000, {HULLS, PAIRS, SYNHULL_METHOD_AUTO, 0}},
        {DISC, 540000, {HULLS, DEFECTS, SYNHULL_METHOD_AUTO, 0}},
        {DISC, 540000, {FRONTS, SUBSET, SYNHULL_METHOD_AUTO, 0}},
    };
    for (size_t at = 0; at < COUNT(cases); at++) {
        if (!takes_next_input()) continue;
        input input = make_input(cases[at].shape, cases[at].count, (layout){SYNHULL_F64, INTERLEAVED, true});
        visit_variant(&input, cases[at].variant, 3, visit);
        free_input(&input);
    }
}
