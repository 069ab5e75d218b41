/* The host's floating-point settings change no answer, and are left as found. Linked with -ffast-math. */
#include "guest.h"

#include <fenv.h>
#include <float.h>

static fenv_t settings[7];

static bool flushes_to_zero(void) {
    volatile double least = DBL_MIN, half = least / 2;
    return half == 0;
}

static void prepare_settings(void) {
    static const int roundings[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    fenv_t *next = settings;
    REQUIRE(flushes_to_zero());
    fegetenv(next++);
    for (size_t at = 0; at < COUNT(roundings); at++) {
        REQUIRE(fesetenv(FE_DFL_ENV) == 0 && fesetround(roundings[at]) == 0);
        fegetenv(next++);
    }
    REQUIRE(fesetenv(FE_DFL_ENV) == 0 && feraiseexcept(FE_DIVBYZERO) == 0);
    fegetenv(next++);
    REQUIRE(fesetenv(FE_DFL_ENV) == 0);
    fegetenv(next++);
    /* Most ARM processors cannot trap. */
    feenableexcept(FE_ALL_EXCEPT);
    fegetenv(next++);
    REQUIRE(next == settings + COUNT(settings) && fesetenv(FE_DFL_ENV) == 0 && !flushes_to_zero());
}

static void under_each_setting(const task *task) {
    if (is_slow(task, 400)) return;
    const uint64_t right = perform(task).digest;
    for (size_t at = 0; at < COUNT(settings); at++) {
        fenv_t before, after;
        fesetenv(&settings[at]);
        fegetenv(&before);
        const uint64_t digest = perform(task).digest;
        fegetenv(&after);
        fesetenv(FE_DFL_ENV);
        REQUIRE(digest == right);
        REQUIRE(memcmp(&before, &after, sizeof before) == 0);
    }
}

int main(void) {
    prepare_settings();
    visit_small_tasks(under_each_setting);
    visit_tied_tasks(under_each_setting);
    visit_threaded_tasks(under_each_setting);
}
