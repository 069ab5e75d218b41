/* Each allocation fails in turn: alone, and with all that follow it. A call that reports this is made
 * again, so the task's outcome also shows that the next call works and that live objects were unharmed. */
#include "guest.h"

#include <limits.h>

static long memory_errors;

static void recover(void) {
    static long refused_before;
    REQUIRE(refused_allocations() > refused_before);
    REQUIRE(strstr(synhull_last_error(), "memory"));
    refused_before = refused_allocations();
    memory_errors++;
    ration_heap(0, 0);
}

/* Returns how many allocations were refused. */
static long with_ration(const task *task, uint64_t right, long allowed, long failures) {
    const long blocks = blocks_in_use(), refused = refused_allocations();
    ration_heap(allowed, failures);
    const uint64_t digest = perform(task).digest;
    ration_heap(0, 0);
    REQUIRE(digest == right);
    REQUIRE(blocks_in_use() == blocks);
    return refused_allocations() - refused;
}

/* The time is quadratic in the number of allocations, so tasks that make many get smaller sets. */
static bool is_too_long(const task *task) {
    const size_t count = task->input->all.points.count;
    const shape shape = task->input->shape;
    if (is_slow(task, task->family == ANALYZE ? 30 : 400)) return true;
    if (task->family == LIVE && count > (shape == RING || shape == LINE ? 2500 : 400)) return true;
    return !task->options.threads && count > 60 && (shape == TINY || shape == HUGE_DISC);
}

static void starve(const task *task) {
    if (is_too_long(task)) return;
    const uint64_t right = perform(task).digest;
    for (long allowed = 0, refused; (refused = with_ration(task, right, allowed, LONG_MAX)); allowed++)
        if (refused > 1) with_ration(task, right, allowed, 1);
}

int main(void) {
    watch_heap();
    /* A thread's first failure allocates the room for its messages. */
    REQUIRE(synhull_hull(NULL, NULL, NULL, 0, NULL) == SYNHULL_ERROR_ARGUMENT);
    on_memory_error = recover;
    visit_small_tasks(starve);
    visit_tied_tasks(starve);
    visit_threaded_tasks(starve);
    REQUIRE(memory_errors > (getenv("GUEST_STRIDE") ? 100 : 1000));
}
