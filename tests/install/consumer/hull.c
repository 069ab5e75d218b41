#include <stdio.h>
#include <synhull.h>

int main(void) {
    const double xy[] = {0, 0, 4, 0, 1, 1, 0, 3};
    size_t corners[4], length, i;
    if (synhull_hull_xy(xy, 4, corners, 4, &length) != SYNHULL_OK) return 1;
    for (i = 0; i < length; i++) printf(i ? " %lu" : "%lu", (unsigned long)corners[i]);
    return 0;
}
