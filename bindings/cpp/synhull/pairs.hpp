// The measures of pairs of hulls.
// Part of <synhull.hpp>.

#ifndef SYNHULL_PAIRS_HPP
#define SYNHULL_PAIRS_HPP

#include "solve.hpp"

#include <array>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace synhull {

// Two set numbers for each pair.
using set_pairs = std::vector<std::array<std::size_t, 2>>;

namespace detail {

template <pair_measure Which>
using stored_column = std::vector<std::conditional_t<Which == pair_measure::gap_direction, std::array<double, 2>, double>>;

template <pair_measure Which>
using pair_column = std::conditional_t<Which == pair_measure::intersects, std::vector<bool>, stored_column<Which>>;

template <pair_measure Which> pair_column<Which> finished(stored_column<Which> &stored) {
    if constexpr (Which == pair_measure::intersects) return std::vector<bool>(stored.begin(), stored.end());
    else return std::move(stored);
}

} // namespace detail

// A vector for each measure, with a value for each pair.
template <pair_measure... Which>
result<std::tuple<detail::pair_column<Which>...>> measure_pairs(const points &input, const indices &offsets,
                                                                const set_pairs &pairs, const options &how = {}) {
    static_assert(sizeof...(Which) > 0, "name the measures as template arguments, such as <pair_measure::gap>");
    const auto fill = [&](detail::stored_column<Which>... stored) {
        const synhull_column columns[] = {{std::uint32_t(Which), reinterpret_cast<double *>(stored.data())}...};
        const auto code = synhull_measure_pairs(input.get(), detail::first_offset(offsets), detail::set_count(offsets),
                                                reinterpret_cast<const std::size_t *>(pairs.data()), pairs.size(), &how,
                                                columns, sizeof...(Which));
        return detail::outcome(code, input.mistake(), std::make_tuple(detail::finished<Which>(stored)...));
    };
    return fill(detail::stored_column<Which>(pairs.size())...);
}

} // namespace synhull

#endif
