// The view of points that every call takes.
// Part of <synhull.hpp>.

#ifndef SYNHULL_POINTS_HPP
#define SYNHULL_POINTS_HPP

#include "ranges.hpp"
#include "result.hpp"
#include "traits.hpp"

#include <array>
#include <functional>
#include <memory>
#include <type_traits>
#include <vector>

namespace synhull {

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

namespace detail {

template <class T, class Fill> result<std::vector<T>> for_each_point(const points &input, Fill fill) {
    std::vector<T> answers(input.size());
    const synhull_status code = fill(answers.data());
    return outcome(code, input.mistake(), std::move(answers));
}

} // namespace detail

} // namespace synhull

#endif
