/* Runs the suite as a program of its own, against an installed library or under Valgrind. */
#include "suite.h"

int main(void) { return run_c_suite() != 0; }
