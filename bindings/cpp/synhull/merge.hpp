// Merges of hulls or of fronts, and their certificates.
// Part of <synhull.hpp>.

#ifndef SYNHULL_MERGE_HPP
#define SYNHULL_MERGE_HPP

#include "points.hpp"

#include <memory>
#include <vector>

namespace synhull {

using parts = std::vector<points>;

// Owns what the library made, and reads as a pointer to it.
struct certificate_deleter {
    void operator()(synhull_certificate *owned) const noexcept { synhull_certificate_free(owned); }
};
using certificate = std::unique_ptr<synhull_certificate, certificate_deleter>;

namespace detail {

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

} // namespace synhull

#endif
