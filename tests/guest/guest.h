/* What the guest tests share. Each is a host of its own that puts the same tasks under one kind of strain. */
#ifndef GUEST_H
#define GUEST_H

#include <synhull.h>

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition, __FILE__, __LINE__))

/* report.c */

/* What this thread is doing, for the report of a failure or a fatal signal. */
extern _Thread_local char context[160];
_Noreturn void fail(const char *what, const char *file, int line);

/* fence.c */

typedef struct {
    char *start, *end;
} fenced;

fenced fence(size_t size);
void unfence(fenced memory);
void make_read_only(fenced memory);

/* inputs.c */

typedef enum {
    DISC, RING, SHUFFLED_RING, SPIRAL, GRID, LINE, RAGGED, NESTED, TINY, HUGE_DISC, WITH_NAN, SHAPES,
    /* Only for doubles: ties among coordinates of 1e300 and of 1e-300. */
    WIDE_GRID, WIDE_POLYGON, WIDE_SLIVER,
} shape;
typedef enum { INTERLEAVED, Y_FIRST, COLUMNS, PACKED_RECORDS, BACKWARDS, COLUMNS_BACKWARDS, FORMS } form;

typedef struct {
    uint32_t scalar;
    form form;
    /* Whether the last byte touches the fence, rather than the first. */
    bool at_end;
} layout;

/* Points in read-only memory that touches a fence. */
typedef struct {
    synhull_points points;
    fenced memory[2];
} laid;

enum { PARTS = 5 };

typedef struct {
    shape shape;
    layout layout;
    laid all;
    /* The results for PARTS slices of the points: of fronts, then of hulls. */
    laid parts[2][PARTS];
} input;

input make_input(shape shape, size_t count, layout layout);
void free_input(input *input);
synhull_points slice(synhull_points points, size_t start, size_t end);
/* A point as a live object holds it: two doubles, or two int64_t. */
void held_point(const synhull_points *points, size_t index, void *xy);

/* tasks.c */

typedef enum {
    SOLVE, BATCH, CHAINS, RANKS, ANALYZE, MERGE, CERTIFY, LIVE, REFUSE,
    GROUP, MEASURE, LAYERS, CROWDING, HYPERVOLUME, LIVE_FIGURES, PAIRS, DEFECTS, SUBSET, MARGINS,
} family;

typedef struct {
    const input *input;
    bool is_hull;
    family family;
    synhull_options options;
    /* At most this, and at most what always suffices. */
    size_t capacity;
} task;

typedef struct {
    /* Of every status, result and message. */
    uint64_t digest;
    /* The capacity that the task's output needed. */
    size_t length;
} outcome;

/* If set, a call that runs out of memory is followed by this, and is then made again. */
extern void (*on_memory_error)(void);

/* Calls no malloc and, on doubles, does no arithmetic, so that all such effects are the library's. */
outcome perform(const task *task);
/* Unmaps what `perform` has mapped for this thread. */
void release_outputs(void);

/* catalogue.c */

typedef void visitor(const task *task);

void describe(const task *task);
/* Whether to use the next input. With GUEST_STRIDE=n, as under an emulator, only every nth is used. */
bool takes_next_input(void);
/* Whether it is a textbook method or an analysis, on more than `most` points. */
bool is_slow(const task *task, size_t most);
void visit_tasks(const input *input, visitor *visit);
/* Every shape, at sizes on both sides of each change of algorithm. */
void visit_small_tasks(visitor *visit);
/* Inputs whose ties take the widest exact arithmetic to settle. */
void visit_tied_tasks(visitor *visit);
/* A task for each place where the library starts threads. */
void visit_threaded_tasks(visitor *visit);

/* heap.c, which stands in for malloc */

/* Lets `count` allocations through, and refuses the next `failures`. */
void ration_heap(long count, long failures);
long refused_allocations(void);
long blocks_in_use(void);
/* To be called whenever the library has been loaded. */
void watch_heap(void);

/* windows/imports.c */

typedef void any_function(void);
void redirect_import(const char *name, any_function *replacement);
any_function *system_function(const char *dll, const char *name);

#endif
