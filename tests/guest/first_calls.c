/* The process's first call asks what the CPU can do. A fork may come at any instruction of it, and the child, in
 * which that call never ends, must be able to make its own. */
#include "guest.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TRAP_FLAG = 0x100, SECONDS_TO_HANG = 60 };

static volatile sig_atomic_t forks;

static void call(void) {
    static const double xy[] = {0, 0, 4, 0, 2, 1, 4, 3, 0, 5};
    size_t corners[5], count;
    REQUIRE(synhull_hull_xy(xy, 5, corners, 5, &count) == SYNHULL_OK && count == 4);
}

static void call_in_a_child(int signal) {
    int status;
    const pid_t child = fork();
    if (child == 0) {
        alarm(SECONDS_TO_HANG);
        call();
        _exit(0);
    }
    REQUIRE(signal == SIGTRAP && child > 0 && waitpid(child, &status, 0) == child && status == 0);
    forks++;
}

/* While the flag is set, the processor traps after each instruction. The stack moves past the red zone. */
static void flip_trap_flag(void) {
    __asm__ volatile("sub $128, %%rsp; pushfq; xorq %0, (%%rsp); popfq; add $128, %%rsp" : : "i"(TRAP_FLAG) : "cc", "memory");
}

int main(void) {
    REQUIRE(signal(SIGTRAP, call_in_a_child) != SIG_ERR);
    flip_trap_flag();
    call();
    flip_trap_flag();
    REQUIRE(forks > 100);
}
