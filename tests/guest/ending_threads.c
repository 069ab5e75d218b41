/* A host's thread may be cancelled during a call, and may ask for its last error while it ends. */
#include "guest.h"

#include <math.h>
#include <pthread.h>

static bool has_finished;

static void *call_while_cancelled(void *given) {
    const input *made = given;
    const synhull_options options = {.size = sizeof options, .threads = 2};
    size_t length, *indices = malloc(made->all.points.count * sizeof *indices);
    REQUIRE(indices && pthread_cancel(pthread_self()) == 0);
    has_finished = synhull_hull(&made->all.points, &options, indices, made->all.points.count, &length) == SYNHULL_OK;
    free(indices);
    pthread_testcancel();
    return NULL;
}

static void cancellation_waits_for_the_call(void) {
    input made = make_input(RING, 1 << 20, (layout){.scalar = SYNHULL_F64});
    pthread_t thread;
    void *outcome;
    REQUIRE(pthread_create(&thread, NULL, call_while_cancelled, &made) == 0 && pthread_join(thread, &outcome) == 0);
    REQUIRE(has_finished && outcome == PTHREAD_CANCELED);
    free_input(&made);
}

static pthread_key_t host_key;
static char message[256];
static int readings;

static void fail_a_call(void) {
    const double xy[] = {0, 0, NAN, 0};
    size_t indices[2], length;
    REQUIRE(synhull_hull_xy(xy, 2, indices, 2, &length) == SYNHULL_ERROR_COORDINATE);
}

static void read_last_error(void *unused) {
    /* If the text has been freed, this takes its place. */
    char *volatile reuse = memset(malloc(sizeof message), 'x', sizeof message - 1);
    reuse[sizeof message - 1] = '\0';
    REQUIRE(*synhull_last_error() == '\0' || strcmp(synhull_last_error(), message) == 0);
    fail_a_call();
    REQUIRE(strcmp(synhull_last_error(), message) == 0);
    free(reuse);
    readings += unused != NULL;
}

static void *fail_and_end(void *unused) {
    fail_a_call();
    strcpy(message, synhull_last_error());
    REQUIRE(*message && pthread_setspecific(host_key, message) == 0);
    return unused;
}

/* Destructors run in the order of their keys. This puts the host's between the library's two. */
static void a_destructor_may_read_the_last_error(void) {
    pthread_key_t gap;
    pthread_t thread;
    REQUIRE(pthread_key_create(&gap, NULL) == 0 && pthread_key_create(&host_key, read_last_error) == 0);
    REQUIRE(pthread_key_delete(gap) == 0);
    REQUIRE(pthread_create(&thread, NULL, fail_and_end, NULL) == 0 && pthread_join(thread, NULL) == 0);
    REQUIRE(readings == 1);
}

int main(void) {
    a_destructor_may_read_the_last_error();
    cancellation_waits_for_the_call();
}
