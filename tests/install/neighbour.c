#include <synhull.h>

int neighbour_catches_a_panic(void);

int main(void) {
    const double xy[] = {0, 0, 1, 1};
    size_t front[2], length;
    return !(neighbour_catches_a_panic() && synhull_maxima_xy(xy, 2, front, 2, &length) == SYNHULL_OK && front[0] == 1);
}
