// Exact arithmetic on a direction that a hull's own type cannot hold.
// Part of <synhull.hpp>.

#ifndef SYNHULL_DIRECTION_HPP
#define SYNHULL_DIRECTION_HPP

#include "numbers.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

namespace synhull::detail {

// The sum of a few products, kept as small terms that each have their own exponent.
template <std::size_t Products> class exact_sum {
public:
    void add_product(const binary &a, const binary &b, int sign) {
        if (a.negative != b.negative) sign = -sign;
        for (int i = 0; i < 64; i += limb_bits)
            for (int j = 0; j < 64; j += limb_bits)
                terms_[used_++] = {sign * limb(a, i) * limb(b, j), a.exponent + i + b.exponent + j};
    }

    // Adds from the greatest exponent down, until the rest cannot change the sign.
    int sign() {
        std::sort(terms_.begin(), terms_.end(), [](const term &a, const term &b) { return a.exponent > b.exponent; });
        term sum{};
        for (const term &next : terms_) {
            for (; sum.value != 0 && sum.exponent > next.exponent; sum.exponent--) {
                if (std::abs(sum.value) > all_terms_bound) return sum.value > 0 ? 1 : -1;
                sum.value *= 2;
            }
            sum = {sum.value + next.value, next.exponent};
        }
        return (sum.value > 0) - (sum.value < 0);
    }

private:
    struct term {
        std::int64_t value;
        int exponent;
    };

    // Three limbs cover 64 bits, so a product has nine terms.
    static constexpr int limb_bits = 22;
    static constexpr std::size_t term_count = 9 * Products;
    static constexpr std::int64_t all_terms_bound = std::int64_t(term_count) << 2 * limb_bits;

    static std::int64_t limb(const binary &of, int shift) {
        return std::int64_t(of.digits >> shift & ((1u << limb_bits) - 1));
    }

    std::array<term, term_count> terms_{};
    std::size_t used_ = 0;
};

template <class T> struct direction {
    binary x, y;

    // The corners of a box that holds a positive multiple of the direction. They coincide if T can hold that.
    std::array<std::array<T, 2>, 4> enclosure() const {
        constexpr int kept_bits = is_whole<T> ? 62 : DBL_MANT_DIG;
        const int unit = std::max<int>(x.exponent, y.exponent) + 64 - kept_bits;
        const auto xs = integers_around(x, unit), ys = integers_around(y, unit);
        return {{{xs[0], ys[0]}, {xs[0], ys[1]}, {xs[1], ys[0]}, {xs[1], ys[1]}}};
    }

    // Whether `a` lies further along than `b`, or as far and is the lesser (x, y).
    bool prefers(const std::array<T, 2> &a, const std::array<T, 2> &b) const {
        exact_sum<4> lead;
        lead.add_product(x, *binary_of(a[0]), 1), lead.add_product(y, *binary_of(a[1]), 1);
        lead.add_product(x, *binary_of(b[0]), -1), lead.add_product(y, *binary_of(b[1]), -1);
        const int sign = lead.sign();
        return sign > 0 || (sign == 0 && a < b);
    }

private:
    // value / 2^unit, rounded towards 0 and away from it.
    static std::array<T, 2> integers_around(const binary &value, int unit) {
        const int shift = unit - value.exponent;
        const std::uint64_t whole = shift < 64 ? value.digits >> shift : 0;
        const bool has_fraction = (shift < 64 ? whole << shift : 0) != value.digits;
        const T sign = value.negative ? -1 : 1;
        return {sign * T(whole), sign * T(whole + has_fraction)};
    }
};

} // namespace synhull::detail

#endif
