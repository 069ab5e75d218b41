// Batches whose sets are given by labels.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <cmath>
#include <list>

using synhull::flags, synhull::indices, synhull::measure, synhull::points, synhull::status;

template <class T> using Pairs = std::vector<std::array<T, 2>>;
// Label 7 has a triangle with one corner twice, and label -3 a segment.
template <class T> static Pairs<T> sample() { return {{0, 0}, {9, 9}, {6, 0}, {9, 7}, {0, 3}, {6, 0}}; }
static const int labels[] = {7, -3, 7, -3, 7, 7};

template <class T> static void batches() {
    // The points are a temporary, which the groups must outlive.
    const auto sets = synhull::group(sample<T>(), labels).value();
    CHECK(sets.labels() == std::vector{-3, 7});
    CHECK(sets.rows() == indices{1, 3, 0, 2, 4, 5} && sets.offsets() == indices{0, 2, 6});
    const auto hulls = sets.hull_batch().value(), fronts = sets.maxima_batch(flags::keep_duplicates).value();
    CHECK(hulls.indices == indices{3, 1, 0, 2, 4} && hulls.offsets == indices{0, 2, 5});
    CHECK(fronts.indices == indices{1, 4, 2, 5} && fronts.offsets == indices{0, 1, 4});
    CHECK(std::get<0>(sets.template measure_hulls<measure::area>().value()) == std::vector{0., 9.});
}

static void layouts() {
    const double x[] = {0, 9, 6, 9, 0, 6}, y_backwards[] = {0, 3, 7, 0, 9, 0};
    const synhull_points view = {x, y_backwards + 5, 6, 8, -8, SYNHULL_F64};
    CHECK(synhull::group(view, labels).value().hull_batch().value().indices == indices{3, 1, 0, 2, 4});

    const auto none = synhull::group(Pairs<float>(), std::vector<int>()).value();
    CHECK(none.labels().empty() && none.hull_batch().value().offsets == indices{0});
}

static void kinds_of_label() {
    const Pairs<double> three = {{0, 0}, {1, 1}, {2, 2}};
    const std::vector<std::uint64_t> hashes = {UINT64_MAX, 0, INT64_MAX};
    CHECK(synhull::group(three, hashes).value().labels() == std::vector<std::uint64_t>{0, INT64_MAX, UINT64_MAX});
    CHECK(synhull::group(three, std::list<std::int64_t>{INT64_MAX, INT64_MIN, 0}).value().rows() == indices{1, 2, 0});
    CHECK(synhull::group(three, std::vector{true, false, true}).value().offsets() == indices{0, 1, 3});
}

static void failures() {
    auto xy = sample<double>();
    xy[2][0] = INFINITY;
    const auto unbounded = synhull::group(xy, labels).value();
    CHECK(refused(unbounded.hull_batch(), status::coordinate, "point 2 has an infinite"));
    CHECK(refused(unbounded.maxima_batch(flags::convex), status::coordinate, "point 2 has an infinite"));
    CHECK(refused(unbounded.hull_batch(flags::convex), status::argument, "flag 512"));
    xy[2][0] = NAN;
    const auto holed = synhull::group(xy, labels).value();
    CHECK(refused(holed.measure_hulls<measure::area>(), status::coordinate, "point 2 has a NaN"));
    CHECK(holed.hull_batch(flags::skip_nan).value().indices == indices{3, 1, 0, 5, 4});

    CHECK(refused(synhull::group(xy, std::vector{1, 2}), status::argument, "labels differ"));
    CHECK(refused(synhull::group(points::columns(labels, std::vector{1}), labels), status::argument, "x and y differ"));
    CHECK(refused(synhull::group(synhull_points{nullptr, nullptr, 6, 8, 8, SYNHULL_F64}, labels), status::argument, "null"));
}

int main() {
    batches<double>(), batches<float>(), batches<std::int32_t>(), batches<std::int64_t>();
    layouts(), kinds_of_label(), failures();
}
