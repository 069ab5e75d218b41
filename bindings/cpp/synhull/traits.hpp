// How the coordinates of one point are reached.
// Part of <synhull.hpp>.

#ifndef SYNHULL_TRAITS_HPP
#define SYNHULL_TRAITS_HPP

#include <array>
#include <complex>
#include <type_traits>
#include <utility>

namespace synhull {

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

} // namespace synhull

#endif
