/* No thread starts unless asked for, none is left, and one that cannot start costs only time. */
#include "guest.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>

static long attempts, running, most_running, allowed = LONG_MAX;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *), void *argument) {
    __typeof__(pthread_create) *create = dlsym(RTLD_NEXT, "pthread_create");
    sigset_t inherited;
    REQUIRE(pthread_sigmask(SIG_BLOCK, NULL, &inherited) == 0 && sigismember(&inherited, SIGINT));
    if (attempts++ >= allowed) return EAGAIN;
    if (++running > most_running) most_running = running;
    return create(thread, attributes, body, argument);
}

int pthread_join(pthread_t thread, void **result) {
    __typeof__(pthread_join) *join = dlsym(RTLD_NEXT, "pthread_join");
    running--;
    return join(thread, result);
}

static uint64_t with_threads(task task, uint32_t threads) {
    sigset_t blocked;
    task.options.threads = threads;
    attempts = most_running = 0;
    const uint64_t digest = perform(&task).digest;
    REQUIRE(running == 0 && (threads > 1 ? most_running < threads : attempts == 0));
    REQUIRE(pthread_sigmask(SIG_BLOCK, NULL, &blocked) == 0);
    REQUIRE(!sigismember(&blocked, SIGINT) && sigismember(&blocked, SIGUSR1));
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
    sigset_t blocked;
    REQUIRE(sigemptyset(&blocked) == 0 && sigaddset(&blocked, SIGUSR1) == 0);
    REQUIRE(pthread_sigmask(SIG_SETMASK, &blocked, NULL) == 0);
    visit_small_tasks(small);
    visit_threaded_tasks(large);
}
