// Sets that are given by one label for each point.
// Part of <synhull.hpp>.

#ifndef SYNHULL_GROUPS_HPP
#define SYNHULL_GROUPS_HPP

#include "measure.hpp"
#include "pairs.hpp"
#include "solve.hpp"

#include <cstdio>
#include <cstring>
#include <iterator>
#include <type_traits>
#include <vector>

namespace synhull {

template <class Label> class groups;

namespace detail {

template <class Range>
using label_in = typename std::iterator_traits<decltype(std::begin(std::declval<const Range &>()))>::value_type;

// Keeps the order of labels, even of unsigned ones that an int64_t cannot hold.
template <class Label> std::int64_t key_of(Label label) {
    static_assert(std::is_integral_v<Label> && sizeof(Label) <= 8, "labels must be integers of at most 64 bits");
    return std::is_signed_v<Label> ? std::int64_t(label) : std::int64_t(std::uint64_t(label) ^ std::uint64_t(1) << 63);
}

// The points at these rows, interleaved. They are moved as bytes, since they may be unaligned.
template <std::size_t Width> std::vector<char> gather(const synhull_points &view, const indices &rows) {
    std::vector<char> xy(2 * Width * rows.size());
    char *next = xy.data();
    for (const std::size_t row : rows) {
        std::memcpy(next, static_cast<const char *>(view.x) + std::ptrdiff_t(row) * view.x_stride, Width);
        std::memcpy(next + Width, static_cast<const char *>(view.y) + std::ptrdiff_t(row) * view.y_stride, Width);
        next += 2 * Width;
    }
    return xy;
}

} // namespace detail

// Sorts a copy of the points into one set for each label. `labels` is a range with an integer for each point.
template <class Labels> result<groups<detail::label_in<Labels>>> group(const points &input, const Labels &labels) {
    return groups<detail::label_in<Labels>>::create(input, std::vector(std::begin(labels), std::end(labels)));
}

// Sets in ascending order of label. Indices in results and errors are the caller's rows.
template <class Label> class groups {
public:
    // One for each set.
    const std::vector<Label> &labels() const { return labels_; }
    // Set g is rows()[offsets()[g]] to before rows()[offsets()[g + 1]].
    const indices &rows() const { return rows_; }
    const indices &offsets() const { return offsets_; }

    result<batch> hull_batch(const options &how = {}) const { return in_rows(synhull::hull_batch(view(), offsets_, how)); }
    result<batch> maxima_batch(const options &how = {}) const { return in_rows(synhull::maxima_batch(view(), offsets_, how)); }

    template <measure... Which> auto measure_hulls(const options &how = {}) const {
        return in_rows(synhull::measure_hulls<Which...>(view(), offsets_, how));
    }

    // The pairs hold places in labels().
    template <pair_measure... Which> auto measure_pairs(const set_pairs &pairs, const options &how = {}) const {
        return in_rows(synhull::measure_pairs<Which...>(view(), offsets_, pairs, how));
    }

private:
    template <class Labels> friend result<groups<detail::label_in<Labels>>> group(const points &, const Labels &);

    static result<groups> create(const points &input, const std::vector<Label> &labels) {
        // With no sets, the library checks the view and reads nothing.
        if (const auto checked = synhull::hull_batch(input, {}); !checked.ok()) return checked.error();
        if (labels.size() != input.size()) return error(status::argument, "the points and labels differ in length");
        std::vector<std::int64_t> keys(labels.size());
        for (std::size_t row = 0; row < keys.size(); row++) keys[row] = detail::key_of<Label>(labels[row]);

        groups made;
        made.rows_.resize(keys.size());
        auto offsets = detail::collect<std::size_t>(keys.size() + 1, nullptr, [&](auto... output) {
            return synhull_group(keys.data(), keys.size(), made.rows_.data(), output...);
        });
        if (!offsets.ok()) return offsets.error();
        made.offsets_ = std::move(offsets).value();
        for (std::size_t set = 0; set < detail::set_count(made.offsets_); set++)
            made.labels_.push_back(labels[made.rows_[made.offsets_[set]]]);
        made.scalar_ = input.get()->scalar;
        made.xy_ = (made.width() == 4 ? detail::gather<4> : detail::gather<8>)(*input.get(), made.rows_);
        return made;
    }

    std::ptrdiff_t width() const { return scalar_ == SYNHULL_F32 || scalar_ == SYNHULL_I32 ? 4 : 8; }

    synhull_points view() const {
        return {xy_.data(), xy_.data() + (xy_.empty() ? 0 : width()), rows_.size(), 2 * width(), 2 * width(), scalar_};
    }

    // The library speaks of places in the sorted copy.
    template <class T> result<T> in_rows(result<T> found) const {
        if (!found.ok()) return in_rows(found.error());
        if constexpr (std::is_same_v<T, batch>)
            for (std::size_t &index : found.value().indices) index = rows_[index];
        return found;
    }

    error in_rows(const error &failure) const {
        std::size_t place = 0;
        int rest = 0;
        if (failure.code() != status::coordinate || std::sscanf(failure.what(), "point %zu%n", &place, &rest) != 1)
            return failure;
        char text[256];
        std::snprintf(text, sizeof text, "point %zu%.200s", rows_[place], failure.what() + rest);
        return {status::coordinate, text};
    }

    std::vector<Label> labels_;
    indices rows_, offsets_;
    std::vector<char> xy_;
    std::uint32_t scalar_ = SYNHULL_F64;
};

} // namespace synhull

#endif
