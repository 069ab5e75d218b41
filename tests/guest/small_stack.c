/* Every task runs on a painted stack, which shows how deep it went. With an argument, prints the peak. */
#include "guest.h"

#include <pthread.h>
#include <unistd.h>

enum { PROMISED = 64 * 1024, PAINTED = PROMISED + 16 * 1024, PAINT = 0xa5 };

static size_t peak;
static char deepest_task[sizeof context];

/* Returns the lowest address that it painted. */
__attribute__((noinline)) static uintptr_t paint(void) {
    char below[PAINTED];
    memset(below, PAINT, sizeof below);
    volatile uintptr_t lowest = (uintptr_t)below;
    __asm__ volatile("" : : "r"(below) : "memory");
    return lowest;
}

static void *measure(void *task) {
    describe(task);
    const uintptr_t bottom = paint();
    perform(task);
    size_t depth = PAINTED;
    while (*(volatile char *)(bottom + PAINTED - depth) == (char)PAINT) depth--;
    if (depth > peak) {
        peak = depth;
        strcpy(deepest_task, context);
    }
    REQUIRE(peak > 0 && peak <= PROMISED);
    release_outputs();
    return NULL;
}

/* A new thread, whose first call also pays for what the system sets up lazily. */
static void on_a_small_stack(const task *task) {
    pthread_attr_t attributes;
    pthread_t thread;
    REQUIRE(pthread_attr_init(&attributes) == 0 && pthread_attr_setstacksize(&attributes, 4 * PROMISED) == 0);
    REQUIRE(pthread_create(&thread, &attributes, measure, (void *)task) == 0 && pthread_join(thread, NULL) == 0);
    pthread_attr_destroy(&attributes);
}

/* The library's own threads get the host's default, which may be as small. glibc keeps its records in the rest. */
static void shrink_default_stacks(void) {
#ifdef __GLIBC__
    const long least = sysconf(_SC_THREAD_STACK_MIN);
    pthread_attr_t attributes;
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstacksize(&attributes, least > PAINTED ? least : PAINTED) == 0);
    REQUIRE(pthread_setattr_default_np(&attributes) == 0);
#endif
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
    shrink_default_stacks();
    visit_small_tasks(on_a_small_stack);
    visit_tied_tasks(on_a_small_stack);
    visit_threaded_tasks(on_a_small_stack);
    for (size_t at = 0; at < COUNT(deep); at++) {
        if (!takes_next_input()) continue;
        input input = make_input(deep[at].shape, deep[at].count, (layout){deep[at].scalar, PACKED_RECORDS, true});
        visit_tasks(&input, on_a_small_stack);
        free_input(&input);
    }
    if (count > 1) printf("%s, %s: %zu bytes (%s)\n", arguments[0], synhull_simd_level(), peak, deepest_task);
}
