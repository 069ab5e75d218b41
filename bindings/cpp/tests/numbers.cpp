// Single coordinates of other types than the object's give the exact answer or an error.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <atomic>
#include <cfloat>
#include <cmath>
#include <random>

using synhull::flags, synhull::live_front, synhull::live_hull, synhull::status;
using Integer = std::int64_t;
template <class T> using Pair = std::array<T, 2>;
template <class T> using Pairs = std::vector<Pair<T>>;

constexpr Integer beyond_double = (Integer(1) << 53) + 1;
constexpr bool long_double_is_wider = LDBL_MANT_DIG > DBL_MANT_DIG;

template <class T> static live_hull<T> hull_of(const Pairs<T> &corners) {
    auto hull = live_hull<T>::create().value();
    hull.add(corners).value();
    return hull;
}

template <class T> static live_hull<T> square() { return hull_of<T>({{0, 0}, {10, 0}, {10, 10}, {0, 10}}); }

template <class T, class X, class Y> static Pair<T> furthest(const live_hull<T> &hull, X x, Y y) {
    return hull.extreme(x, y).value().value().xy;
}

static void integer_points() {
    auto hull = square<Integer>();
    CHECK(refused(hull.add_point(10.5, 5.0), status::argument, "point's x has a fraction"));
    CHECK(refused(hull.add_point(5, -0.25f), status::argument, "point's y has a fraction"));
    for (const double vast : {0x1p63, -0x1.0000000000001p63, DBL_MAX})
        CHECK(refused(hull.add_point(vast, 0), status::argument, "range of 64-bit"));
    CHECK(refused(hull.add_point(0, std::uint64_t(1) << 63), status::argument, "range of 64-bit"));
    for (const float odd : {NAN, INFINITY, -INFINITY})
        CHECK(refused(hull.add_point(odd, 0), status::coordinate, "NaN or infinite"));
    CHECK(hull.seen() == 4);

    CHECK(!hull.add_point(10.0, -0.0).value() && hull.add_point(-0x1p63, std::uint64_t(INT64_MAX)).value());
    CHECK(furthest(hull, -1, 0) == Pair<Integer>{INT64_MIN, INT64_MAX});
}

static void real_points() {
    auto hull = live_hull<>::create(flags::skip_nan).value();
    for (const Integer inexact : {beyond_double, -beyond_double, INT64_MAX})
        CHECK(refused(hull.add_point(inexact, 0), status::argument, "point's x would be rounded"));
    CHECK(refused(hull.add_point(0, UINT64_MAX), status::argument, "point's y would be rounded"));
    if (long_double_is_wider) {
        CHECK(refused(hull.add_point(0.1L, 0), status::argument, "rounded"));
        CHECK(refused(hull.add_point(LDBL_MIN, 0), status::argument, "rounded"));
        CHECK(refused(hull.add_point(LDBL_MAX, 0), status::argument, "range of doubles"));
    }
    CHECK(refused(hull.add_point(HUGE_VALL, 0), status::coordinate, "infinite"));
    CHECK(!hull.add_point(std::nanl(""), 0).value() && hull.seen() == 1);
    CHECK(hull.add_point(INT64_MIN, std::uint64_t(1) << 63).value() && hull.add_point(0.5L, 0.1f).value());
    CHECK(hull.read().value().xy == Pairs<double>{{-0x1p63, 0x1p63}, {0.5, 0.1f}});
}

static void references() {
    const Pairs<Integer> members = {{2, 3}}, candidates = {{3, 3}};
    auto front = live_front<Integer>::create().value();
    front.add(members).value();
    CHECK(front.hypervolume(1.0, 1u).value() == 2 && front.gains(candidates, 0.f, 1.L).value() == std::vector{2.});
    CHECK(synhull::hypervolume(members, 1.0, std::size_t(1)).value() == 2);
    CHECK(synhull::hypervolume_contributions(members, short(0), 1.L).value() == std::vector{4.});
    CHECK(refused(front.hypervolume(0.5, 0.5), status::argument, "reference's x has a fraction"));
    CHECK(refused(front.hypervolume(-INFINITY, 0), status::coordinate, "infinite"));
    CHECK(refused(front.gains(candidates, 0, 0.5), status::argument, "reference's y has a fraction"));
    CHECK(refused(synhull::hypervolume(members, NAN, 0), status::argument, "NaN"));
    CHECK(refused(synhull::hypervolume_contributions(members, UINT64_MAX, 0), status::argument, "range"));

    auto reals = live_front<>::create().value();
    CHECK(reals.add_point(1, 1).value() && reals.hypervolume(-INFINITY, 0).value() == INFINITY);
    CHECK(refused(reals.hypervolume(beyond_double, 0), status::argument, "rounded"));
    CHECK(refused(reals.gains(Pairs<double>{{2, 2}}, 0, beyond_double), status::argument, "rounded"));
}

static void directions() {
    const auto box = square<Integer>();
    CHECK(furthest(box, 0.6, 0.8) == Pair<Integer>{10, 10} && furthest(box, 0.6f, -1) == Pair<Integer>{10, 0});
    CHECK(furthest(box, 0, 0.5) == Pair<Integer>{0, 10} && furthest(box, -1e300, 1e300) == Pair<Integer>{0, 10});
    CHECK(furthest(box, DBL_TRUE_MIN, DBL_MAX) == Pair<Integer>{10, 10} && furthest(box, 1, -1e-30) == Pair<Integer>{10, 0});
    CHECK(furthest(box, UINT64_MAX, 1) == Pair<Integer>{10, 10} && box.extreme(1e-30, 1).value()->position == 2);
    CHECK(refused(box.extreme(NAN, 1), status::coordinate, "direction"));
    CHECK(refused(square<double>().extreme(beyond_double, INFINITY), status::coordinate, "direction"));
    CHECK(!live_hull<Integer>::create().value().extreme(0.5, 1e-30).value());

    // The double nearest to 1e-5 is a little greater, and the one nearest to 1e-6 a little less.
    CHECK(furthest(hull_of<Integer>({{0, 1}, {100000, 0}}), 1e-5, 1) == Pair<Integer>{100000, 0});
    CHECK(furthest(hull_of<Integer>({{0, 1}, {1000000, 0}}), 1e-6, 1) == Pair<Integer>{0, 1});

    const auto diagonal = hull_of<double>({{0, 1}, {1, 0}});
    CHECK(furthest(diagonal, beyond_double, beyond_double - 1) == Pair<double>{1, 0});
    CHECK(furthest(diagonal, beyond_double, beyond_double) == Pair<double>{0, 1});
    if (LDBL_MANT_DIG == 64) CHECK(furthest(diagonal, 1 + LDBL_EPSILON, 1) == Pair<double>{1, 0});

    auto moved = square<Integer>();
    const auto taker = std::move(moved);
    CHECK(refused(moved.extreme(0.6, 0.8), status::argument, "null"));
}

// An integer hull is asked for what a hull of doubles can hold, and the other way round, along the edges' normals.
static void directions_against_the_library() {
    std::mt19937_64 random(1);
    for (int round = 0; round < 300; round++) {
        Pairs<Integer> whole(6);
        Pairs<double> real;
        for (auto &point : whole) {
            point = {Integer(random() >> (12 + round % 50)) - 2, Integer(random() >> (12 + round % 7 * 8)) - 2};
            real.push_back({double(point[0]), double(point[1])});
        }
        const auto integers = hull_of(whole);
        const auto reals = hull_of(real);
        const auto agree = [&](auto x, auto y) {
            return integers.extreme(x, y).value()->position == reals.extreme(x, y).value()->position;
        };
        const auto ring = integers.read().value().xy;
        for (std::size_t i = 0; i < ring.size(); i++) {
            const auto from = ring[i], to = ring[(i + 1) % ring.size()];
            const Integer x = to[1] - from[1], y = from[0] - to[0];
            const double length = std::hypot(double(x), double(y));
            CHECK(agree(double(x) / length, double(y) / length) && agree(double(x) * 0x1p-70, double(y) * 0x1p-70));
            const Integer scale = (Integer(1) << 62) / (std::abs(x) + std::abs(y));
            for (const Integer nudge : {-1, 0, 1}) CHECK(agree(x * scale + nudge, y * scale));
        }
    }
}

template <class T> struct Wrapped {
    T value;
    operator T() const { return value; }
};

struct Mutable {
    operator short() { return 20; }
};

struct Either {
    operator Integer() const { return 21; }
    operator double() const { return 21.5; }
};

struct Anything {
    template <class T> operator T() const { return T(22); }
};

struct __attribute__((packed)) Record {
    int bits : 7;
    double real;
};

enum Unscoped { ten = 10 };

static void other_spellings() {
    auto hull = square<Integer>();
    auto reals = square<double>();
    CHECK(refused(hull.add_point(Wrapped<double>{10.5}, 0), status::argument, "fraction"));
    CHECK(refused(reals.add_point(0, Wrapped<Integer>{beyond_double}), status::argument, "rounded"));
    CHECK(furthest(hull, Wrapped<float>{0.5f}, Wrapped<Unscoped>{ten}) == Pair<Integer>{10, 10});
    CHECK(synhull::hypervolume(Pairs<double>{{1, 1}}, Wrapped<float>{0.5f}, false).value() == 0.5);

    std::atomic<double> shared{0.5};
    Record record{-3, 0.5};
    CHECK(refused(hull.add_point(shared, 0), status::argument, "fraction"));
    CHECK(refused(hull.add_point({record.bits}, {record.real}), status::argument, "y has a fraction"));
    CHECK(hull.extreme({}, {1}).value()->xy == Pair<Integer>{0, 10} && !hull.add_point(ten, true).value());

    const Anything anything;
    CHECK(hull.add_point(Mutable(), Either()).value() && furthest(hull, 1, 1) == Pair<Integer>{20, 21});
    CHECK(reals.add_point(anything, Either()).value() && furthest(reals, 1, 1) == Pair<double>{22, 21.5});
    CHECK(std::mem_fn(&live_hull<Integer>::add_point)(hull, Anything(), 0).value());

#ifdef __SIZEOF_INT128__
    __extension__ const __int128 wide = __int128(1) << 64;
    CHECK(refused(hull.add_point(wide, 0), status::argument, "range") && reals.add_point(wide, 0).value());
    CHECK(refused(hull.extreme(wide + 1, 1), status::argument, "more than 64 bits"));
#endif
}

int main() {
    integer_points(), real_points(), references(), other_spellings();
    directions(), directions_against_the_library();
}
