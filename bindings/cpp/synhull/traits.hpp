// How the coordinates of one point are reached.
// Part of <synhull.hpp>.

#ifndef SYNHULL_TRAITS_HPP
#define SYNHULL_TRAITS_HPP

#include <array>
#include <complex>
#include <cstdint>
#include <cstring>
#include <functional>
#include <memory>
#include <type_traits>
#include <utility>

namespace synhull {

namespace detail {

template <class Point, class = void> constexpr bool has_getters = false;
template <class Point>
constexpr bool has_getters<Point, std::void_t<decltype(std::declval<const Point &>().x())>> = true;

// A const reference would bind to a temporary copy of a bit-field, or in GCC of a packed field. This one cannot.
template <class T> void bind_directly(const volatile T &);

template <class Point, class = void> constexpr bool x_binds = false;
template <class Point> constexpr bool x_binds<Point, decltype(bind_directly(std::declval<const Point &>().x))> = true;
template <class Point, class = void> constexpr bool y_binds = false;
template <class Point> constexpr bool y_binds<Point, decltype(bind_directly(std::declval<const Point &>().y))> = true;

template <bool Binds, class Field>
using field_result = std::conditional_t<Binds, const std::remove_reference_t<Field> &, std::decay_t<Field>>;

// These are not specialisations of point_traits, where they would clash with a caller's own.
template <class Point, bool = has_getters<Point>> struct usual_traits {
    static decltype(auto) x(const Point &point) { return field_result<x_binds<Point>, decltype(point.x)>(point.x); }
    static decltype(auto) y(const Point &point) { return field_result<y_binds<Point>, decltype(point.y)>(point.y); }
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

// Tells the library's traits for a point from a caller's, even from those that inherit another point's.
template <class Point> struct built_in {};

} // namespace detail

// How to read a point's coordinates. Specialise it to return references or values.
template <class Point> struct point_traits : detail::usual_traits<Point>, detail::built_in<Point> {};

template <class T> struct point_traits<std::array<T, 2>> : detail::built_in<std::array<T, 2>> {
    static const T &x(const std::array<T, 2> &point) { return point[0]; }
    static const T &y(const std::array<T, 2> &point) { return point[1]; }
};

namespace detail {

// An accessor is a member pointer or a callable that gives one coordinate of a point.

template <class Point> constexpr bool has_built_in_traits = std::is_base_of_v<built_in<Point>, point_traits<Point>>;

template <class Point, class Member>
using if_field_of = std::enable_if_t<std::is_member_object_pointer_v<Member> && std::is_invocable_v<Member, const Point &>>;

// No member pointer names a bit-field, a reference or a static member.
template <class Point, class = void> constexpr bool has_fields = false;
template <class Point>
constexpr bool has_fields<Point, std::void_t<if_field_of<Point, decltype(&Point::x)>,
                                             if_field_of<Point, decltype(&Point::y)>>> = true;

// A function goes into the accessor's type, so that calls to it are inlined.
template <auto *Member> auto accessor_from() {
    if constexpr (std::is_function_v<std::remove_pointer_t<decltype(Member)>>)
        return std::integral_constant<decltype(Member), Member>();
    else return *Member;
}

template <class Point> auto accessors_of() {
    using Traits = point_traits<Point>;
    // Member pointers reach a packed field without forming a misaligned reference.
    if constexpr (has_built_in_traits<Point> && has_fields<Point>) return std::pair(&Point::x, &Point::y);
    else return std::pair(accessor_from<&Traits::x>(), accessor_from<&Traits::y>());
}

template <class Point> constexpr bool is_standard_pair = std::is_pointer_v<Point>;
template <class T> constexpr bool is_standard_pair<std::array<T, 2>> = true;
template <class T> constexpr bool is_standard_pair<std::complex<T>> = true;
template <class X, class Y>
constexpr bool is_standard_pair<std::pair<X, Y>> = !std::is_reference_v<X> && !std::is_reference_v<Y>;

// Whether the accessor's type proves that it has one offset in every point. A field of a virtual base has not.
template <class Get, class Point, class = void> constexpr bool has_one_offset = false;
template <class T, class Owner, class Point>
constexpr bool has_one_offset<T Owner::*, Point, std::enable_if_t<std::is_convertible_v<T Owner::*, T Point::*>>> =
    !std::is_function_v<T>;

// The point itself, or what it wraps or points to, as std::invoke would choose.
template <class T, class Owner, class Point> const Owner &owner_of(T Owner::*, const Point &point) {
    if constexpr (std::is_convertible_v<const Point &, const volatile Owner &>) return point;
    else return *point;
}

// Hands the coordinate's address to `use` while any temporary that the call made is still alive.
template <class Get, class Point, class Use> auto with_address(Get &get, const Point &point, Use use) {
    if constexpr (std::is_member_object_pointer_v<Get>) return use(&(owner_of(get, point).*get));
    else if constexpr (std::is_member_function_pointer_v<Get>) return use(&std::invoke(get, point));
    else return use(&get(point));
}

template <class Get, class Point>
constexpr bool gives_reference = std::is_lvalue_reference_v<std::invoke_result_t<Get &, const Point &>>;

// In bytes. A place before the point wraps round to a vast offset.
template <class Get, class Point> std::uintptr_t offset_in(const Point &point, Get &get) {
    const auto start = std::uintptr_t(std::addressof(point));
    return with_address(get, point, [start](const volatile void *at) { return std::uintptr_t(at) - start; });
}

template <class T, class Get, class Point> T coordinate_of(const Point &point, Get &get) {
    if constexpr (gives_reference<Get, Point>) {
        return with_address(get, point, [](const volatile void *unaligned) {
            T value;
            std::memcpy(&value, const_cast<const void *>(unaligned), sizeof value);
            return value;
        });
    } else if constexpr (std::is_member_pointer_v<Get>) return std::invoke(get, point);
    else return get(point);
}

} // namespace detail

} // namespace synhull

#endif
