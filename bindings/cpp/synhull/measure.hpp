// The measures of hulls, crowding and hypervolume.
// Part of <synhull.hpp>.

#ifndef SYNHULL_MEASURE_HPP
#define SYNHULL_MEASURE_HPP

#include "solve.hpp"

#include <array>
#include <tuple>
#include <vector>

namespace synhull {

namespace detail {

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

} // namespace detail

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

} // namespace synhull

#endif
