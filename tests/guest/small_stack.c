/* Every task runs on a painted stack, which shows how deep it went. With an argument, prints the peak. */
#include "guest.h"

#include <pthread.h>

/* The rest is for the thread's own records, which glibc keeps on its stack. */
enum { PROMISED = 64 * 1024, STACK = PROMISED + 16 * 1024, PAINT = 0xa5 };

static fenced stack;
static size_t peak;
static char deepest_task[sizeof context];

static void *measure(void *task) {
    const char *top = __builtin_frame_address(0), *lowest = stack.start;
    describe(task);
    perform(task);
    while (*lowest == (char)PAINT) lowest++;
    if ((size_t)(top - lowest) > peak) {
        peak = top - lowest;
        strcpy(deepest_task, context);
    }
    REQUIRE(peak <= PROMISED);
    release_outputs();
    return NULL;
}

static void on_a_small_stack(const task *task) {
    pthread_attr_t attributes;
    pthread_t thread;
    memset(stack.start, PAINT, stack.end - stack.start);
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstack(&attributes, stack.start, stack.end - stack.start) == 0);
    REQUIRE(pthread_create(&thread, &attributes, measure, (void *)task) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

/* The library's own threads get the host's default, which may be as small. */
static void shrink_default_stacks(void) {
    pthread_attr_t attributes;
    REQUIRE(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, STACK) == 0);
    REQUIRE(pthread_setattr_default_np(&attributes) == 0);
}

int main(int count, char **arguments) {
    static const struct {
        shape shape;
        size_t count;
        uint32_t scalar;
    } deep[] = {
        {NESTED, 2048, SYNHULL_F64}, {NESTED, 40000, SYNHULL_F64},    {SHUFFLED_RING, 20000, SYNHULL_I32},
        {SPIRAL, 20000, SYNHULL_F32}, {HUGE_DISC, 20000, SYNHULL_I64}, {WIDE_GRID, 3000, SYNHULL_F64},
        {WIDE_POLYGON, 3000, SYNHULL_F64},
    };
    stack = fence(STACK);
    shrink_default_stacks();
    visit_small_tasks(on_a_small_stack);
    visit_tied_tasks(on_a_small_stack);
    visit_threaded_tasks(on_a_small_stack);
    for (size_t at = 0; at < COUNT(deep); at++) {
        input input = make_input(deep[at].shape, deep[at].count, (layout){deep[at].scalar, PACKED_RECORDS, true});
        visit_tasks(&input, on_a_small_stack);
        free_input(&input);
    }
    if (count > 1) printf("%s, %s: %zu bytes (%s)\n", arguments[0], synhull_simd_level(), peak, deepest_task);
}
