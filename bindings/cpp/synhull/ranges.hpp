// Where the elements of a range lie.
// Part of <synhull.hpp>.

#ifndef SYNHULL_RANGES_HPP
#define SYNHULL_RANGES_HPP

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace synhull {

namespace detail {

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

} // namespace synhull

#endif
