/* Loads and unloads the library at the path given, more often than a process has pthread keys. */
#include "guest.h"

#include <dlfcn.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>

#define LOADED(name) ((__typeof__(name) *)dlsym(library, #name))

static const char *path;
static void *library;
static __typeof__(synhull_hull_xy) *hull;
static __typeof__(synhull_last_error) *last_error;
static const double xy[] = {0, 0, 4, 0, 1, 1, 0, 4, NAN, 0};

static void load(void) {
    REQUIRE((library = dlopen(path, RTLD_LAZY)));
    REQUIRE((hull = LOADED(synhull_hull_xy)) && (last_error = LOADED(synhull_last_error)));
}

static void unload(void) { REQUIRE(dlclose(library) == 0 && !dlopen(path, RTLD_LAZY | RTLD_NOLOAD)); }

static void fail_with(const char *words) {
    size_t indices[5], length;
    REQUIRE(hull(xy, 5, indices, 5, &length) == SYNHULL_ERROR_COORDINATE && strstr(last_error(), words));
}

static void one_round(void) {
    size_t indices[4], length;
    load();
    REQUIRE(*last_error() == '\0');
    REQUIRE(hull(xy, 4, indices, 4, &length) == SYNHULL_OK && length == 3 && indices[2] == 3);
    fail_with("4");
    unload();
}

static void *first_error_without_memory(void *unused) {
    const long refused = refused_allocations();
    ration_heap(0, LONG_MAX);
    fail_with("unusable coordinate");
    ration_heap(0, 0);
    REQUIRE(refused_allocations() > refused);
    fail_with("4");
    return unused;
}

/* When this thread ends, nothing may call into the library that has gone. */
static void *outlive_the_library(void *unused) {
    fail_with("4");
    unload();
    return unused;
}

static void error_without_keys(void) {
    pthread_key_t keys[PTHREAD_KEYS_MAX];
    size_t taken = 0;
    load();
    while (taken < COUNT(keys) && pthread_key_create(&keys[taken], NULL) == 0) taken++;
    fail_with("");
    REQUIRE(*last_error() == '\0');
    while (taken) pthread_key_delete(keys[--taken]);
    fail_with("4");
    unload();
}

static void on_a_new_thread(void *(*body)(void *)) {
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, body, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

int main(int count, char **arguments) {
    REQUIRE(count == 2);
    path = arguments[1];
    load();
    first_error_without_memory(NULL);
    on_a_new_thread(first_error_without_memory);
    on_a_new_thread(outlive_the_library);
    error_without_keys();

    /* The loader's own tables take a few rounds to settle. */
    for (int round = 0; round < 8; round++) one_round();
    const long blocks = blocks_in_use();
    for (int round = 0; round < PTHREAD_KEYS_MAX + 100; round++) one_round();
    REQUIRE(blocks_in_use() == blocks);
}
