#include <libqhull_r/qhull_ra.h>

#include "sample.hpp"

using Point = std::pair<double, double>;

int main() {
    unsigned other_orders = 0, other_copies = 0;
    for (unsigned seed = 0; seed < samples; seed++) {
        auto points = sample<Point>(seed);
        double *xy = &points[0].first;
        const int count = points.size();
        qhT state, *qh = &state;
        vertexT *vertex;
        char command[] = "qhull";
        synhull::indices before(count), after(count);
        size_t found = 0, *corners = after.data(), length;
        qh_zero(qh, stderr);

        if (qh_new_qhull(qh, 2, count, xy, False, command, NULL, stderr) != 0) return 1;
        FORALLvertices before[found++] = qh_pointid(qh, vertex->point);
        qh_freeqhull(qh, qh_ALL);
        /* becomes */
        if (synhull_hull_xy(xy, count, corners, count, &length) != SYNHULL_OK) return 1;

        before.resize(found), after.resize(length);
        const auto theirs = pick(points, before), ours = pick(points, after);
        CHECK(std::is_permutation(theirs.begin(), theirs.end(), ours.begin(), ours.end()));
        other_orders += !same_ring(theirs, ours) && !same_ring({theirs.rbegin(), theirs.rend()}, ours);
        other_copies += !std::is_permutation(before.begin(), before.end(), after.begin());
    }
    CHECK(other_orders > 0 && other_copies > 0);
}
