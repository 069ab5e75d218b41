// The measures of hulls, convexity defects, crowding and hypervolume.
// Part of <synhull.hpp>.

#ifndef SYNHULL_MEASURE_HPP
#define SYNHULL_MEASURE_HPP

#include "numbers.hpp"
#include "solve.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <type_traits>
#include <vector>

namespace synhull {

namespace detail {

template <measure... Which> std::array<synhull_column, sizeof...(Which)> columns_at(measure_value<Which> *...values) {
    static_assert(sizeof...(Which) > 0, "name the measures as template arguments, such as <measure::area>");
    return {{{std::uint32_t(Which), reinterpret_cast<double *>(values)}...}};
}

template <class T>
result<double> hypervolume_from(const points &input, number<T> x, number<T> y, const options &how, double *each) {
    const auto reference = exact_pair(x, y, "reference", status::argument);
    if (!reference.ok()) return reference.error();
    double area = 0;
    const auto code = synhull_hypervolume(input.get(), &how, reference.value().data(), &area, each);
    return outcome(code, input.mistake(), area);
}

// The reference has the type that goes with the points.
template <class X, class Y> result<double> hypervolume(const points &input, X &x, Y &y, const options &how, double *each) {
    return input.get()->scalar == SYNHULL_I64 ? hypervolume_from<std::int64_t>(input, x, y, how, each)
                                              : hypervolume_from<double>(input, x, y, how, each);
}

template <class T>
result<indices> subset_from(const points &input, std::size_t most, number<T> x, number<T> y, const options &how) {
    const auto reference = exact_pair(x, y, "reference", status::argument);
    if (!reference.ok()) return reference.error();
    return collect<std::size_t>(std::min<std::size_t>(most, input.size()), input.mistake(), [&](auto... output) {
        return synhull_hypervolume_subset(input.get(), &how, reference.value().data(), output...);
    });
}

} // namespace detail

inline result<std::vector<defect>> convexity_defects(const points &contour, const options &how = {}) {
    return detail::collect<defect>(contour.size() / 2, contour.mistake(),
                                   [&](auto... output) { return synhull_convexity_defects(contour.get(), &how, output...); });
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

template <class Count, class X, class Y>
result<indices> hypervolume_subset(const points &input, Count most, X x, Y y, const options &how = {}) {
    static_assert(std::is_integral_v<Count>, "the number of points to choose is an integer, and comes before the reference");
    if (detail::is_negative(most)) return error(status::argument, "the number of points to choose is negative");
    const auto limit = std::size_t(std::min<std::uintmax_t>(std::uintmax_t(most), SIZE_MAX));
    return input.get()->scalar == SYNHULL_I64 ? detail::subset_from<std::int64_t>(input, limit, x, y, how)
                                              : detail::subset_from<double>(input, limit, x, y, how);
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
