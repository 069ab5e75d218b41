// Hulls, fronts, ranks, layers and analyses of points that are all at hand.
// Part of <synhull.hpp>.

#ifndef SYNHULL_SOLVE_HPP
#define SYNHULL_SOLVE_HPP

#include "points.hpp"

#include <utility>
#include <vector>

namespace synhull {

// Set g's result is indices[offsets[g]] to before indices[offsets[g + 1]].
struct batch {
    synhull::indices indices, offsets;
};

struct analyzed : analysis {
    indices boundaries;
};

namespace detail {

template <class Call> result<indices> solve(Call call, const points &input, const options &how) {
    return collect<std::size_t>(input.size(), input.mistake(),
                                [&](auto... output) { return call(input.get(), &how, output...); });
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

inline result<analyzed> analyze_hull(const points &input, const options &how = {}) {
    return detail::analyze(synhull_analyze_hull, input, how);
}
inline result<analyzed> analyze_maxima(const points &input, const options &how = {}) {
    return detail::analyze(synhull_analyze_maxima, input, how);
}

} // namespace synhull

#endif
