// The C and C++ peers. Each time_* function converts the sets to the peer's own types, and returns the
// seconds that it then takes to solve them all.

#include "stopwatch.hpp"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/ch_graham_andrew.h>
#include <CGAL/convex_hull_2.h>
#include <boost/geometry.hpp>
#include <geos_c.h>
#include <libqhull_r/qhull_ra.h>
#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace {

using Xy = std::array<double, 2>;
using CgalPoints = std::vector<CGAL::Epick::Point_2>;

volatile std::uint64_t sink;

template <class Container>
Container converted(const Xy *first, const Xy *last) {
    Container points;
    std::for_each(first, last, [&](Xy point) { points.push_back({point[0], point[1]}); });
    return points;
}

template <class Prepare, class Solve>
double time_sets(const Xy *xy, const size_t *offsets, size_t count, Prepare prepare, Solve solve) {
    std::vector<decltype(prepare(xy, xy))> sets;
    for (size_t set = 0; set < count; set++) sets.push_back(prepare(xy + offsets[set], xy + offsets[set + 1]));
    return seconds_for([&] { std::for_each(sets.begin(), sets.end(), solve); });
}

std::vector<Xy> &reduce_to_front(std::vector<Xy> &points) {
    std::sort(points.begin(), points.end(), [](Xy a, Xy b) { return a[0] != b[0] ? a[0] > b[0] : a[1] > b[1]; });
    points.erase(std::unique(points.begin(), points.end(), [](Xy kept, Xy next) { return next[1] <= kept[1]; }),
                 points.end());
    return points;
}

using Line = std::uint64_t __attribute__((vector_size(64), aligned(8), may_alias));

// Reads so many parts side by side, and asks for the lines that lie `Ahead` unless that is 0.
template <size_t Streams, size_t Ahead>
double time_streams(const Line *first, size_t lines) {
    return seconds_for([=] {
        Line folded = {};
        for (size_t at = 0; at < lines / Streams; at++)
            for (size_t stream = 0; stream < Streams; stream++) {
                const Line *line = first + stream * (lines / Streams) + at;
                if (Ahead > 0) __builtin_prefetch(line + Ahead);
                folded |= *line;
            }
        for (int word = 0; word < 8; word++) sink = folded[word];
    });
}

struct Geos {
    GEOSContextHandle_t context = GEOS_init_r();

    GEOSCoordSequence *coordinates(const Xy *first, const Xy *last) const {
        return GEOSCoordSeq_copyFromBuffer_r(context, first->data(), unsigned(last - first), 0, 0);
    }
};

}  // namespace

extern "C" {

const char *peer_versions() {
    static const auto text = std::string("CGAL " CGAL_VERSION_STR ", GEOS " GEOS_VERSION ", Boost.Geometry ") +
                             "1." + std::to_string(BOOST_VERSION / 100 % 1000) + ", OpenCV " CV_VERSION ", Qhull " +
                             std::string(qh_version).substr(0, 6);
    return text.c_str();
}

// The best of several ways to load every byte once, since processors differ in which they prefer.
double time_read(const Xy *xy, const size_t *offsets, size_t count) {
    const size_t lines = offsets[count] * sizeof(Xy) / sizeof(Line);
    const auto *first = reinterpret_cast<const Line *>(xy);
    return std::min({time_streams<1, 0>(first, lines), time_streams<1, 128>(first, lines),
                     time_streams<2, 0>(first, lines), time_streams<4, 0>(first, lines),
                     time_streams<4, 32>(first, lines)});
}

double time_cgal(const Xy *xy, const size_t *offsets, size_t count) {
    CgalPoints hull;
    return time_sets(xy, offsets, count, converted<CgalPoints>, [&](CgalPoints &points) {
        hull.clear();
        CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
    });
}

double time_cgal_andrew(const Xy *xy, const size_t *offsets, size_t count) {
    CgalPoints hull;
    return time_sets(xy, offsets, count, converted<CgalPoints>, [&](CgalPoints &points) {
        hull.clear();
        CGAL::ch_graham_andrew(points.begin(), points.end(), std::back_inserter(hull));
    });
}

double time_boost(const Xy *xy, const size_t *offsets, size_t count) {
    namespace model = boost::geometry::model;
    using Point = model::point<double, 2, boost::geometry::cs::cartesian>;
    model::ring<Point> hull;
    return time_sets(xy, offsets, count, converted<model::multi_point<Point>>, [&](auto &points) {
        hull.clear();
        boost::geometry::convex_hull(points, hull);
    });
}

double time_opencv(const Xy *xy, const size_t *offsets, size_t count) {
    std::vector<int> hull;
    const auto as_floats = [](const Xy *first, const Xy *last) {
        const auto points = converted<std::vector<cv::Point2d>>(first, last);
        return std::vector<cv::Point2f>(points.begin(), points.end());
    };
    return time_sets(xy, offsets, count, as_floats, [&](auto &points) { cv::convexHull(points, hull); });
}

// The benchmark runs each peer in a process of its own, so the geometries are not freed.
double time_geos(const Xy *xy, const size_t *offsets, size_t count) {
    const Geos geos;
    const auto as_line = [&](const Xy *first, const Xy *last) {
        return GEOSGeom_createLineString_r(geos.context, geos.coordinates(first, last));
    };
    return time_sets(xy, offsets, count, as_line, [&](GEOSGeometry *line) {
        GEOSGeom_destroy_r(geos.context, GEOSConvexHull_r(geos.context, line));
    });
}

// Negative if Qhull refuses every set, as it does flat ones.
double time_qhull(const Xy *xy, const size_t *offsets, size_t count) {
    FILE *nowhere = fopen("/dev/null", "w");
    bool any_solved = false;
    const double seconds = time_sets(xy, offsets, count, converted<std::vector<Xy>>, [&](auto &points) {
        char command[] = "qhull";
        int leaked[2];
        qhT state;
        qh_zero(&state, nowhere);
        any_solved |= !qh_new_qhull(&state, 2, int(points.size()), points[0].data(), False, command, nullptr, nowhere);
        qh_freeqhull(&state, !qh_ALL);
        qh_memfreeshort(&state, &leaked[0], &leaked[1]);
    });
    return any_solved ? seconds : -1;
}

double time_sort_and_sweep(const Xy *xy, const size_t *offsets, size_t count) {
    return time_sets(xy, offsets, count, converted<std::vector<Xy>>, reduce_to_front);
}

// `ring` is closed. Making the query points, and preparing the polygon, are not timed.
double time_geos_covers(const Xy *ring, size_t corners, const Xy *queries, size_t count, bool *covered) {
    const Geos geos;
    auto *shell = GEOSGeom_createLinearRing_r(geos.context, geos.coordinates(ring, ring + corners));
    auto *polygon = GEOSPrepare_r(geos.context, GEOSGeom_createPolygon_r(geos.context, shell, nullptr, 0));
    std::vector<GEOSGeometry *> points;
    for (size_t at = 0; at < count; at++) points.push_back(GEOSGeom_createPointFromXY_r(geos.context, queries[at][0], queries[at][1]));
    const auto ask = [&] {
        for (size_t at = 0; at < count; at++) covered[at] = GEOSPreparedIntersects_r(geos.context, polygon, points[at]);
    };
    ask();
    return seconds_for(ask);
}

// The right answers, as coordinates in synhull's order. Each returns how many points it wrote.
size_t exact_hull(const Xy *xy, const size_t *offsets, size_t count, Xy *out) {
    size_t written = 0;
    time_sets(xy, offsets, count, converted<CgalPoints>, [&](CgalPoints &points) {
        CgalPoints hull;
        CGAL::ch_graham_andrew(points.begin(), points.end(), std::back_inserter(hull));
        for (const auto &corner : hull) out[written++] = {corner.x(), corner.y()};
    });
    return written;
}

size_t exact_maxima(const Xy *xy, const size_t *offsets, size_t count, Xy *out) {
    Xy *end = out;
    time_sets(xy, offsets, count, converted<std::vector<Xy>>, [&](std::vector<Xy> &points) {
        reduce_to_front(points);
        end = std::reverse_copy(points.begin(), points.end(), end);
    });
    return size_t(end - out);
}
}
