/* Finds the hull and the front of a million points, and draws them. Usage: demo PICTURE.svg */
#define _POSIX_C_SOURCE 199309L
#include <synhull.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { COUNT = 1000000, DRAWN = 1500 };

typedef synhull_status solver(const double *, size_t, size_t *, size_t, size_t *);

static double xy[2 * COUNT];
static size_t indices[COUNT];

static double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* A blob with five lobes, so that the hull and the front differ. */
static void generate(void) {
    for (size_t at = 0; at < COUNT; at++) {
        double angle = 6.283185307179586 * rand() / RAND_MAX;
        double radius = sqrt((double)rand() / RAND_MAX) * (1 + 0.22 * cos(5 * angle - 0.9));
        xy[2 * at] = 1.5 * radius * cos(angle);
        xy[2 * at + 1] = radius * sin(angle);
    }
}

static void draw_point(FILE *picture, const char *format, size_t at) {
    fprintf(picture, format, 320 + 160 * xy[2 * at], 220 - 160 * xy[2 * at + 1]);
}

static size_t solve(const char *name, solver *find) {
    size_t length;
    double start = milliseconds();
    if (find(xy, COUNT, indices, COUNT, &length) != SYNHULL_OK) {
        fprintf(stderr, "%s\n", synhull_last_error());
        exit(EXIT_FAILURE);
    }
    printf("%-5s of %d points: %4zu points in %.2f ms\n", name, COUNT, length, milliseconds() - start);
    return length;
}

int main(int argc, char **argv) {
    FILE *picture = argc == 2 ? fopen(argv[1], "w") : NULL;
    if (!picture) {
        fputs("usage: demo PICTURE.svg, at a path that can be written\n", stderr);
        return EXIT_FAILURE;
    }
    generate();
    printf("synhull %s, %s\n", synhull_version(), synhull_simd_level());
    fputs("<svg xmlns='http://www.w3.org/2000/svg' width='640' height='440' stroke-linecap='round' "
          "font-family='sans-serif' font-size='15'>\n<rect width='640' height='440' fill='white'/>\n"
          "<text x='20' y='30' fill='#0b6fa4'>convex hull</text>\n"
          "<text x='620' y='30' fill='#d9622b' text-anchor='end'>Pareto front</text>\n"
          "<path stroke='#9aa5ad' stroke-width='2.5' d='", picture);
    for (size_t at = 0; at < DRAWN; at++) draw_point(picture, "M%.0f %.0fh.1", at);

    fputs("'/>\n<polygon fill='none' stroke='#0b6fa4' stroke-width='2' points='", picture);
    for (size_t at = 0, length = solve("hull", synhull_hull_xy); at < length; at++)
        draw_point(picture, "%.1f,%.1f ", indices[at]);

    fputs("'/>\n<path stroke='#d9622b' stroke-width='5' d='", picture);
    for (size_t at = 0, length = solve("front", synhull_maxima_xy); at < length; at++)
        draw_point(picture, "M%.1f %.1fh.1", indices[at]);

    fputs("'/>\n</svg>\n", picture);
    printf("wrote %s\n", argv[1]);
    return fclose(picture) ? EXIT_FAILURE : EXIT_SUCCESS;
}
