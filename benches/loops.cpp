// Loops that would be too slow to drive from Python. Each returns seconds.

#include "stopwatch.hpp"

#include <synhull.h>

#include <cstdint>
#include <cstdlib>
#include <random>
#include <vector>

extern "C" {

// Calls synhull_hull_xy or synhull_maxima_xy once for each set, and lists the results as a batch would.
double time_calling_singly(decltype(synhull_hull_xy) *solve, const double *xy, const size_t *offsets, size_t sets,
                           size_t *indices, size_t *ends) {
    const double seconds = seconds_for([&] {
        for (size_t set = 0; set < sets; set++) {
            const size_t count = offsets[set + 1] - offsets[set];
            if (solve(xy + 2 * offsets[set], count, indices + ends[set], count, ends + set + 1) != SYNHULL_OK) std::abort();
            ends[set + 1] += ends[set];
        }
    });
    for (size_t set = 0; set < sets; set++)
        for (size_t at = ends[set]; at < ends[set + 1]; at++) indices[at] += offsets[set];
    return seconds;
}

double time_adding_singly(synhull_live_hull *hull, const double *xy, size_t count) {
    return seconds_for([&] {
        for (size_t at = 0; at < count; at++)
            if (synhull_live_hull_add_point(hull, xy + 2 * at, nullptr) != SYNHULL_OK) std::abort();
    });
}

// Only the adding is timed. The outermost points of each chunk are then located in the hull, so that a
// lost vertex gives a negative time.
double time_streaming_a_disk(synhull_live_hull *hull, size_t chunk_size, size_t chunks) {
    std::mt19937_64 random;
    std::vector<double> xy(2 * chunk_size);
    const synhull_points chunk = {xy.data(), xy.data() + 1, chunk_size, 16, 16, SYNHULL_F64};
    double seconds = 0;
    for (size_t number = 0; number < chunks; number++) {
        std::vector<double> rim;
        for (size_t filled = 0; filled < xy.size();) {
            const std::uint64_t bits = random();
            const double x = std::int32_t(bits) * 0x1p-31, y = std::int32_t(bits >> 32) * 0x1p-31;
            xy[filled] = x, xy[filled + 1] = y;
            filled += x * x + y * y < 1 ? 2 : 0;
            if (x * x + y * y < 1 && x * x + y * y > 0.999) rim.insert(rim.end(), {x, y});
        }
        seconds += seconds_for([&] {
            if (synhull_live_hull_add(hull, &chunk) != SYNHULL_OK) std::abort();
        });
        const synhull_points outermost = {rim.data(), rim.data() + 1, rim.size() / 2, 16, 16, SYNHULL_F64};
        std::vector<std::uint8_t> locations(outermost.count);
        synhull_live_hull_locate(hull, &outermost, locations.data());
        for (auto location : locations)
            if (location == SYNHULL_OUTSIDE) return -1;
    }
    return seconds;
}
}
