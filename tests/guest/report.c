/* Says what was being done when a test failed. */
#include "guest.h"

#include <signal.h>
#include <unistd.h>

_Thread_local char context[160];

void fail(const char *what, const char *file, int line) {
    fprintf(stderr, "%s:%d: %s (%s)\n", file, line, what, context);
    fflush(stderr);
    _exit(1);
}

static void report_signal(int number) { fail("a fatal signal", "signal", number); }

__attribute__((constructor)) static void catch_fatal_signals(void) {
    const int fatal[] = {SIGSEGV, SIGILL, SIGFPE, SIGABRT};
    for (size_t at = 0; at < COUNT(fatal); at++) signal(fatal[at], report_signal);
}
