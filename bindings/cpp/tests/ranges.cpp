// The kinds of point and of range that make a view.
#include <synhull.hpp>

#include "check.hpp"
#include "refused.hpp"

#include <deque>
#include <list>

using synhull::indices, synhull::points, synhull::status;

static bool finds_corners(const points &view) { return synhull::hull(view).value() == indices{0, 1, 3, 4}; }

template <class Point> static std::vector<Point> sample() { return {{0, 0}, {4, 0}, {2, 1}, {4, 3}, {0, 5}}; }

struct Plain {
    double x, y;
};

struct ByValue {
    float east, north;
    float x() const { return east; }
    float y() const { return north; }
};

struct ByReference {
    int east, north;
    const int &x() const { return east; }
    const int &y() const { return north; }
};

struct Narrow {
    short at[2];
};

template <> struct synhull::point_traits<Narrow> {
    static int x(const Narrow &point) { return point.at[0]; }
    static int y(const Narrow &point) { return point.at[1]; }
};

// Has a signed size, and finds each element by a table.
template <class T> struct Picked {
    const T *storage;
    std::vector<int> places;
    const T *data() const { return storage; }
    int size() const { return int(places.size()); }
    const T &operator[](int i) const { return storage[places[std::size_t(i)]]; }
};

// Its iterators run backwards through its storage, and its [] counts from 1.
struct Reversed {
    std::vector<double> storage;
    const double *data() const { return storage.data(); }
    std::size_t size() const { return storage.size(); }
    auto begin() const { return storage.rbegin(); }
    const double &operator[](std::size_t i) const { return storage.at(size() - i); }
};

struct Buffer {
    const double *first;
    const double *data() const { return first; }
    long size() const { return 5; }
};

static_assert(!std::is_constructible_v<points, std::deque<Plain>> && !std::is_constructible_v<points, std::list<Plain>>);

static void standard_points() {
    const auto pairs = sample<std::pair<int, int>>();
    const auto numbers = sample<std::complex<double>>();
    double rows[5][2] = {{0, 0}, {4, 0}, {2, 1}, {4, 3}, {0, 5}};
    const int ring[3][2] = {{0, 0}, {4, 0}, {0, 3}}, inner[1][2] = {{1, 1}};
    CHECK(finds_corners(pairs) && points(pairs).get()->y == &pairs[0].second);
    CHECK(finds_corners(numbers) && points(numbers).get()->x == numbers.data());
    CHECK(finds_corners(sample<std::complex<float>>()));
    CHECK(finds_corners(rows) && points(rows).get()->y == &rows[0][1]);
    CHECK(synhull::merge_hulls({inner, ring}).value().at(0).part == 1);
}

static void getters() {
    const auto in_place = sample<ByReference>();
    CHECK(finds_corners(in_place) && points(in_place).get()->x == &in_place[0].east);
    CHECK(finds_corners(sample<ByValue>()));
    CHECK(finds_corners(sample<Narrow>()));
    CHECK(finds_corners({sample<ByValue>(), &ByValue::x, &ByValue::y}));
    CHECK(finds_corners({sample<ByValue>(), &ByValue::east, [](const ByValue &point) { return point.north; }}));
    CHECK(synhull::hull(std::vector<ByValue>()).value().empty());

    synhull::parts kept;
    {
        const points original = sample<ByValue>();
        kept.push_back(original);
    }
    CHECK(finds_corners(kept[0]));
}

static void strides() {
    const double xy[] = {0, 0, 4, 0, 2, 1, 4, 3, 0, 5}, x[] = {0, 4, 2, 4, 0}, backwards[] = {5, 3, 1, 0, 0};
    const Picked<double> even{xy, {0, 2, 4, 6, 8}}, odd{xy, {1, 3, 5, 7, 9}}, shuffled{xy, {0, 2, 6, 4, 8}};
    CHECK(finds_corners(points::columns(even, odd)));
    CHECK(finds_corners(points::columns(Buffer{x}, Picked<double>{backwards, {4, 3, 2, 1, 0}})));
    CHECK(finds_corners(points::columns(x, Reversed{{5, 3, 1, 0, 0}})));
    CHECK(refused(synhull::hull(points::columns(shuffled, odd)), status::argument, "evenly"));
    CHECK(refused(synhull::hull(points::columns(odd, shuffled)), status::argument, "evenly"));

    const auto plain = sample<Plain>();
    const auto copied = sample<ByValue>();
    CHECK(synhull::hull(Picked<Plain>{plain.data(), {4, 2, 0}}).value() == indices{2, 1, 0});
    CHECK(synhull::hull(Picked<ByValue>{copied.data(), {4, 2, 0}}).value() == indices{2, 1, 0});
    CHECK(refused(synhull::hull(Picked<Plain>{plain.data(), {3, 4, 0}}), status::argument, "evenly"));

    const auto count = plain.end() - plain.begin();
    CHECK(finds_corners({plain.data(), count, &Plain::x, &Plain::y}));
    CHECK(refused(synhull::hull({copied.data(), -count, &ByValue::x, &ByValue::y}), status::argument, "negative"));
}

// A caller's own traits come before the usual ones. These exchange the axes.
template <class T> struct synhull::point_traits<std::pair<T, float>> {
    static constexpr auto x = &std::pair<T, float>::second;
    static constexpr auto y = &std::pair<T, float>::first;
};

template <> struct synhull::point_traits<const float *> {
    static const float &x(const float *row) { return row[1]; }
    static const float &y(const float *row) { return row[0]; }
};

static void own_traits() {
    const float rows[5][2] = {{0, 0}, {4, 0}, {2, 1}, {4, 3}, {0, 5}};
    const std::vector<std::pair<float, float>> pairs = {{0.f, 1.f}, {1.f, 0.f}};
    CHECK(synhull::hull(rows).value() == indices{0, 4, 3, 1});
    CHECK(synhull::hull(pairs).value() == indices{1, 0});
}

int main() { standard_points(), getters(), strides(), own_traits(); }
