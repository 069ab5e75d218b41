// Where a coordinate may lie, and whether the view reads it in place or copies it.
#include <synhull.hpp>

#include "check.hpp"

#include <algorithm>

using synhull::indices, synhull::points;

static bool finds_corners(const points &view) { return synhull::hull(view).value() == indices{0, 1, 3, 4}; }

static const double east[] = {0, 4, 2, 4, 0}, north[] = {0, 0, 1, 3, 5};

template <class Point> static std::vector<Point> sample() {
    std::vector<Point> all(5);
    for (std::size_t i = 0; i < 5; i++) all[i].x = decltype(all[i].x)(east[i]), all[i].y = decltype(all[i].y)(north[i]);
    return all;
}

template <class Point> static bool in_place(const points &view, const std::vector<Point> &all) {
    return std::uintptr_t(view.get()->x) - std::uintptr_t(all.data()) < sizeof(Point);
}

template <class Point> static bool reads_in_place() {
    const auto all = sample<Point>();
    const points named(all, &Point::x, &Point::y);
    return finds_corners(all) && in_place(all, all) && finds_corners(named) && in_place(named, all);
}

struct Plain {
    double x, y;
};

struct Span {
    double a, b, h;
    const double &right() const { return std::max(a, b); }
    const double &x() const { return right(); }
    const double &y() const { return h; }
};

struct Traited : Span {};
template <> struct synhull::point_traits<Traited> {
    static const double &x(const Traited &span) { return span.h; }
    static const double &y(const Traited &span) { return span.right(); }
};

// Has the fields x and y, and inherits the traits that read them, but for one.
struct Shadowed : Plain {
    double height;
};
template <> struct synhull::point_traits<Shadowed> : synhull::point_traits<Plain> {
    static const double &y(const Shadowed &point) { return std::max(point.y, point.height); }
};

template <> struct synhull::point_traits<std::array<float, 2>> {
    static const float &x(const std::array<float, 2> &ends) { return std::min(ends[0], ends[1]); }
    static const float &y(const std::array<float, 2> &ends) { return std::max(ends[0], ends[1]); }
};

static void varying_fields() {
    const std::vector<Span> spans = {{1, 0, 3}, {0, 2, 2}, {0, 3, 1}};
    const auto right = [](const Span &span) -> const double & { return span.right(); };
    CHECK(synhull::maxima(spans).value() == indices{0, 1, 2});
    CHECK(synhull::maxima({spans, &Span::right, &Span::h}).value() == indices{0, 1, 2});
    CHECK(synhull::maxima({spans.data(), 3, &Span::h, right}).value() == indices{2, 1, 0});
    CHECK(synhull::maxima(std::vector<Traited>{{spans[0]}, {spans[1]}, {spans[2]}}).value() == indices{2, 1, 0});
    CHECK(synhull::maxima(std::vector<Shadowed>{{{2, 1}, 0}, {{1, 0}, 2}}).value() == indices{1, 0});
    CHECK(synhull::maxima(std::vector<std::array<float, 2>>{{2, 3}, {4, 1}}).value() == indices{1, 0});

    std::vector<Span> alike(1000, {1, 0, 3});
    CHECK(in_place(alike, alike));
    alike.back() = {0, 2, 2};
    CHECK(synhull::maxima(alike).value() == indices{0, 999});
}

struct Referring {
    const double &x, &y;
};

struct Level {
    double x;
    static constexpr double y = 1;
};

struct Buffered {
    double x, y;
    mutable double buffer;
    const double &get_x() const { return buffer = x; }
    const double &get_y() const { return buffer = y; }
};

struct Convertible {
    std::size_t row;
    operator Plain() const { return {east[row], north[row]}; }
};
template <> struct synhull::point_traits<Convertible> : synhull::point_traits<Plain> {};

static void places_elsewhere() {
    const auto plain = sample<Plain>();
    const indices rows = {0, 1, 2, 3, 4};
    const auto in = [](const double *column) { return [column](std::size_t row) -> const double & { return column[row]; }; };
    CHECK(finds_corners({rows, in(east), in(north)}));

    static double shared;
    const auto shared_x = [](const Plain &point) -> const double & { return shared = point.x; };
    const auto shared_y = [](const Plain &point) -> const double & { return shared = point.y; };
    CHECK(finds_corners({plain, shared_x, shared_y}) && finds_corners({plain, &Plain::x, shared_y}));
    CHECK(finds_corners({sample<Buffered>(), &Buffered::get_x, &Buffered::get_y}));
    CHECK(finds_corners(std::vector<Convertible>{{0}, {1}, {2}, {3}, {4}}));
    CHECK(synhull::hull(std::vector<Level>{{2}, {3}, {1}}).value() == indices{2, 1});

    std::vector<Referring> referring;
    std::vector<std::pair<const double &, const double &>> pairs;
    std::vector<std::unique_ptr<Plain>> owners;
    for (const std::size_t row : rows) {
        referring.push_back({east[row], north[row]});
        pairs.emplace_back(east[row], north[row]);
        owners.push_back(std::make_unique<Plain>(plain[row]));
    }
    const std::vector<std::reference_wrapper<const Plain>> wrappers(plain.begin(), plain.end());
    CHECK(finds_corners(referring) && finds_corners(pairs));
    CHECK(finds_corners({owners, &Plain::x, &Plain::y}) && finds_corners({wrappers, &Plain::x, &Plain::y}));
}

struct Virtual : virtual Plain {};
struct Padded : Virtual {
    double padding[3] = {};
};

// Evenly spaced, but each has its virtual base at another distance.
struct Unlike {
    const Virtual *both[2];
    const Virtual *data() const { return both[0]; }
    std::size_t size() const { return 2; }
    const Virtual &operator[](std::size_t i) const { return *both[i]; }
};

struct Hidden : private Plain {
    using Plain::x, Plain::y;
};

struct Aliased {
    union {
        float x, red;
    };
    union {
        float y, green;
    };
};

static void bases() {
    CHECK(reads_in_place<Plain>() && reads_in_place<Virtual>() && reads_in_place<Aliased>());
    CHECK(finds_corners(sample<Hidden>()));
    Virtual near;
    Padded far;
    near.x = 1, near.y = 2, far.x = 2, far.y = 1;
    const Unlike unlike{{&near, &far}};
    CHECK(synhull::maxima(unlike).value() == indices{0, 1});
    CHECK(synhull::maxima({unlike, &Plain::y, &Plain::x}).value() == indices{1, 0});
}

struct __attribute__((packed)) Packed {
    char tag;
    double x, y;
};

struct PartlyPacked {
    double y;
    char tag;
    double x __attribute__((packed));
};

#pragma pack(push, 1)
struct Pragma {
    char tag;
    std::int64_t x, y;
};
#pragma pack(pop)

struct Bits {
    int x : 20, y : 12;
};

struct HalfBits {
    int x, y : 12;
};

template <class Point> static void packed() {
    CHECK(reads_in_place<Point>());
    const auto all = sample<Point>();
    CHECK(finds_corners({all, &Point::x, [](const Point &point) { return point.y; }}));
    CHECK(finds_corners({std::vector{&all[0], &all[1], &all[2], &all[3], &all[4]}, &Point::x, &Point::y}));
}

static void bit_fields() {
    CHECK(finds_corners(std::vector<Bits>{{0, -5}, {4, -5}, {2, -4}, {4, -2}, {0, 0}}));
    CHECK(finds_corners(std::vector<HalfBits>{{0, -5}, {4, -5}, {2, -4}, {4, -2}, {0, 0}}));
}

int main() {
    varying_fields(), places_elsewhere(), bases(), bit_fields();
    packed<Packed>(), packed<PartlyPacked>(), packed<Pragma>();
}
