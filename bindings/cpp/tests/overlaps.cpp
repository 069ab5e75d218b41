// How a hull lies to another, to points and to its own contour.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <cmath>

using synhull::flags, synhull::pair_measure, synhull::points, synhull::status;
using Numbers = std::vector<double>;
using Pairs = std::vector<std::array<double, 2>>;
using Integers = std::vector<std::array<std::int64_t, 2>>;

// A square, a box that overlaps it, and a point.
static const Pairs shapes = {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0.5}, {4, 0.5}, {4, 1.5}, {1, 1.5}, {0, 5}};
static const synhull::indices offsets = {0, 4, 8, 9, 9};
static const Pairs holed = {{0, 0}, {NAN, 1}};
static const Numbers one = {1}, two = {1, 2};

static void pairs() {
    const auto [meet, areas, gaps, ways] =
        synhull::measure_pairs<pair_measure::intersects, pair_measure::overlap_area, pair_measure::gap,
                               pair_measure::gap_direction>(shapes, offsets, {{0, 1}, {0, 2}, {3, 0}})
            .value();
    CHECK(meet == std::vector<bool>{true, false, false} && areas == Numbers{1, 0, 0} && gaps == Numbers{-1, 3, INFINITY});
    CHECK(Pairs(ways.begin(), ways.end() - 1) == Pairs{{1, 0}, {0, 1}} && std::isnan(ways[2][0]));

    const auto gaps_of = synhull::measure_pairs<pair_measure::gap>;
    CHECK(std::get<0>(synhull::measure_pairs<pair_measure::gap>(shapes, offsets, {{1, 0}}).value()) == Numbers{-1});
    CHECK(std::get<0>(gaps_of(shapes, offsets, {{2, 0}, {0, 0}}, flags::trust_input).value()) == Numbers{3, -2});
    CHECK(std::get<0>(gaps_of(shapes, {}, {}, {}).value()).empty());
    CHECK(refused(gaps_of(shapes, offsets, {{0, 1}, {1, 4}}, {}), status::argument, "pair 1 names set 4"));
    CHECK(refused(gaps_of(holed, {0, 2}, {{0, 0}}, {}), status::coordinate, "point 1"));
    CHECK(refused(gaps_of(points::columns(two, one), {0, 1}, {}, {}), status::argument, "length"));
    CHECK(refused(synhull::measure_pairs<pair_measure::gap, pair_measure::gap>(shapes, offsets, {{0, 1}}), status::argument,
                  "twice"));
}

static void pairs_of_groups() {
    const auto sets = synhull::group(shapes, std::vector{7, 7, 7, 7, 5, 5, 5, 5, 6}).value();
    CHECK(std::get<0>(sets.measure_pairs<pair_measure::gap>({{2, 0}, {2, 1}}).value()) == Numbers{-1, 3});
    const auto swapped = synhull::group(holed, std::vector{1, 0}).value();
    CHECK(refused(swapped.measure_pairs<pair_measure::gap>({{0, 1}}), status::coordinate, "point 1"));
    CHECK(std::get<0>(swapped.measure_pairs<pair_measure::gap>({{0, 1}}, flags::skip_nan).value()) == Numbers{INFINITY});
}

static void defects() {
    const Integers notched = {{0, 0}, {6, 0}, {6, 4}, {4, 3}, {3, 1}, {2, 3}, {0, 4}};
    const auto found = synhull::convexity_defects(notched).value();
    CHECK(found.size() == 1 && found[0].start == 2 && found[0].end == 6 && found[0].deepest == 4 && found[0].depth == 3);
    CHECK(synhull::convexity_defects(Pairs()).value().empty());
    CHECK(synhull::convexity_defects(holed, flags::skip_nan).value().empty());
    CHECK(refused(synhull::convexity_defects(holed), status::coordinate, "point 1"));
    CHECK(refused(synhull::convexity_defects(points::columns(two, one)), status::argument, "length"));
}

static void margins() {
    const Integers asked = {{1, 1}, {2, 0}, {7, -4}};
    auto hull = synhull::live_hull<std::int64_t>::create().value();
    CHECK(hull.signed_distances(asked).value() == Numbers(3, INFINITY) && std::isnan(hull.nearest(asked).value()[2][1]));
    CHECK(hull.add(Integers{{0, 0}, {4, 0}, {0, 3}}).ok());
    CHECK(hull.signed_distances(asked).value() == Numbers{-1, 0, 5});
    CHECK(hull.nearest(asked).value() == Pairs{{1, 1}, {2, 0}, {4, 0}});
    CHECK(hull.signed_distances(Integers()).value().empty() && hull.nearest(Integers()).value().empty());
    CHECK(refused(hull.signed_distances(shapes), status::argument, "64-bit"));
    CHECK(refused(hull.nearest(points::columns(two, one)), status::argument, "length"));
}

static void intersections() {
    auto square = synhull::live_hull<>::create().value(), box = synhull::live_hull<>::create(flags::clockwise).value();
    CHECK(square.add(Pairs(shapes.begin(), shapes.begin() + 4)).ok() && square.intersection(box).value().empty());
    CHECK(box.add(Pairs(shapes.begin() + 4, shapes.begin() + 8)).ok());
    CHECK(square.intersection(box).value() == Pairs{{1, 0.5}, {2, 0.5}, {2, 1.5}, {1, 1.5}});
    CHECK(box.intersection(square).value() == Pairs{{1, 0.5}, {1, 1.5}, {2, 1.5}, {2, 0.5}});
    const auto taker = std::move(box);
    CHECK(refused(square.intersection(box), status::argument, "null"));
}

int main() { pairs(), pairs_of_groups(), defects(), margins(), intersections(); }
