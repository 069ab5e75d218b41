// synhull for C++17. What each call computes is specified in synhull.h.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef SYNHULL_HPP
#define SYNHULL_HPP

#include <synhull.h>

// MSVC tells its dialect only in _MSVC_LANG.
#if !(defined(__cplusplus) && __cplusplus >= 201703L) && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "synhull.hpp needs C++17. For C or an older C++, include synhull.h instead."
#else

#include <array>
#include <complex>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <iterator>
#include <memory>
#include <new>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace synhull {

using analysis = synhull_analysis;
using block = synhull_block;
using measures = synhull_measures;
using indices = std::vector<std::size_t>;

enum class status : synhull_status {
    ok = SYNHULL_OK,
    argument = SYNHULL_ERROR_ARGUMENT,
    coordinate = SYNHULL_ERROR_COORDINATE,
    capacity = SYNHULL_ERROR_CAPACITY,
    sequence = SYNHULL_ERROR_SEQUENCE,
    memory = SYNHULL_ERROR_MEMORY,
    internal = SYNHULL_ERROR_INTERNAL,
    certificate = SYNHULL_ERROR_CERTIFICATE,
};

enum class flags : std::uint32_t {
    none = 0,
    clockwise = SYNHULL_CLOCKWISE,
    keep_collinear = SYNHULL_KEEP_COLLINEAR,
    upper = SYNHULL_UPPER,
    lower = SYNHULL_LOWER,
    minimize_x = SYNHULL_MINIMIZE_X,
    minimize_y = SYNHULL_MINIMIZE_Y,
    keep_duplicates = SYNHULL_KEEP_DUPLICATES,
    skip_nan = SYNHULL_SKIP_NAN,
    trust_input = SYNHULL_TRUST_INPUT,
    convex = SYNHULL_CONVEX,
};

constexpr flags operator|(flags a, flags b) { return flags(std::uint32_t(a) | std::uint32_t(b)); }

enum class method : std::uint32_t {
    automatic = SYNHULL_METHOD_AUTO,
    synergistic = SYNHULL_METHOD_SYNERGISTIC,
    order = SYNHULL_METHOD_ORDER,
    structure = SYNHULL_METHOD_STRUCTURE,
    sort = SYNHULL_METHOD_SORT,
    left_to_right = SYNHULL_METHOD_LEFT_TO_RIGHT,
};

enum class location : std::uint8_t { outside = SYNHULL_OUTSIDE, boundary = SYNHULL_BOUNDARY, inside = SYNHULL_INSIDE };

enum class measure : std::uint32_t {
    area = SYNHULL_AREA,
    perimeter = SYNHULL_PERIMETER,
    centroid = SYNHULL_CENTROID,
    diameter = SYNHULL_DIAMETER,
    width = SYNHULL_WIDTH,
    width_direction = SYNHULL_WIDTH_DIRECTION,
    rectangle = SYNHULL_RECTANGLE,
    rectangle_area = SYNHULL_RECTANGLE_AREA,
    rectangle_sides = SYNHULL_RECTANGLE_SIDES,
    rectangle_angle = SYNHULL_RECTANGLE_ANGLE,
    circle_center = SYNHULL_CIRCLE_CENTER,
    circle_radius = SYNHULL_CIRCLE_RADIUS,
};

// What a measure gives for one hull: four corners, a pair, or a number.
template <measure Which>
using measure_value = std::conditional_t<
    Which == measure::rectangle, std::array<std::array<double, 2>, 4>,
    std::conditional_t<Which == measure::centroid || Which == measure::width_direction ||
                           Which == measure::rectangle_sides || Which == measure::circle_center,
                       std::array<double, 2>, double>>;

struct options : synhull_options {
    options(synhull::flags chosen = {}, synhull::method how = {}, std::uint32_t most_threads = 0) : synhull_options() {
        size = sizeof(synhull_options);
        flags = std::uint32_t(chosen);
        method = std::uint32_t(how);
        threads = most_threads;
    }
};

inline std::string_view version() { return synhull_version(); }
inline std::string_view simd_level() { return synhull_simd_level(); }
inline std::string_view status_text(status code) { return synhull_status_text(synhull_status(code)); }

// Holds its own text, so that reporting a lack of memory needs none.
class error : public std::exception {
public:
    error(status code, const char *text) noexcept : code_(code) { std::snprintf(text_, sizeof text_, "%.255s", text); }
    status code() const noexcept { return code_; }
    const char *what() const noexcept override { return text_; }

private:
    status code_;
    char text_[256];
};

// A value or an error. Asking a failure for its value throws the error, or aborts if exceptions are off.
template <class T = std::monostate> class [[nodiscard]] result {
public:
    result(T value) : held_(std::move(value)) {}
    result(const synhull::error &failure) : held_(failure) {}

    bool ok() const noexcept { return held_.index() == 0; }
    const synhull::error &error() const { return std::get<1>(held_); }
    T &value() & { return require(), std::get<0>(held_); }
    const T &value() const & { return require(), std::get<0>(held_); }
    // By value, so that a loop over `hull(...).value()` does not dangle.
    T value() && { return std::move(value()); }

private:
    void require() const {
        if (ok()) return;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        throw error();
#else
        std::fprintf(stderr, "synhull: %s\n", error().what());
        std::abort();
#endif
    }

    std::variant<T, synhull::error> held_;
};

namespace detail {

template <class Point, class = void> constexpr bool has_getters = false;
template <class Point>
constexpr bool has_getters<Point, std::void_t<decltype(std::declval<const Point &>().x())>> = true;

// These are not specialisations of point_traits, where they would clash with a caller's own.
template <class Point, bool = has_getters<Point>> struct usual_traits {
    static const auto &x(const Point &point) { return point.x; }
    static const auto &y(const Point &point) { return point.y; }
};

template <class Point> struct usual_traits<Point, true> {
    static decltype(auto) x(const Point &point) { return point.x(); }
    static decltype(auto) y(const Point &point) { return point.y(); }
};

template <class X, class Y> struct usual_traits<std::pair<X, Y>, false> {
    static const X &x(const std::pair<X, Y> &point) { return point.first; }
    static const Y &y(const std::pair<X, Y> &point) { return point.second; }
};

// The standard allows this cast, which saves the copy that real() and imag() would cost.
template <class T> struct usual_traits<std::complex<T>, false> {
    static const T &x(const std::complex<T> &point) { return reinterpret_cast<const T *>(&point)[0]; }
    static const T &y(const std::complex<T> &point) { return reinterpret_cast<const T *>(&point)[1]; }
};

// A row of T[n][2], whose traits are looked up by the pointer that it decays to.
template <class T> struct usual_traits<const T *, false> {
    static const T &x(const T (&point)[2]) { return point[0]; }
    static const T &y(const T (&point)[2]) { return point[1]; }
};

} // namespace detail

// How to read a point's coordinates. Specialise it to return references into the point, or values.
template <class Point> struct point_traits : detail::usual_traits<Point> {};

template <class T> struct point_traits<std::array<T, 2>> {
    static const T &x(const std::array<T, 2> &point) { return point[0]; }
    static const T &y(const std::array<T, 2> &point) { return point[1]; }
};

namespace detail {

template <class T> constexpr std::uint32_t scalar_of() {
    constexpr bool is_integer = std::is_integral_v<T> && std::is_signed_v<T> && (sizeof(T) == 4 || sizeof(T) == 8);
    static_assert(is_integer || std::is_same_v<T, double> || std::is_same_v<T, float>,
                  "coordinates must be double, float, or signed integers of 32 or 64 bits");
    if (is_integer) return sizeof(T) == 4 ? SYNHULL_I32 : SYNHULL_I64;
    return sizeof(T) == 4 ? SYNHULL_F32 : SYNHULL_F64;
}

template <class Range> using stored_in = std::remove_reference_t<decltype(*std::data(std::declval<const Range &>()))>;
template <class Range> using element_of = std::decay_t<stored_in<Range>>;

template <class Range, class = void> constexpr bool has_data = false;
template <class Range> constexpr bool has_data<Range, std::void_t<stored_in<Range>>> = true;

template <class Range, class = void> constexpr bool states_strides = false;
template <class Range>
constexpr bool states_strides<Range, std::void_t<decltype(std::declval<const Range &>().innerStride()),
                                                 decltype(std::declval<const Range &>().outerSize())>> = true;

template <class Range> using by_iterator = decltype(*std::declval<const Range &>().begin());
template <class Range> using by_index = decltype(std::declval<const Range &>()[0]);

// Whether this way to reach an element gives its address.
template <template <class> class Way, class Range, class = void> constexpr bool in_place = false;
template <template <class> class Way, class Range>
constexpr bool in_place<Way, Range, std::enable_if_t<std::is_lvalue_reference_v<Way<Range>>>> =
    std::is_same_v<const std::remove_reference_t<Way<Range>>, const stored_in<Range>>;

// Spares the common ranges a walk.
template <class Iterator, class T>
constexpr bool is_contiguous = std::is_pointer_v<Iterator> ||
#ifdef __cpp_lib_ranges
                               std::contiguous_iterator<Iterator> ||
#endif
                               std::is_same_v<Iterator, typename std::vector<T>::const_iterator>;

// Where the elements of a range lie. The stride is in bytes, and holds only if they are evenly spaced.
template <class T> struct spacing {
    const T *first;
    std::size_t count;
    std::ptrdiff_t stride = sizeof(T);
    bool even = true;

    const T &operator[](std::size_t i) const {
        return *reinterpret_cast<const T *>(std::uintptr_t(first) + i * std::size_t(stride));
    }

    // Takes every element in order, as no type rules out a ring buffer.
    void observe(std::size_t i, const T &element) {
        if (i == 0) first = std::addressof(element);
        else if (i == 1) stride = std::ptrdiff_t(std::uintptr_t(std::addressof(element)) - std::uintptr_t(first));
        else even &= std::addressof(element) == std::addressof((*this)[i]);
    }
};

template <class Range> auto spacing_of(const Range &range) {
    spacing<std::remove_const_t<stored_in<Range>>> found{std::data(range), std::size_t(std::size(range))};
    if (found.count == 0) return found;
    if constexpr (states_strides<Range>) {
        // Eigen's [] has no address to give for a const matrix, and does not compile for a block.
        const auto lines = range.outerSize(), length = range.innerSize();
        found.stride *= lines > 1 && length == 1 ? range.outerStride() : range.innerStride();
        found.even = lines == 1 || length == 1 || range.outerStride() == length * range.innerStride();
    } else if constexpr (in_place<by_iterator, Range>) {
        // Iterators come before [], which may take a key or count from 1.
        auto at = range.begin();
        const std::size_t watched = is_contiguous<decltype(at), element_of<Range>> ? 1 : found.count;
        for (std::size_t i = 0; i < watched; ++i, ++at) found.observe(i, *at);
    } else if constexpr (in_place<by_index, Range>) {
        for (std::size_t i = 0; i < found.count; i++) found.observe(i, range[decltype(std::size(range))(i)]);
    }
    return found;
}

} // namespace detail

// A view of the caller's points, which must outlive it. Coordinates that are given by value are copied.
class points {
public:
    template <class Range, class Traits = point_traits<detail::element_of<Range>>>
    points(const Range &range) : points(range, Traits::x, Traits::y) {}

    // `x` and `y` are member pointers, or callables that return a value or a reference into the point.
    template <class Range, class X, class Y, class = detail::element_of<Range>> points(const Range &range, X x, Y y) {
        take(detail::spacing_of(range), x, y);
    }

    // `Count` is deduced because braces would refuse to narrow a signed one.
    template <class Point, class X, class Y, class Count = std::size_t,
              class = std::enable_if_t<std::is_convertible_v<Count, std::size_t>>>
    points(const Point *first, Count count, X x, Y y) {
        if (std::is_signed_v<Count> && std::ptrdiff_t(std::size_t(count)) < 0) refuse("the count is negative");
        else take(detail::spacing<Point>{first, std::size_t(count)}, x, y);
    }

    // Any other layout.
    points(const synhull_points &view) : view_(view) {}

    template <class Xs, class Ys> static points columns(const Xs &x, const Ys &y) {
        constexpr bool stored = detail::has_data<Xs> && detail::has_data<Ys>;
        static_assert(stored, "columns must be evenly spaced in memory, with data() and size(): copy them to vectors");
        points made(synhull_points{});
        if constexpr (stored) {
            using T = detail::element_of<Xs>;
            static_assert(std::is_same_v<T, detail::element_of<Ys>>, "x and y must be coordinates of one type");
            const auto xs = detail::spacing_of(x);
            const auto ys = detail::spacing_of(y);
            made.view_ = {xs.first, ys.first, xs.count, xs.stride, ys.stride, detail::scalar_of<T>()};
            if (!xs.even || !ys.even) made.refuse("a column is not evenly spaced in memory");
            if (xs.count != ys.count) made.refuse("x and y differ in length");
        }
        return made;
    }

    template <class T> static points interleaved(const T *xy, std::size_t count) {
        return synhull_points{xy, xy && count ? xy + 1 : xy, count, 2 * sizeof(T), 2 * sizeof(T), detail::scalar_of<T>()};
    }

    std::size_t size() const { return view_.count; }
    // For calls to the C interface.
    const synhull_points *get() const { return &view_; }
    // Why every call will refuse this view, or null.
    const char *mistake() const { return mistake_; }

private:
    template <class Point, class X, class Y> void take(const detail::spacing<Point> &all, X &x, Y &y) {
        using GivenX = std::invoke_result_t<X &, const Point &>;
        using GivenY = std::invoke_result_t<Y &, const Point &>;
        using T = std::decay_t<GivenX>;
        static_assert(std::is_same_v<T, std::decay_t<GivenY>>, "x and y must be coordinates of one type");
        view_ = {nullptr, nullptr, all.count, all.stride, all.stride, detail::scalar_of<T>()};
        if (all.count == 0 || !all.first) return;
        if (!all.even) return refuse("the points are not evenly spaced in memory");
        if constexpr (std::is_lvalue_reference_v<GivenX> && std::is_lvalue_reference_v<GivenY>) aim(all.first, x, y);
        else copy<T>(all, x, y);
    }

    template <class Point, class X, class Y> void aim(const Point *first, X &x, Y &y) {
        view_.x = &std::invoke(x, *first);
        view_.y = &std::invoke(y, *first);
        const std::less<const void *> before;
        for (const void *field : {view_.x, view_.y})
            if (before(field, first) || !before(field, first + 1)) refuse("a coordinate is stored outside its point");
    }

    template <class T, class Point, class X, class Y> void copy(const detail::spacing<Point> &all, X &x, Y &y) {
        const auto xy = std::make_shared<std::vector<std::array<T, 2>>>(all.count);
        for (std::size_t i = 0; i < all.count; i++) (*xy)[i] = {std::invoke(x, all[i]), std::invoke(y, all[i])};
        view_ = {&xy->front()[0], &xy->front()[1], all.count, sizeof xy->front(), sizeof xy->front(), view_.scalar};
        copied_ = xy;
    }

    void refuse(const char *why) { view_.x = nullptr, view_.count = 1, mistake_ = why; }

    synhull_points view_{};
    const char *mistake_ = nullptr;
    // Shared, so that a copy of the view is cheap and stays valid.
    std::shared_ptr<const void> copied_;
};

using parts = std::vector<points>;

// Set g's result is indices[offsets[g]] to before indices[offsets[g + 1]].
struct batch {
    synhull::indices indices, offsets;
};

struct analyzed : analysis {
    indices boundaries;
};

// Owns what the library made, and reads as a pointer to it.
struct certificate_deleter {
    void operator()(synhull_certificate *owned) const noexcept { synhull_certificate_free(owned); }
};
using certificate = std::unique_ptr<synhull_certificate, certificate_deleter>;

namespace detail {

// Call this after the C function has returned: `value` is what it filled.
template <class T = std::monostate> result<T> outcome(synhull_status code, const char *mistake = nullptr, T value = {}) {
    if (code != SYNHULL_OK) return error(status(code), mistake ? mistake : synhull_last_error());
    return value;
}

// Room for the longest result is left uninitialised, so only the pages that are used cost anything.
template <class T, class Fill> result<std::vector<T>> collect(std::size_t capacity, const char *mistake, Fill fill) {
    const std::unique_ptr<T[]> room(capacity <= PTRDIFF_MAX / sizeof(T) ? new (std::nothrow) T[capacity] : nullptr);
    if (!room) return error(status::memory, synhull_status_text(SYNHULL_ERROR_MEMORY));
    std::size_t length = 0;
    const synhull_status code = fill(room.get(), capacity, &length);
    return outcome(code, mistake, std::vector<T>(room.get(), room.get() + (code == SYNHULL_OK ? length : 0)));
}

template <class Call> result<indices> solve(Call call, const points &input, const options &how) {
    return collect<std::size_t>(input.size(), input.mistake(),
                                [&](auto... output) { return call(input.get(), &how, output...); });
}

template <class T, class Fill> result<std::vector<T>> for_each_point(const points &input, Fill fill) {
    std::vector<T> answers(input.size());
    const synhull_status code = fill(answers.data());
    return outcome(code, input.mistake(), std::move(answers));
}

inline std::size_t set_count(const indices &offsets) { return offsets.empty() ? 0 : offsets.size() - 1; }

inline const std::size_t *first_offset(const indices &offsets) {
    static constexpr std::size_t no_sets = 0;
    return offsets.empty() ? &no_sets : offsets.data();
}

template <class Call> result<batch> solve_batch(Call call, const points &input, const indices &offsets, const options &how) {
    indices ends(set_count(offsets) + 1);
    auto found = collect<std::size_t>(input.size(), input.mistake(), [&](auto *room, auto capacity, auto *length) {
        const auto code = call(input.get(), first_offset(offsets), set_count(offsets), &how, room, capacity, ends.data());
        *length = ends.back();
        return code;
    });
    if (!found.ok()) return found.error();
    return batch{std::move(found).value(), std::move(ends)};
}

template <class Call> result<analyzed> analyze(Call call, const points &input, const options &how) {
    analysis figures{};
    auto found = collect<std::size_t>(input.size() + 1, input.mistake(), [&](auto *room, auto capacity, auto *length) {
        const auto code = call(input.get(), &how, &figures, room, capacity);
        *length = figures.runs + 1;
        return code;
    });
    if (!found.ok()) return found.error();
    return analyzed{figures, std::move(found).value()};
}

template <measure... Which> std::array<synhull_column, sizeof...(Which)> columns_at(measure_value<Which> *...values) {
    static_assert(sizeof...(Which) > 0, "name the measures as template arguments, such as <measure::area>");
    return {{{std::uint32_t(Which), reinterpret_cast<double *>(values)}...}};
}

// One coordinate of a reference point, in the type that goes with the points.
union held {
    double real;
    std::int64_t integer;

    // Whether the value fits that type exactly.
    template <class T> bool take(T value, const points &input) {
        constexpr bool is_real = scalar_of<T>() == SYNHULL_F64 || scalar_of<T>() == SYNHULL_F32;
        if (input.get()->scalar == SYNHULL_I64) {
            if constexpr (!is_real) integer = value;
            return !is_real;
        }
        real = double(value);
        return is_real || (real < 0x1p63 && std::int64_t(real) == std::int64_t(value));
    }
};

template <class X, class Y> result<double> hypervolume(const points &input, X x, Y y, const options &how, double *each) {
    held reference[2] = {};
    if (!reference[0].take(x, input) || !reference[1].take(y, input))
        return error(status::argument, "the reference must be integers for 64-bit integer points, and else fit doubles");
    double area = 0;
    const auto code = synhull_hypervolume(input.get(), &how, reference, &area, each);
    return outcome(code, input.mistake(), area);
}

struct part_list {
    explicit part_list(const parts &input) {
        for (const points &part : input) {
            views.push_back(*part.get());
            total += part.size();
            if (!mistake) mistake = part.mistake();
        }
    }

    template <class Call> result<std::vector<block>> merge(Call call, const options &how) const {
        return collect<block>(total, mistake,
                              [&](auto... output) { return call(views.data(), views.size(), &how, output...); });
    }

    template <class Call> result<certificate> certify(Call call, const options &how) const {
        synhull_certificate *made = nullptr;
        const auto code = call(views.data(), views.size(), &how, &made);
        return outcome(code, mistake, certificate(made));
    }

    template <class Call> result<> check(Call call, const synhull_certificate &proof, const options &how) const {
        const auto code = call(views.data(), views.size(), &how, proof.blocks, proof.block_count, proof.arguments,
                               proof.argument_count);
        return outcome(code, mistake);
    }

    std::vector<synhull_points> views;
    std::size_t total = 0;
    const char *mistake = nullptr;
};

} // namespace detail

inline result<indices> hull(const points &input, const options &how = {}) {
    return detail::solve(synhull_hull, input, how);
}
inline result<indices> maxima(const points &input, const options &how = {}) {
    return detail::solve(synhull_maxima, input, how);
}

inline result<batch> hull_batch(const points &input, const indices &offsets, const options &how = {}) {
    return detail::solve_batch(synhull_hull_batch, input, offsets, how);
}
inline result<batch> maxima_batch(const points &input, const indices &offsets, const options &how = {}) {
    return detail::solve_batch(synhull_maxima_batch, input, offsets, how);
}

inline result<indices> hull_chains(const points &input, const indices &offsets, const options &how = {}) {
    const auto call = [&](const synhull_points *view, auto... rest) {
        return synhull_hull_chains(view, detail::first_offset(offsets), detail::set_count(offsets), rest...);
    };
    return detail::solve(call, input, how);
}

inline result<std::vector<std::size_t>> pareto_ranks(const points &input, const options &how = {}) {
    return detail::for_each_point<std::size_t>(input, [&](auto *to) { return synhull_pareto_ranks(input.get(), &how, to); });
}
inline result<std::vector<std::size_t>> convex_layers(const points &input, const options &how = {}) {
    return detail::for_each_point<std::size_t>(input, [&](auto *to) { return synhull_convex_layers(input.get(), &how, to); });
}
inline result<std::vector<double>> crowding_distances(const points &input, const options &how = {}) {
    return detail::for_each_point<double>(input, [&](auto *to) { return synhull_crowding_distances(input.get(), &how, to); });
}

template <class X, class Y> result<double> hypervolume(const points &input, X x, Y y, const options &how = {}) {
    return detail::hypervolume(input, x, y, how, nullptr);
}

template <class X, class Y>
result<std::vector<double>> hypervolume_contributions(const points &input, X x, Y y, const options &how = {}) {
    std::vector<double> each(input.size());
    const auto whole = detail::hypervolume(input, x, y, how, each.data());
    if (!whole.ok()) return whole.error();
    return each;
}

// A vector for each measure, with a value for each set.
template <measure... Which>
result<std::tuple<std::vector<measure_value<Which>>...>> measure_hulls(const points &input, const indices &offsets,
                                                                       const options &how = {}) {
    const std::size_t sets = detail::set_count(offsets);
    auto table = std::make_tuple(std::vector<measure_value<Which>>(sets)...);
    const auto columns = std::apply([](auto &...column) { return detail::columns_at<Which...>(column.data()...); }, table);
    const auto code =
        synhull_measure_hulls(input.get(), detail::first_offset(offsets), sets, &how, columns.data(), columns.size());
    return detail::outcome(code, input.mistake(), std::move(table));
}

inline result<analyzed> analyze_hull(const points &input, const options &how = {}) {
    return detail::analyze(synhull_analyze_hull, input, how);
}
inline result<analyzed> analyze_maxima(const points &input, const options &how = {}) {
    return detail::analyze(synhull_analyze_maxima, input, how);
}

inline result<std::vector<block>> merge_hulls(const parts &input, const options &how = {}) {
    return detail::part_list(input).merge(synhull_merge_hulls, how);
}
inline result<std::vector<block>> merge_maxima(const parts &input, const options &how = {}) {
    return detail::part_list(input).merge(synhull_merge_maxima, how);
}

inline result<certificate> certify_hulls(const parts &input, const options &how = {}) {
    return detail::part_list(input).certify(synhull_certify_hulls, how);
}
inline result<certificate> certify_maxima(const parts &input, const options &how = {}) {
    return detail::part_list(input).certify(synhull_certify_maxima, how);
}

// Only the blocks and arguments of `proof` are read, so it may be the caller's own.
inline result<> check_hulls(const parts &input, const synhull_certificate &proof, const options &how = {}) {
    return detail::part_list(input).check(synhull_check_hulls, proof, how);
}
inline result<> check_maxima(const parts &input, const synhull_certificate &proof, const options &how = {}) {
    return detail::part_list(input).check(synhull_check_maxima, proof, how);
}

template <class Label> class groups;

namespace detail {

template <class Range>
using label_in = typename std::iterator_traits<decltype(std::begin(std::declval<const Range &>()))>::value_type;

// Keeps the order of labels, even of unsigned ones that an int64_t cannot hold.
template <class Label> std::int64_t key_of(Label label) {
    static_assert(std::is_integral_v<Label> && sizeof(Label) <= 8, "labels must be integers of at most 64 bits");
    return std::is_signed_v<Label> ? std::int64_t(label) : std::int64_t(std::uint64_t(label) ^ std::uint64_t(1) << 63);
}

// The points at these rows, interleaved. They are moved as bytes, since they may be unaligned.
template <std::size_t Width> std::vector<char> gather(const synhull_points &view, const indices &rows) {
    std::vector<char> xy(2 * Width * rows.size());
    char *next = xy.data();
    for (const std::size_t row : rows) {
        std::memcpy(next, static_cast<const char *>(view.x) + std::ptrdiff_t(row) * view.x_stride, Width);
        std::memcpy(next + Width, static_cast<const char *>(view.y) + std::ptrdiff_t(row) * view.y_stride, Width);
        next += 2 * Width;
    }
    return xy;
}

} // namespace detail

// Sorts a copy of the points into one set for each label. `labels` is a range with an integer for each point.
template <class Labels> result<groups<detail::label_in<Labels>>> group(const points &input, const Labels &labels) {
    return groups<detail::label_in<Labels>>::create(input, std::vector(std::begin(labels), std::end(labels)));
}

// Sets in ascending order of label. Indices in results and errors are the caller's rows.
template <class Label> class groups {
public:
    // One for each set.
    const std::vector<Label> &labels() const { return labels_; }
    // Set g is rows()[offsets()[g]] to before rows()[offsets()[g + 1]].
    const indices &rows() const { return rows_; }
    const indices &offsets() const { return offsets_; }

    result<batch> hull_batch(const options &how = {}) const { return in_rows(synhull::hull_batch(view(), offsets_, how)); }
    result<batch> maxima_batch(const options &how = {}) const { return in_rows(synhull::maxima_batch(view(), offsets_, how)); }

    template <measure... Which> auto measure_hulls(const options &how = {}) const {
        return in_rows(synhull::measure_hulls<Which...>(view(), offsets_, how));
    }

private:
    template <class Labels> friend result<groups<detail::label_in<Labels>>> group(const points &, const Labels &);

    static result<groups> create(const points &input, const std::vector<Label> &labels) {
        // With no sets, the library checks the view and reads nothing.
        if (const auto checked = synhull::hull_batch(input, {}); !checked.ok()) return checked.error();
        if (labels.size() != input.size()) return error(status::argument, "the points and labels differ in length");
        std::vector<std::int64_t> keys(labels.size());
        for (std::size_t row = 0; row < keys.size(); row++) keys[row] = detail::key_of<Label>(labels[row]);

        groups made;
        made.rows_.resize(keys.size());
        auto offsets = detail::collect<std::size_t>(keys.size() + 1, nullptr, [&](auto... output) {
            return synhull_group(keys.data(), keys.size(), made.rows_.data(), output...);
        });
        if (!offsets.ok()) return offsets.error();
        made.offsets_ = std::move(offsets).value();
        for (std::size_t set = 0; set < detail::set_count(made.offsets_); set++)
            made.labels_.push_back(labels[made.rows_[made.offsets_[set]]]);
        made.scalar_ = input.get()->scalar;
        made.xy_ = (made.width() == 4 ? detail::gather<4> : detail::gather<8>)(*input.get(), made.rows_);
        return made;
    }

    std::ptrdiff_t width() const { return scalar_ == SYNHULL_F32 || scalar_ == SYNHULL_I32 ? 4 : 8; }

    synhull_points view() const {
        return {xy_.data(), xy_.data() + (xy_.empty() ? 0 : width()), rows_.size(), 2 * width(), 2 * width(), scalar_};
    }

    // The library speaks of places in the sorted copy.
    template <class T> result<T> in_rows(result<T> found) const {
        if (!found.ok()) return in_rows(found.error());
        if constexpr (std::is_same_v<T, batch>)
            for (std::size_t &index : found.value().indices) index = rows_[index];
        return found;
    }

    error in_rows(const error &failure) const {
        std::size_t place = 0;
        int rest = 0;
        if (failure.code() != status::coordinate || std::sscanf(failure.what(), "point %zu%n", &place, &rest) != 1)
            return failure;
        char text[256];
        std::snprintf(text, sizeof text, "point %zu%.200s", rows_[place], failure.what() + rest);
        return {status::coordinate, text};
    }

    std::vector<Label> labels_;
    indices rows_, offsets_;
    std::vector<char> xy_;
    std::uint32_t scalar_ = SYNHULL_F64;
};

// All that a live hull or front holds: enough to save it, and for another to absorb it.
template <class T> struct members {
    std::vector<std::array<T, 2>> xy;
    std::vector<std::uint64_t> positions;
    std::uint64_t seen = 0;
};

template <class T> struct vertex {
    std::array<T, 2> xy;
    std::uint64_t position;
};

namespace detail {

#define SYNHULL_LIVE_CALLS(name)                                                                          \
    struct name##_calls {                                                                                 \
        using handle = synhull_##name;                                                                    \
        static constexpr auto create = synhull_##name##_new;                                              \
        static constexpr auto add = synhull_##name##_add;                                                 \
        static constexpr auto add_point = synhull_##name##_add_point;                                     \
        static constexpr auto absorb = synhull_##name##_absorb;                                           \
        static constexpr auto absorb_members = synhull_##name##_absorb_members;                           \
        static constexpr auto count = synhull_##name##_count;                                             \
        static constexpr auto read = synhull_##name##_read;                                               \
        static constexpr auto locate = synhull_##name##_locate;                                           \
        void operator()(handle *owned) const noexcept { synhull_##name##_free(owned); }                   \
    }
SYNHULL_LIVE_CALLS(live_hull);
SYNHULL_LIVE_CALLS(live_front);
#undef SYNHULL_LIVE_CALLS

// What live hulls and fronts share. One that was moved from is empty, and its calls fail.
template <class Self, class Calls, class T> class live {
    static_assert(scalar_of<T>() == SYNHULL_F64 || scalar_of<T>() == SYNHULL_I64, "T must be double or a 64-bit integer");

public:
    static result<Self> create(const options &how = {}) {
        typename Calls::handle *handle = nullptr;
        const auto code = Calls::create(scalar_of<T>(), &how, &handle);
        Self made;
        made.handle_.reset(handle);
        return outcome(code, nullptr, std::move(made));
    }

    result<> add(const points &input) { return outcome(Calls::add(get(), input.get()), input.mistake()); }

    // Whether the point is now a member.
    result<bool> add_point(T x, T y) {
        const T xy[] = {x, y};
        int kept = 0;
        const auto code = Calls::add_point(get(), xy, &kept);
        return outcome(code, nullptr, kept != 0);
    }

    result<> absorb(const Self &other) { return outcome(Calls::absorb(get(), other.get())); }

    result<> absorb(const members<T> &saved) {
        if (saved.xy.size() != saved.positions.size()) return error(status::argument, "xy and positions differ in length");
        return outcome(Calls::absorb_members(get(), points(saved.xy).get(), saved.positions.data(), saved.seen));
    }

    std::size_t size() const { return counts().first; }
    std::uint64_t seen() const { return counts().second; }

    result<members<T>> read() const {
        std::size_t length = size();
        members<T> all{std::vector<std::array<T, 2>>(length), std::vector<std::uint64_t>(length), seen()};
        const auto code = Calls::read(get(), all.xy.data(), all.positions.data(), all.xy.size(), &length);
        return outcome(code, nullptr, std::move(all));
    }

    result<std::vector<location>> locate(const points &input) const {
        return for_each_point<location>(
            input, [&](auto *to) { return Calls::locate(get(), input.get(), reinterpret_cast<std::uint8_t *>(to)); });
    }

    // For calls to the C interface.
    typename Calls::handle *get() { return handle_.get(); }
    const typename Calls::handle *get() const { return handle_.get(); }

private:
    std::pair<std::size_t, std::uint64_t> counts() const {
        std::pair<std::size_t, std::uint64_t> both;
        if (handle_) Calls::count(get(), &both.first, &both.second);
        return both;
    }

    std::unique_ptr<typename Calls::handle, Calls> handle_;
};

} // namespace detail

template <class T = double> class live_hull : public detail::live<live_hull<T>, detail::live_hull_calls, T> {
public:
    // Nothing, if the hull is empty.
    result<std::optional<vertex<T>>> extreme(T x, T y) const {
        const T direction[] = {x, y};
        vertex<T> found{};
        const auto code = synhull_live_hull_extreme(this->get(), direction, found.xy.data(), &found.position);
        return detail::outcome(code, nullptr, found.position == UINT64_MAX ? std::nullopt : std::optional(found));
    }

    result<measures> measure() const {
        measures found{};
        const auto code = synhull_live_hull_measure(this->get(), &found);
        return detail::outcome(code, nullptr, found);
    }

    // A value for each measure.
    template <synhull::measure... Which> result<std::tuple<measure_value<Which>...>> measure_columns() const {
        std::tuple<measure_value<Which>...> found;
        const auto columns = std::apply([](auto &...value) { return detail::columns_at<Which...>(&value...); }, found);
        const auto code = synhull_live_hull_measure_columns(this->get(), columns.data(), columns.size());
        return detail::outcome(code, nullptr, found);
    }

    result<std::vector<double>> distances(const points &input) const {
        return detail::for_each_point<double>(
            input, [&](auto *to) { return synhull_live_hull_distances(this->get(), input.get(), to); });
    }

    // a, b and c for each edge.
    result<std::vector<std::array<double, 3>>> equations() const {
        return detail::collect<std::array<double, 3>>(this->size(), nullptr, [&](auto *room, auto... rest) {
            return synhull_live_hull_equations(this->get(), reinterpret_cast<double *>(room), rest...);
        });
    }
};

template <class T = double> class live_front : public detail::live<live_front<T>, detail::live_front_calls, T> {
public:
    result<double> hypervolume(T x, T y) const {
        const T reference[] = {x, y};
        double area = 0;
        const auto code = synhull_live_front_hypervolume(this->get(), reference, &area);
        return detail::outcome(code, nullptr, area);
    }

    result<std::vector<double>> gains(const points &input, T x, T y) const {
        const T reference[] = {x, y};
        return detail::for_each_point<double>(
            input, [&](auto *to) { return synhull_live_front_gains(this->get(), input.get(), reference, to); });
    }
};

} // namespace synhull

#endif // C++17
#endif
