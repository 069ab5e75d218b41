// Hulls and fronts that grow.
// Part of <synhull.hpp>.

#ifndef SYNHULL_LIVE_HPP
#define SYNHULL_LIVE_HPP

#include "direction.hpp"
#include "measure.hpp"

#include <array>
#include <memory>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace synhull {

// All that a live hull or front holds: enough to save it, and for another to absorb it.
template <class T> struct members {
    std::vector<std::array<T, 2>> xy;
    std::vector<std::uint64_t> positions;
    std::uint64_t seen = 0;
};

template <class T> struct vertex {
    std::array<T, 2> xy;
    std::uint64_t position;
};

namespace detail {

#define SYNHULL_LIVE_CALLS(name)                                                                          \
    struct name##_calls {                                                                                 \
        using handle = synhull_##name;                                                                    \
        static constexpr auto create = synhull_##name##_new;                                              \
        static constexpr auto add = synhull_##name##_add;                                                 \
        static constexpr auto add_point = synhull_##name##_add_point;                                     \
        static constexpr auto absorb = synhull_##name##_absorb;                                           \
        static constexpr auto absorb_members = synhull_##name##_absorb_members;                           \
        static constexpr auto count = synhull_##name##_count;                                             \
        static constexpr auto read = synhull_##name##_read;                                               \
        static constexpr auto locate = synhull_##name##_locate;                                           \
        void operator()(handle *owned) const noexcept { synhull_##name##_free(owned); }                   \
    }
SYNHULL_LIVE_CALLS(live_hull);
SYNHULL_LIVE_CALLS(live_front);
#undef SYNHULL_LIVE_CALLS

// What live hulls and fronts share. One that was moved from is empty, and its calls fail.
template <class Self, class Calls, class T> class live {
    static_assert(scalar_of<T>() == SYNHULL_F64 || scalar_of<T>() == SYNHULL_I64, "T must be double or a 64-bit integer");

public:
    static result<Self> create(const options &how = {}) {
        typename Calls::handle *handle = nullptr;
        const auto code = Calls::create(scalar_of<T>(), &how, &handle);
        Self made;
        made.handle_.reset(handle);
        return outcome(code, nullptr, std::move(made));
    }

    result<> add(const points &input) { return outcome(Calls::add(get(), input.get()), input.mistake()); }

    // Whether the point is now a member.
    result<bool> add_point(number<T> x, number<T> y) {
        const auto xy = exact_pair(x, y, "point", status::coordinate);
        if (!xy.ok()) return xy.error();
        int kept = 0;
        const auto code = Calls::add_point(get(), xy.value().data(), &kept);
        return outcome(code, nullptr, kept != 0);
    }

    result<> absorb(const Self &other) { return outcome(Calls::absorb(get(), other.get())); }

    result<> absorb(const members<T> &saved) {
        if (saved.xy.size() != saved.positions.size()) return error(status::argument, "xy and positions differ in length");
        return outcome(Calls::absorb_members(get(), points(saved.xy).get(), saved.positions.data(), saved.seen));
    }

    std::size_t size() const { return counts().first; }
    std::uint64_t seen() const { return counts().second; }

    result<members<T>> read() const {
        std::size_t length = size();
        members<T> all{std::vector<std::array<T, 2>>(length), std::vector<std::uint64_t>(length), seen()};
        const auto code = Calls::read(get(), all.xy.data(), all.positions.data(), all.xy.size(), &length);
        return outcome(code, nullptr, std::move(all));
    }

    result<std::vector<location>> locate(const points &input) const {
        return for_each_point<location>(
            input, [&](auto *to) { return Calls::locate(get(), input.get(), reinterpret_cast<std::uint8_t *>(to)); });
    }

    // For calls to the C interface.
    typename Calls::handle *get() { return handle_.get(); }
    const typename Calls::handle *get() const { return handle_.get(); }

private:
    std::pair<std::size_t, std::uint64_t> counts() const {
        std::pair<std::size_t, std::uint64_t> both;
        if (handle_) Calls::count(get(), &both.first, &both.second);
        return both;
    }

    std::unique_ptr<typename Calls::handle, Calls> handle_;
};

} // namespace detail

template <class T = double> class live_hull : public detail::live<live_hull<T>, detail::live_hull_calls, T> {
public:
    // Nothing, if the hull is empty.
    result<std::optional<vertex<T>>> extreme(detail::number<T> x, detail::number<T> y) const {
        if (x.lost() == detail::loss::nothing && y.lost() == detail::loss::nothing) return furthest({x.value(), y.value()});
        if (const auto given_x = x.as_given(), given_y = y.as_given(); given_x && given_y)
            return furthest_exactly({*given_x, *given_y});
        if (!x.is_finite() || !y.is_finite()) return error(status::coordinate, "the direction is NaN or infinite");
        return error(status::argument, "the direction has a coordinate of more than 64 bits");
    }

    result<measures> measure() const {
        measures found{};
        const auto code = synhull_live_hull_measure(this->get(), &found);
        return detail::outcome(code, nullptr, found);
    }

    // A value for each measure.
    template <synhull::measure... Which> result<std::tuple<measure_value<Which>...>> measure_columns() const {
        std::tuple<measure_value<Which>...> found;
        const auto columns = std::apply([](auto &...value) { return detail::columns_at<Which...>(&value...); }, found);
        const auto code = synhull_live_hull_measure_columns(this->get(), columns.data(), columns.size());
        return detail::outcome(code, nullptr, found);
    }

    result<std::vector<double>> distances(const points &input) const {
        return detail::for_each_point<double>(
            input, [&](auto *to) { return synhull_live_hull_distances(this->get(), input.get(), to); });
    }

    // Negative inside.
    result<std::vector<double>> signed_distances(const points &input) const {
        return detail::for_each_point<double>(
            input, [&](auto *to) { return synhull_live_hull_nearest(this->get(), input.get(), to, nullptr); });
    }

    result<std::vector<std::array<double, 2>>> nearest(const points &input) const {
        return detail::for_each_point<std::array<double, 2>>(input, [&](auto *to) {
            return synhull_live_hull_nearest(this->get(), input.get(), nullptr, reinterpret_cast<double *>(to));
        });
    }

    // The corners of the overlap.
    result<std::vector<std::array<double, 2>>> intersection(const live_hull &other) const {
        return detail::collect<std::array<double, 2>>(this->size() + other.size(), nullptr, [&](auto *room, auto... rest) {
            return synhull_live_hull_intersection(this->get(), other.get(), reinterpret_cast<double *>(room), rest...);
        });
    }

    // a, b and c for each edge.
    result<std::vector<std::array<double, 3>>> equations() const {
        return detail::collect<std::array<double, 3>>(this->size(), nullptr, [&](auto *room, auto... rest) {
            return synhull_live_hull_equations(this->get(), reinterpret_cast<double *>(room), rest...);
        });
    }

private:
    result<std::optional<vertex<T>>> furthest(const std::array<T, 2> &direction) const {
        vertex<T> found{};
        const auto code = synhull_live_hull_extreme(this->get(), direction.data(), found.xy.data(), &found.position);
        return detail::outcome(code, nullptr, found.position == UINT64_MAX ? std::nullopt : std::optional(found));
    }

    // The directions in which one vertex wins are a convex set, so it is enough that it wins at every corner.
    result<std::optional<vertex<T>>> furthest_exactly(const detail::direction<T> &direction) const {
        const auto corners = direction.enclosure();
        const auto found = furthest(corners[0]);
        if (!found.ok() || !found.value()) return found;
        for (std::size_t i = 1; i < corners.size(); i++)
            if (corners[i] != corners[i - 1] && furthest(corners[i]).value()->xy != found.value()->xy)
                return furthest_by_scan(direction);
        return found;
    }

    result<std::optional<vertex<T>>> furthest_by_scan(const detail::direction<T> &direction) const {
        const auto all = this->read();
        if (!all.ok()) return all.error();
        const auto &xy = all.value().xy;
        std::size_t best = 0;
        for (std::size_t i = 1; i < xy.size(); i++)
            if (direction.prefers(xy[i], xy[best])) best = i;
        return std::optional(vertex<T>{xy[best], all.value().positions[best]});
    }
};

template <class T = double> class live_front : public detail::live<live_front<T>, detail::live_front_calls, T> {
public:
    result<double> hypervolume(detail::number<T> x, detail::number<T> y) const {
        const auto reference = detail::exact_pair(x, y, "reference", status::coordinate);
        if (!reference.ok()) return reference.error();
        double area = 0;
        const auto code = synhull_live_front_hypervolume(this->get(), reference.value().data(), &area);
        return detail::outcome(code, nullptr, area);
    }

    result<std::vector<double>> gains(const points &input, detail::number<T> x, detail::number<T> y) const {
        const auto reference = detail::exact_pair(x, y, "reference", status::argument);
        if (!reference.ok()) return reference.error();
        return detail::for_each_point<double>(input, [&](auto *to) {
            return synhull_live_front_gains(this->get(), input.get(), reference.value().data(), to);
        });
    }
};

} // namespace synhull

#endif
