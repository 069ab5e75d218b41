/* No thread starts unless asked for, none is left, and one that cannot start costs only time. */
#include "guest.h"

#include <limits.h>

static long attempts, running, most_running, allowed = LONG_MAX;

static bool may_start(void) {
    if (attempts++ >= allowed) return false;
    if (++running > most_running) most_running = running;
    return true;
}

#ifdef _WIN32
#include <windows.h>

static HANDLE WINAPI create(SECURITY_ATTRIBUTES *security, SIZE_T stack, LPTHREAD_START_ROUTINE body, void *argument,
                            DWORD flags, DWORD *id) {
    __typeof__(create) *real = (__typeof__(real))system_function("kernel32", "CreateThread");
    return may_start() ? real(security, stack, body, argument, flags, id) : NULL;
}

static BOOL WINAPI close_ended(HANDLE thread) {
    __typeof__(close_ended) *real = (__typeof__(real))system_function("kernel32", "CloseHandle");
    REQUIRE(WaitForSingleObject(thread, 0) == WAIT_OBJECT_0);
    running--;
    return real(thread);
}

static void watch_threads(void) {
    redirect_import("CreateThread", (any_function *)create);
    redirect_import("CloseHandle", (any_function *)close_ended);
}

static bool signals_are_as_set(void) { return true; }

#else
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *), void *argument) {
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    sigset_t inherited;
    REQUIRE(pthread_sigmask(SIG_BLOCK, NULL, &inherited) == 0 && sigismember(&inherited, SIGINT));
    return may_start() ? create(thread, attributes, body, argument) : EAGAIN;
}

int pthread_join(pthread_t thread, void **result) {
    __typeof__(pthread_join) *join = dlsym(RTLD_NEXT, "pthread_join");
    running--;
    return join(thread, result);
}

static void watch_threads(void) {
    sigset_t blocked;
    REQUIRE(sigemptyset(&blocked) == 0 && sigaddset(&blocked, SIGUSR1) == 0);
    REQUIRE(pthread_sigmask(SIG_SETMASK, &blocked, NULL) == 0);
}

static bool signals_are_as_set(void) {
    sigset_t blocked;
    REQUIRE(pthread_sigmask(SIG_BLOCK, NULL, &blocked) == 0);
    return !sigismember(&blocked, SIGINT) && sigismember(&blocked, SIGUSR1);
}
#endif

static uint64_t with_threads(task task, uint32_t threads) {
    task.options.threads = threads;
    attempts = most_running = 0;
    const uint64_t digest = perform(&task).digest;
    REQUIRE(running == 0 && (threads > 1 ? most_running < (long)threads : attempts == 0));
    REQUIRE(signals_are_as_set());
    return digest;
}

static void small(const task *task) {
    REQUIRE(with_threads(*task, 0) == with_threads(*task, 8));
    REQUIRE(attempts == 0);
}

static void large(const task *task) {
    const uint64_t right = with_threads(*task, 0);
    for (uint32_t threads = 1; threads <= 3; threads++) REQUIRE(with_threads(*task, threads) == right);
    const long needed = attempts;
    REQUIRE(needed > 0);
    for (allowed = 0; allowed < needed; allowed++) REQUIRE(with_threads(*task, 3) == right);
    allowed = LONG_MAX;
}

int main(void) {
    watch_threads();
    visit_small_tasks(small);
    visit_tied_tasks(small);
    visit_threaded_tasks(large);
}
