/* Loads and unloads the library at the path given, and sees that it gives back its memory and thread keys. */
#include "guest.h"

#include <limits.h>
#include <math.h>
#include <pthread.h>

#ifdef _WIN32
#include <windows.h>

/* Under MinGW, Rust's standard library keeps a key each time it is unloaded, and the C runtime frees a block that
 * it took before the heap could be watched. */
enum { KEYS = TLS_MINIMUM_AVAILABLE + 1024, ROUNDS = 100, KEYS_LOST = ROUNDS, UNSEEN_BLOCKS = ROUNDS };
typedef DWORD key;
static bool take_key(key *taken) { return (*taken = TlsAlloc()) != TLS_OUT_OF_INDEXES; }
static void give_back(key taken) { TlsFree(taken); }
static void *open_library(const char *path) { return LoadLibraryA(path); }
static bool close_library(void *library, const char *path) { return FreeLibrary(library) && !GetModuleHandleA(path); }
#define LOADED(name) ((__typeof__(name) *)(any_function *)GetProcAddress(library, #name))

#else
#include <dlfcn.h>

enum { KEYS = PTHREAD_KEYS_MAX, ROUNDS = KEYS + 100, KEYS_LOST = 0, UNSEEN_BLOCKS = 0 };
typedef pthread_key_t key;
static bool take_key(key *taken) { return pthread_key_create(taken, NULL) == 0; }
static void give_back(key taken) { pthread_key_delete(taken); }
static void *open_library(const char *path) { return dlopen(path, RTLD_LAZY); }
static bool close_library(void *library, const char *path) {
    return dlclose(library) == 0 && !dlopen(path, RTLD_LAZY | RTLD_NOLOAD);
}
#define LOADED(name) ((__typeof__(name) *)dlsym(library, #name))
#endif

static const char *path;
static void *library;
static __typeof__(synhull_hull_xy) *hull;
static __typeof__(synhull_last_error) *last_error;
static const double xy[] = {0, 0, 4, 0, 1, 1, 0, 4, NAN, 0};

static void load(void) {
    REQUIRE((library = open_library(path)));
    watch_heap();
    REQUIRE((hull = LOADED(synhull_hull_xy)) && (last_error = LOADED(synhull_last_error)));
}

static void unload(void) { REQUIRE(close_library(library, path)); }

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

/* Takes every key that is left for as long as `body` runs, and returns how many there were. */
static size_t without_keys(void (*body)(void)) {
    key keys[KEYS];
    size_t taken = 0;
    while (taken < COUNT(keys) && take_key(&keys[taken])) taken++;
    if (body) body();
    for (size_t at = 0; at < taken; at++) give_back(keys[at]);
    return taken;
}

static void fail_without_words(void) {
    fail_with("");
    REQUIRE(*last_error() == '\0');
}

static void error_without_keys(void) {
    load();
    without_keys(fail_without_words);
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
    /* A thread's message goes with it. */
    const long before_thread = blocks_in_use();
    on_a_new_thread(first_error_without_memory);
    REQUIRE(blocks_in_use() == before_thread);
    on_a_new_thread(outlive_the_library);
    error_without_keys();

    /* The loader's own tables take a few rounds to settle. */
    for (int round = 0; round < 8; round++) one_round();
    const long blocks = blocks_in_use();
    const size_t keys = without_keys(NULL);
    for (int round = 0; round < ROUNDS; round++) one_round();
    REQUIRE(blocks_in_use() + UNSEEN_BLOCKS == blocks);
    REQUIRE(without_keys(NULL) + KEYS_LOST >= keys);
}
