// Built twice: with exceptions and without. Any argument makes it ask a failure for its value.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <cmath>

using synhull::flags, synhull::indices, synhull::location, synhull::points, synhull::status;

template <class T> struct Record {
    char tag;
    T y, x;
};

struct Pixel {
    int at[2];
};

template <> struct synhull::point_traits<Pixel> {
    static const int &x(const Pixel &pixel) { return pixel.at[0]; }
    static const int &y(const Pixel &pixel) { return pixel.at[1]; }
};

using Pairs = std::vector<std::array<double, 2>>;
static const Pairs triangle = {{1, 1}, {4, 0}, {0, 3}, {0, 0}};
static const indices corners = {3, 1, 2};

template <class T> static void layouts() {
    std::vector<Record<T>> records = {{'a', 1, 1}, {'b', 0, 4}, {'c', 3, 0}, {'d', 0, 0}};
    const T xy[] = {1, 1, 4, 0, 0, 3, 0, 0}, x[] = {1, 4, 0, 0};
    const std::vector<T> y = {1, 0, 3, 0};
    CHECK(points(records).get()->x == &records[0].x);
    CHECK(synhull::hull(records).value() == corners);
    CHECK(synhull::hull({records, &Record<T>::y, &Record<T>::x}).value() == indices{3, 2, 1});
    CHECK(synhull::hull({records.data(), 3, &Record<T>::x, &Record<T>::y}).value() == indices{2, 0, 1});
    CHECK(synhull::hull(points::interleaved(xy, 4)).value() == corners);
    CHECK(synhull::hull(points::columns(x, y)).value() == corners);
    records.clear();
    CHECK(synhull::hull(records).value().empty());
}

static void solving() {
    const std::vector<Pixel> pixels = {{{1, 1}}, {{4, 0}}, {{0, 3}}, {{0, 0}}};
    CHECK(synhull::hull(pixels, flags::clockwise).value() == indices{3, 2, 1});
    CHECK(synhull::maxima(triangle, {flags::none, synhull::method::sort, 2}).value() == indices{2, 0, 1});
    CHECK(synhull::maxima(triangle, flags::minimize_x | flags::minimize_y).value() == indices{3});
    CHECK(synhull::pareto_ranks(triangle).value() == indices{0, 0, 0, 1});
    CHECK(synhull::hull_chains(triangle, {0, 2, 4}).value() == corners);

    const auto hulls = synhull::hull_batch(triangle, {0, 2, 4}).value();
    const auto fronts = synhull::maxima_batch(triangle, {0, 2, 4}).value();
    CHECK(hulls.indices == indices{0, 1, 3, 2} && hulls.offsets == indices{0, 2, 4});
    CHECK(fronts.indices == indices{0, 1, 2} && fronts.offsets == indices{0, 2, 3});
    CHECK(synhull::hull_batch(triangle, {}).value().offsets == indices{0});

    const auto hardness = synhull::analyze_hull(triangle).value();
    CHECK(hardness.output == 3 && hardness.boundaries.size() == hardness.runs + 1 && hardness.boundaries.back() == 4);
    CHECK(synhull::analyze_maxima(triangle, flags::minimize_x).value().output == 1);
    CHECK(synhull::version() == synhull_version() && synhull::simd_level() == synhull_simd_level());
    CHECK(synhull::status_text(status::memory) == synhull_status_text(SYNHULL_ERROR_MEMORY));
}

static void failures() {
    const Pairs holed = {{0, 0}, {NAN, 1}};
    const auto outcome = synhull::hull(holed);
    CHECK(refused(synhull::hull(triangle, flags::minimize_x), status::argument, ""));
    CHECK(refused(outcome, status::coordinate, "point 1"));
    CHECK(refused(synhull::hull_batch(triangle, {0, 9}), status::argument, "offset"));

    const std::vector<double> one = {1}, two = {1, 2};
    CHECK(refused(synhull::hull(points::columns(two, one)), status::argument, "length"));
    CHECK(refused(synhull::merge_hulls({points::columns(two, one)}), status::argument, "length"));
    CHECK(refused(synhull::hull(points::interleaved(one.data(), SIZE_MAX / 2)), status::memory, "memory"));
#ifdef __cpp_exceptions
    try {
        outcome.value();
        CHECK(!"reached");
    } catch (const synhull::error &failure) {
        CHECK(failure.code() == status::coordinate);
    }
#endif
}

static void merges() {
    const Pairs inner = {{1, 1}}, ring = {{0, 0}, {4, 0}, {0, 3}}, front = {{0, 3}, {4, 2}};
    const auto hull = synhull::merge_hulls({inner, ring}).value(), maxima = synhull::merge_maxima({front, inner}).value();
    CHECK(hull.size() == 1 && hull[0].part == 1 && hull[0].length == 3);
    CHECK(maxima.size() == 1 && maxima[0].part == 0 && maxima[0].length == 2);
    CHECK(refused(synhull::merge_hulls({triangle}), status::sequence, ""));

    const synhull::certificate proof = synhull::certify_hulls({inner, ring}).value();
    CHECK(synhull::check_hulls({inner, ring}, *proof).ok());
    synhull_certificate forged = *proof;
    forged.argument_count = 0;
    CHECK(refused(synhull::check_hulls({inner, ring}, forged), status::certificate, ""));
    CHECK(synhull::check_maxima({front, inner}, *synhull::certify_maxima({front, inner}).value()).ok());
}

static void live_hulls() {
    auto hull = synhull::live_hull<>::create().value(), copy = synhull::live_hull<>::create().value();
    CHECK(!hull.extreme(1, 0).value());
    CHECK(hull.add(triangle).ok() && !hull.add_point(1, 1).value());
    CHECK(refused(hull.add_point(NAN, 0), status::coordinate, ""));
    CHECK(hull.size() == 3 && hull.seen() == 5 && hull.measure().value().area == 6);
    CHECK(hull.extreme(1, 0).value()->position == 1 && hull.extreme(0, 1).value()->xy[1] == 3);
    CHECK(hull.locate(Pairs{{1, 1}, {2, 0}, {9, 9}}).value() ==
          std::vector{location::inside, location::boundary, location::outside});

    auto saved = hull.read().value();
    CHECK(saved.xy == Pairs{{0, 0}, {4, 0}, {0, 3}} && saved.positions == std::vector<std::uint64_t>{3, 1, 2});
    CHECK(copy.absorb(saved).ok() && copy.absorb(hull).ok() && copy.seen() == 10);
    saved.positions.pop_back();
    CHECK(refused(copy.absorb(saved), status::argument, "length"));

    copy = std::move(hull);
    CHECK(copy.seen() == 5 && hull.size() == 0 && refused(hull.add(triangle), status::argument, "null"));
}

static void live_fronts() {
    using Archive = synhull::live_front<std::int64_t>;
    const std::int64_t beyond_double = (std::int64_t(1) << 60) + 1;
    auto archive = Archive::create(flags::minimize_x | flags::minimize_y).value();
    CHECK(archive.add_point(1, 3).value() && archive.add_point(2, 1).value() && !archive.add_point(2, 2).value());
    CHECK(archive.hypervolume(4, 4).value() == 7);
    CHECK(archive.add_point(beyond_double, 0).value() && archive.read().value().xy[2][0] == beyond_double);
    CHECK(refused(Archive::create(flags::clockwise), status::argument, ""));
}

static void herds() {
    const Pairs sightings = {{0, 0}, {9, 9}, {6, 0}, {9, 7}, {0, 3}};
    const std::vector<int> animals = {7, 3, 7, 3, 7};

    using synhull::measure;
    const auto herd = synhull::group(sightings, animals).value();
    const synhull::batch ranges = herd.hull_batch().value();
    const auto [areas, centroids] = herd.measure_hulls<measure::area, measure::centroid>().value();

    CHECK(herd.labels() == std::vector{3, 7} && ranges.indices == indices{3, 1, 0, 2, 4});
    CHECK(areas == std::vector{0., 9.} && centroids == Pairs{{9, 8}, {2, 1}});
}

int main(int argc, char **) {
    if (argc > 1) synhull::hull(Pairs{{NAN, 0}}).value();
    layouts<double>(), layouts<float>(), layouts<std::int32_t>(), layouts<long long>();
    solving(), failures(), merges(), live_hulls(), live_fronts(), herds();
}
