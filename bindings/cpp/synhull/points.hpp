// The view of points that every call takes.
// Part of <synhull.hpp>.

#ifndef SYNHULL_POINTS_HPP
#define SYNHULL_POINTS_HPP

#include "ranges.hpp"
#include "result.hpp"
#include "traits.hpp"

#include <array>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

namespace synhull {

// A view of the caller's points, which must outlive it. Coordinates that no stride reaches are copied.
class points {
public:
    template <class Range, class Traits = point_traits<detail::element_of<Range>>>
    points(const Range &range) {
        using Point = detail::element_of<Range>;
        auto [x, y] = detail::accessors_of<Point>();
        take<detail::has_built_in_traits<Point> && detail::is_standard_pair<Point>>(detail::spacing_of(range), x, y);
    }

    // `x` and `y` are member pointers, or callables that return a value or a reference.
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
    template <bool OffsetsAreFixed = false, class Point, class X, class Y>
    void take(const detail::spacing<Point> &all, X &x, Y &y) {
        using T = std::decay_t<std::invoke_result_t<X &, const Point &>>;
        static_assert(std::is_same_v<T, std::decay_t<std::invoke_result_t<Y &, const Point &>>>,
                      "x and y must be coordinates of one type");
        view_ = {nullptr, nullptr, all.count, all.stride, all.stride, detail::scalar_of<T>()};
        if (all.count == 0 || !all.first) return;
        if (!all.even) return refuse("the points are not evenly spaced in memory");
        if constexpr (detail::gives_reference<X, Point> && detail::gives_reference<Y, Point>) {
            constexpr bool fixed = OffsetsAreFixed || (detail::has_one_offset<X, Point> && detail::has_one_offset<Y, Point>);
            if (aim<fixed>(all, x, y)) return;
        }
        copy<T>(all, x, y);
    }

    // Reads in place if each coordinate has the same offset within every point.
    template <bool OffsetsAreFixed, class Point, class X, class Y> bool aim(const detail::spacing<Point> &all, X &x, Y &y) {
        const std::uintptr_t to_x = detail::offset_in(all[0], x), to_y = detail::offset_in(all[0], y);
        if constexpr (!OffsetsAreFixed) {
            // One place for both may be a buffer that each getter overwrites.
            if (to_x >= sizeof(Point) || to_y >= sizeof(Point) || to_x == to_y) return false;
            for (std::size_t i = 1; i < all.count; i++)
                if (detail::offset_in(all[i], x) != to_x || detail::offset_in(all[i], y) != to_y) return false;
        }
        view_.x = reinterpret_cast<const char *>(all.first) + to_x;
        view_.y = reinterpret_cast<const char *>(all.first) + to_y;
        return true;
    }

    template <class T, class Point, class X, class Y> void copy(const detail::spacing<Point> &all, X &x, Y &y) {
        const auto xy = std::make_shared<std::vector<std::array<T, 2>>>(all.count);
        for (std::size_t i = 0; i < all.count; i++)
            (*xy)[i] = {detail::coordinate_of<T>(all[i], x), detail::coordinate_of<T>(all[i], y)};
        view_ = {&xy->front()[0], &xy->front()[1], all.count, sizeof xy->front(), sizeof xy->front(), view_.scalar};
        copied_ = xy;
    }

    void refuse(const char *why) { view_.x = nullptr, view_.count = 1, mistake_ = why; }

    synhull_points view_{};
    const char *mistake_ = nullptr;
    // Shared, so that a copy of the view is cheap and stays valid.
    std::shared_ptr<const void> copied_;
};

namespace detail {

template <class T, class Fill> result<std::vector<T>> for_each_point(const points &input, Fill fill) {
    std::vector<T> answers(input.size());
    const synhull_status code = fill(answers.data());
    return outcome(code, input.mistake(), std::move(answers));
}

} // namespace detail

} // namespace synhull

#endif
