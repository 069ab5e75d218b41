// Single coordinates of any numeric type, which are converted exactly or not at all.
// Part of <synhull.hpp>.

#ifndef SYNHULL_NUMBERS_HPP
#define SYNHULL_NUMBERS_HPP

#include "result.hpp"

#include <array>
#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <optional>
#include <type_traits>
#include <utility>

namespace synhull::detail {

// By arithmetic, since the standard traits may not know __int128 or __float128.
template <class U> constexpr bool is_whole = U(1) / U(2) == U(0);
template <class U> constexpr bool has_sign = U(-1) < U(0);
template <class U> constexpr bool is_negative(U value) { return value < U(1) && value != U(0); }

// What <cmath> takes in place of the floating-point type U.
template <class U> using standard_real = std::conditional_t<sizeof(U) <= sizeof(double), double, long double>;

// What a conversion would lose.
enum class loss { nothing, digits, range, not_finite };

template <class T, class U> loss convert(U value, T &converted) {
    if constexpr (is_whole<U> && is_whole<T>) {
        converted = T(value);
        return U(converted) == value && is_negative(converted) == is_negative(value) ? loss::nothing : loss::range;
    } else if constexpr (is_whole<U>) {
        constexpr double past_greatest = 2 * double(U(1) << (8 * sizeof(U) - 1 - has_sign<U>));
        converted = T(value);
        return converted < past_greatest && U(converted) == value ? loss::nothing : loss::digits;
    } else {
        const auto real = standard_real<U>(value);
        if (!std::isfinite(real)) {
            if (is_whole<T>) return loss::not_finite;
            // The library has its own rules for these.
            converted = T(real);
            return loss::nothing;
        }
        if (is_whole<T> ? real < -0x1p63 || real >= 0x1p63 : std::fabs(real) > DBL_MAX) return loss::range;
        converted = T(real);
        return U(converted) == value ? loss::nothing : loss::digits;
    }
}

// Plus or minus digits * 2^exponent. The top bit of the digits is set, unless they are 0.
struct binary {
    bool negative = false;
    std::uint64_t digits = 0;
    // For 0, below that of any other number.
    int exponent = -(1 << 20);
};

// Nothing, if the value is not finite or does not fit the digits.
template <class U> std::optional<binary> binary_of(U value) {
    if (value == U(0)) return binary();
    binary found{false, 0, 0};
    if constexpr (is_whole<U>) {
        found.negative = is_negative(value);
        found.digits = found.negative ? 0 - std::uint64_t(value) : std::uint64_t(value);
        if constexpr (sizeof(U) > sizeof found.digits)
            if ((found.negative ? U(0) - U(found.digits) : U(found.digits)) != value) return std::nullopt;
        for (; found.digits >> 63 == 0; found.exponent--) found.digits <<= 1;
    } else {
        const auto real = standard_real<U>(value);
        if (!std::isfinite(real) || U(real) != value) return std::nullopt;
        const auto digits = std::ldexp(std::frexp(std::fabs(real), &found.exponent), 64);
        if (digits != std::floor(digits)) return std::nullopt;
        found = {real < 0, std::uint64_t(digits), found.exponent - 64};
    }
    return found;
}

// Overload resolution finds the one arithmetic type that an enumeration or a class stands for.
template <class U> struct identity {
    static U of(U value) { return value; }
};
template <class... U> struct identities : identity<U>... {
    using identity<U>::of...;
};
using arithmetic =
    identities<int, unsigned, long, unsigned long, long long, unsigned long long, float, double, long double>;

template <class U, class = void> constexpr bool has_arithmetic_type = false;
template <class U> constexpr bool has_arithmetic_type<U, std::void_t<decltype(arithmetic::of(std::declval<U>()))>> = true;

template <class U> constexpr bool is_record = std::is_class_v<std::decay_t<U>> || std::is_union_v<std::decay_t<U>>;

// A class that converts itself to anything may tie with this constructor, and so with that of a number.
struct from_anything {
    template <class U> from_anything(U &&);
};

// A parameter that accepts whatever one of type T would, and remembers what the conversion lost.
template <class T> class number {
public:
    number() = default;

    // By value, since no reference binds to a bit-field or a packed field.
    template <class U, std::enable_if_t<!is_record<U> && std::is_convertible_v<U, T>, int> = 0> number(U given) {
        if constexpr (has_arithmetic_type<U>) hold(arithmetic::of(given));
        else hold(given);
    }

    template <class U, std::enable_if_t<is_record<U> && std::is_convertible_v<U, T>, int> = 0,
              std::enable_if_t<std::is_convertible_v<U, from_anything>, int> = 0>
    number(U &&given) {
        if constexpr (has_arithmetic_type<U>) hold(arithmetic::of(std::forward<U>(given)));
        else value_ = identity<T>::of(std::forward<U>(given));
    }

    loss lost() const { return lost_; }
    // Meaningless unless nothing was lost.
    T value() const { return value_; }
    bool is_finite() const { return lost_ == loss::nothing ? std::isfinite(double(value_)) : lost_ != loss::not_finite; }
    std::optional<binary> as_given() const { return lost_ == loss::nothing ? binary_of(value_) : given_; }

private:
    template <class U> void hold(U given) {
        lost_ = convert(given, value_);
        if (lost_ != loss::nothing) given_ = binary_of(given);
    }

    T value_ = 0;
    loss lost_ = loss::nothing;
    std::optional<binary> given_;
};

template <class T> error refusal(loss lost, status code, const char *role, char axis) {
    const char *cause = is_whole<T> ? "has a fraction, but the coordinates are 64-bit integers"
                                      : "would be rounded, as no double holds it exactly";
    if (lost == loss::range)
        cause = is_whole<T> ? "is beyond the range of 64-bit integers" : "is beyond the range of doubles";
    if (lost == loss::not_finite) cause = "is NaN or infinite, but the coordinates are 64-bit integers";
    char text[128];
    std::snprintf(text, sizeof text, "the %s's %c %s", role, axis, cause);
    return {code, text};
}

// `if_not_finite` is the status that the library gives for a NaN in this role.
template <class T>
result<std::array<T, 2>> exact_pair(const number<T> &x, const number<T> &y, const char *role, status if_not_finite) {
    const bool x_is_exact = x.lost() == loss::nothing;
    const loss lost = x_is_exact ? y.lost() : x.lost();
    if (lost == loss::nothing) return std::array<T, 2>{x.value(), y.value()};
    return refusal<T>(lost, lost == loss::not_finite ? if_not_finite : status::argument, role, x_is_exact ? 'y' : 'x');
}

} // namespace synhull::detail

#endif
