// Measures, layers, crowding and hypervolumes, of points at hand and of live objects.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <cmath>

using synhull::flags, synhull::indices, synhull::measure, synhull::points, synhull::status;
using Numbers = std::vector<double>;
using Pair = std::array<double, 2>;
using Pairs = std::vector<Pair>;
using Integers = std::vector<std::array<std::int64_t, 2>>;

// A rectangle with a point inside, then an upright segment.
static const Pairs shapes = {{0, 0}, {4, 0}, {4, 3}, {0, 3}, {1, 1}, {7, 1}, {7, 3}};
static const Pairs holed = {{0, 0}, {NAN, 1}};
static const Numbers one = {1}, two = {1, 2};

static void measures() {
    const auto [area, perimeter, centroid, diameter, width, across, rectangle, rectangle_area, sides, angle, center, radius] =
        synhull::measure_hulls<measure::area, measure::perimeter, measure::centroid, measure::diameter, measure::width,
                               measure::width_direction, measure::rectangle, measure::rectangle_area,
                               measure::rectangle_sides, measure::rectangle_angle, measure::circle_center,
                               measure::circle_radius>(shapes, {0, 5, 7})
            .value();
    CHECK(area == Numbers{12, 0} && perimeter == Numbers{14, 4} && centroid == Pairs{{2, 1.5}, {7, 2}});
    CHECK(diameter == Numbers{5, 2} && width == Numbers{3, 0} && across == Pairs{{0, 1}, {1, 0}});
    CHECK(rectangle.size() == 2 && rectangle[0][2] == Pair{4, 3} && rectangle[1][0] == Pair{7, 1});
    CHECK(rectangle_area == area && sides == Pairs{{4, 3}, {2, 0}} && angle == Numbers{0, std::acos(0.)});
    CHECK(center == centroid && radius == Numbers{2.5, 1});

    CHECK(std::get<0>(synhull::measure_hulls<measure::area>(shapes, {0, 4}, flags::trust_input).value()) == Numbers{12});
    CHECK(std::get<0>(synhull::measure_hulls<measure::rectangle>(shapes, {}).value()).empty());
    CHECK(refused(synhull::measure_hulls<measure::area, measure::area>(shapes, {0, 5}), status::argument, "twice"));
    CHECK(refused(synhull::measure_hulls<measure::area>(holed, {0, 2}), status::coordinate, "point 1"));
    CHECK(refused(synhull::measure_hulls<measure::area>(points::columns(two, one), {0, 1}), status::argument, "length"));
}

static void moments() {
    const Pairs triangles = {{0, 0}, {6, 0}, {0, 6}, {1e9, 1e9}, {1e9 + 6, 1e9}, {1e9, 1e9 + 6}};
    const auto [found, areas] = synhull::measure_hulls<synhull::second_moments, measure::area>(triangles, {0, 3, 6}).value();
    CHECK(found == std::vector<std::array<double, 3>>(2, {36, 36, -18}) && areas == Numbers{18, 18});
    auto hull = synhull::live_hull<>::create().value();
    CHECK(hull.add(Pairs(triangles.begin(), triangles.begin() + 3)).ok());
    CHECK(std::get<0>(hull.measure_columns<synhull::second_moments>().value()) == found[0]);
}

// Under -Wswitch -Werror, this stops compiling if the enumeration grows.
constexpr bool is_enumerator(measure which) {
    switch (which) {
    case measure::area: case measure::perimeter: case measure::centroid: case measure::diameter: case measure::width:
    case measure::width_direction: case measure::rectangle: case measure::rectangle_area: case measure::rectangle_sides:
    case measure::rectangle_angle: case measure::circle_center: case measure::circle_radius: return true;
    }
    return false;
}
static_assert(!is_enumerator(synhull::second_moments));

static void peeling() {
    const Pairs front = {{0, 4}, {1, 2}, {4, 0}, {1, 2}};
    CHECK(synhull::convex_layers(shapes).value() == indices{0, 0, 0, 0, 1, 0, 0});
    CHECK(synhull::convex_layers(holed, flags::skip_nan).value() == indices{0, SIZE_MAX});
    CHECK(synhull::crowding_distances(front).value() == Numbers{INFINITY, 2, INFINITY, 0});
    CHECK(synhull::maxima(front, flags::convex).value() == indices{0, 2});
    CHECK(refused(synhull::crowding_distances(front, flags::convex), status::argument, "CONVEX"));
    CHECK(refused(synhull::convex_layers(points::columns(two, one)), status::argument, "length"));
}

static void hypervolumes() {
    const Pairs costs = {{1, 3}, {2, 1}, {3, 3}};
    const auto least = flags::minimize_x | flags::minimize_y;
    CHECK(synhull::hypervolume(costs, 4, 4.5, least).value() == 8.5);
    CHECK(synhull::hypervolume(std::vector<std::array<int, 2>>{{1, 1}}, 0.5f, 0.5).value() == 0.25);
    CHECK(synhull::hypervolume_contributions(costs, 4, 4, least).value() == Numbers{1, 4, 0});
    CHECK(synhull::hypervolume_contributions(Pairs(), 0, 0).value().empty());
    CHECK(refused(synhull::hypervolume_contributions(holed, 0, 0), status::coordinate, "point 1"));

    const std::int64_t beyond_double = (std::int64_t(1) << 60) + 1;
    const Integers far = {{beyond_double + 2, 5}};
    CHECK(synhull::hypervolume(far, beyond_double, 0).value() == 10);
    CHECK(refused(synhull::hypervolume(far, 0, 0.5), status::argument, "reference"));
    for (const std::int64_t inexact : {beyond_double, INT64_MAX})
        CHECK(refused(synhull::hypervolume(costs, inexact, 0), status::argument, "reference"));
}

static void subsets() {
    const Pairs costs = {{2, 2}, {4, 0}, {0, 4}};
    const auto least = flags::minimize_x | flags::minimize_y;
    CHECK(synhull::hypervolume_subset(costs, 2, 8, 8.0, least).value() == indices{2, 1});
    CHECK(synhull::hypervolume_subset(costs, SIZE_MAX, 8, 8, least).value() == indices{2, 0, 1});
    CHECK(synhull::hypervolume_subset(costs, 0, 8, 8, least).value().empty());
    CHECK(synhull::hypervolume_subset(Integers{{INT64_MAX, 1}}, 1u, INT64_MAX - 1, 0).value() == indices{0});
    CHECK(refused(synhull::hypervolume_subset(costs, -1, 8, 8), status::argument, "negative"));
    CHECK(refused(synhull::hypervolume_subset(Integers(), 1, 0.5, 0), status::argument, "reference"));
    CHECK(refused(synhull::hypervolume_subset(holed, 1, 0, 0), status::coordinate, "point 1"));
    CHECK(refused(synhull::hypervolume_subset(points::columns(two, one), 1, 0, 0), status::argument, "length"));
}

static void live_hulls() {
    auto hull = synhull::live_hull<>::create().value();
    CHECK(hull.equations().value().empty() && hull.distances(Pairs{{0, 0}}).value() == Numbers{INFINITY});
    CHECK(hull.add(Pairs(shapes.begin(), shapes.begin() + 5)).ok());
    const auto [radius, corners, center] =
        hull.measure_columns<measure::circle_radius, measure::rectangle, measure::circle_center>().value();
    CHECK(radius == 2.5 && corners[3] == Pair{0, 3} && center == Pair{2, 1.5});
    CHECK(hull.distances(Pairs{{1, 1}, {2, -2}, {7, 7}}).value() == Numbers{0, 2, 5});
    CHECK(hull.equations().value() == std::vector<std::array<double, 3>>{{0, -1, 0}, {1, 0, -4}, {0, 1, -3}, {-1, 0, 0}});
    CHECK(refused(hull.distances(holed), status::coordinate, "point 1"));

    const auto taker = std::move(hull);
    CHECK(refused(hull.equations(), status::argument, "null"));
    CHECK(refused(hull.measure_columns<measure::area>(), status::argument, "null"));
}

static void live_fronts() {
    auto archive = synhull::live_front<std::int64_t>::create().value();
    CHECK(archive.add(Integers{{1, 3}, {3, 1}}).ok());
    CHECK(archive.gains(Integers{{2, 2}, {1, 1}, {4, 4}}, 0, -1).value() == Numbers{1, 0, 12});
    CHECK(refused(archive.gains(shapes, 0, 0), status::argument, "64-bit"));
}

int main() { measures(), moments(), peeling(), hypervolumes(), subsets(), live_hulls(), live_fronts(); }
