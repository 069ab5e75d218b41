/* The host's floating-point settings change no answer, and are left as found. */
#include "guest.h"

#include <fenv.h>

/* What fenv.h leaves out, or cannot say alike on every system. */
#if defined __x86_64__ || defined __i386__

/* Without the x87's note of its last instruction, which any function may change. */
typedef struct {
    uint32_t sse;
    uint16_t x87_controls, x87_flags;
} state;

static state read_state(void) {
    state now;
    __asm__ volatile("stmxcsr %0; fnstcw %1; fnstsw %2" : "=m"(now.sse), "=m"(now.x87_controls), "=m"(now.x87_flags));
    now.x87_flags &= 0xff;
    return now;
}

static void edit_controls(uint32_t sse_off, uint32_t sse_on, uint16_t x87_off) {
    state now = read_state();
    now.sse = (now.sse & ~sse_off) | sse_on;
    now.x87_controls &= ~x87_off;
    __asm__ volatile("ldmxcsr %0; fldcw %1" : : "m"(now.sse), "m"(now.x87_controls));
}

/* As -ffast-math does, with the x87 cut to single precision, as Direct3D leaves it. */
static void cut_corners(void) { edit_controls(0, 0x8040, 0x300); }
static void trap_everything(void) { edit_controls(0x1f80, 0, 0x3f); }

static void reset(void) {
    const uint32_t sse = 0x1f80;
    __asm__ volatile("fninit; ldmxcsr %0" : : "m"(sse));
}

#else
typedef fenv_t state;

static state read_state(void) {
    state now;
    memset(&now, 0, sizeof now);
    fegetenv(&now);
    return now;
}

static void cut_corners(void) {
#ifdef __aarch64__
    __asm__ volatile("msr fpcr, %0" : : "r"(UINT64_C(1) << 24));
#endif
}

/* Most ARM processors cannot. */
static void trap_everything(void) {
#ifdef __GLIBC__
    feenableexcept(FE_ALL_EXCEPT);
#endif
}

static void reset(void) { fesetenv(FE_DFL_ENV); }
#endif

static void round_upward(void) { fesetround(FE_UPWARD); }
static void round_downward(void) { fesetround(FE_DOWNWARD); }
static void round_toward_zero(void) { fesetround(FE_TOWARDZERO); }
static void raise_a_flag(void) { feraiseexcept(FE_DIVBYZERO); }

static void under_each_setting(const task *task) {
    static void (*const settings[])(void) = {
        cut_corners, round_upward, round_downward, round_toward_zero, raise_a_flag, reset, trap_everything,
    };
    if (is_slow(task, 400)) return;
    reset();
    const uint64_t right = perform(task).digest;
    for (size_t at = 0; at < COUNT(settings); at++) {
        settings[at]();
        const state before = read_state();
        const uint64_t digest = perform(task).digest;
        const state after = read_state();
        reset();
        REQUIRE(digest == right);
        REQUIRE(memcmp(&before, &after, sizeof before) == 0);
    }
}

int main(void) {
    visit_small_tasks(under_each_setting);
    visit_tied_tasks(under_each_setting);
    visit_threaded_tasks(under_each_setting);
}
