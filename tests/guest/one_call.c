/* A program that wants only a hull must not link the rest of the library. The makefile weighs it. */
#include <synhull.h>

int main(void) {
    const double xy[] = {0, 0, 4, 0, 2, 1, 4, 3, 0, 5};
    size_t corners[5], count;
    return synhull_hull_xy(xy, 5, corners, 5, &count) != SYNHULL_OK || count != 4;
}
