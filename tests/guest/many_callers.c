/* Many threads call at once, each with its own last error, while the process forks. */
#include "guest.h"

#include <pthread.h>
#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

enum { CALLERS = 6, PROBES = 2000, MEMBERS = 50, SECONDS_TO_HANG = 120 };

static const task *shared_task;
static uint64_t right;

/* macOS has no barriers. */
static void meet(void) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static pthread_cond_t all_here = PTHREAD_COND_INITIALIZER;
    static long arrivals;
    pthread_mutex_lock(&lock);
    const long last = (arrivals++ / (CALLERS + 1) + 1) * (CALLERS + 1);
    if (arrivals == last) pthread_cond_broadcast(&all_here);
    while (arrivals < last) pthread_cond_wait(&all_here, &lock);
    pthread_mutex_unlock(&lock);
}

/* The first errors of the process race to make its keys. */
static void keep_own_error(uint32_t caller) {
    const synhull_options options = {.size = sizeof options, .method = 100 + caller};
    const synhull_points none = {0};
    char words[16];
    size_t length;
    snprintf(words, sizeof words, "method %u", options.method);
    meet();
    REQUIRE(*synhull_last_error() == '\0');
    REQUIRE(synhull_hull(&none, &options, NULL, 0, &length) == SYNHULL_ERROR_ARGUMENT);
    const char *message = synhull_last_error();
    meet();
    REQUIRE(synhull_hull(&none, NULL, NULL, 0, &length) == SYNHULL_OK);
    REQUIRE(message == synhull_last_error() && strstr(message, words));
}

static synhull_live_hull *shared_hull;
static synhull_live_front *shared_front;
static input probes;

typedef struct {
    uint8_t locations[PROBES];
    double distances[PROBES], gains[PROBES], equations[MEMBERS][3], radius;
    double signed_distances[PROBES], nearest[PROBES][2], overlap[MEMBERS][2];
    size_t edges, corners;
} answers;

static answers right_answers;

static void ask(answers *found) {
    const synhull_points *points = &probes.all.points;
    const synhull_column column = {SYNHULL_CIRCLE_RADIUS, &found->radius};
    const double origin[] = {0, 0};
    REQUIRE(synhull_live_hull_locate(shared_hull, points, found->locations) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_distances(shared_hull, points, found->distances) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_equations(shared_hull, *found->equations, MEMBERS, &found->edges) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_nearest(shared_hull, points, found->signed_distances, *found->nearest) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_intersection(shared_hull, shared_hull, *found->overlap, MEMBERS, &found->corners) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_measure_columns(shared_hull, &column, 1) == SYNHULL_OK);
    REQUIRE(synhull_live_front_gains(shared_front, points, origin, found->gains) == SYNHULL_OK);
}

static void query_shared_objects(void) {
    answers *found = calloc(1, sizeof *found);
    REQUIRE(found);
    meet();
    ask(found);
    REQUIRE(memcmp(found, &right_answers, sizeof *found) == 0);
    free(found);
}

static void build_shared_objects(void) {
    probes = make_input(DISC, PROBES, (layout){SYNHULL_F64, INTERLEAVED, true});
    const synhull_points some = slice(probes.all.points, 0, MEMBERS);
    REQUIRE(synhull_live_hull_new(SYNHULL_F64, NULL, &shared_hull) == SYNHULL_OK);
    REQUIRE(synhull_live_hull_add(shared_hull, &some) == SYNHULL_OK);
    REQUIRE(synhull_live_front_new(SYNHULL_F64, NULL, &shared_front) == SYNHULL_OK);
    REQUIRE(synhull_live_front_add(shared_front, &some) == SYNHULL_OK);
    ask(&right_answers);
}

static void repeat_shared_task(void) {
    describe(shared_task);
    REQUIRE(perform(shared_task).digest == right);
}

static void *call(void *caller) {
    keep_own_error((uint32_t)(uintptr_t)caller);
    query_shared_objects();
    for (meet(); shared_task; meet()) {
        repeat_shared_task();
        meet();
    }
    return NULL;
}

static void on_all_threads_and_in_a_child(const task *task) {
    shared_task = task;
    right = perform(task).digest;
    meet();
#ifndef _WIN32
    int status;
    const pid_t child = fork();
    if (child == 0) {
        alarm(SECONDS_TO_HANG);
        /* qemu 7 dies if the child of a process with threads starts one. */
        if (task->options.threads && getenv("GUEST_STRIDE")) _exit(0);
        repeat_shared_task();
        _exit(0);
    }
    REQUIRE(child > 0 && waitpid(child, &status, 0) == child && status == 0);
#endif
    meet();
}

int main(void) {
    static const shape shapes[] = {SPIRAL, SHUFFLED_RING, WITH_NAN, WIDE_GRID};
    pthread_t callers[CALLERS];
    for (uintptr_t at = 0; at < CALLERS; at++) REQUIRE(pthread_create(&callers[at], NULL, call, (void *)at) == 0);
    keep_own_error(CALLERS);
    build_shared_objects();
    query_shared_objects();
    for (size_t at = 0; at < COUNT(shapes); at++) {
        if (!takes_next_input()) continue;
        input input = make_input(shapes[at], 2500, (layout){SYNHULL_F64, COLUMNS, true});
        visit_tasks(&input, on_all_threads_and_in_a_child);
        free_input(&input);
    }
    visit_threaded_tasks(on_all_threads_and_in_a_child);
    shared_task = NULL;
    meet();
    for (size_t at = 0; at < CALLERS; at++) REQUIRE(pthread_join(callers[at], NULL) == 0);
}
