// Values or errors, and how a C call becomes one.
// Part of <synhull.hpp>.

#ifndef SYNHULL_RESULT_HPP
#define SYNHULL_RESULT_HPP

#include "types.hpp"

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <new>
#include <stdexcept>
#include <utility>
#include <variant>
#include <vector>

namespace synhull {

// Holds its own text, so that reporting a lack of memory needs none.
class error : public std::exception {
public:
    error(status code, const char *text) noexcept : code_(code) { std::snprintf(text_, sizeof text_, "%.255s", text); }
    status code() const noexcept { return code_; }
    const char *what() const noexcept override { return text_; }

private:
    status code_;
    char text_[256];
};

// A value or an error. Asking a failure for its value throws the error, or aborts if exceptions are off.
template <class T = std::monostate> class [[nodiscard]] result {
public:
    result(T value) : held_(std::move(value)) {}
    result(const synhull::error &failure) : held_(failure) {}

    bool ok() const noexcept { return held_.index() == 0; }
    const synhull::error &error() const { return std::get<1>(held_); }
    T &value() & { return require(), std::get<0>(held_); }
    const T &value() const & { return require(), std::get<0>(held_); }
    // By value, so that a loop over `hull(...).value()` does not dangle.
    T value() && { return std::move(value()); }

private:
    void require() const {
        if (ok()) return;
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
        throw error();
#else
        std::fprintf(stderr, "synhull: %s\n", error().what());
        std::abort();
#endif
    }

    std::variant<T, synhull::error> held_;
};

namespace detail {

// Call this after the C function has returned: `value` is what it filled.
template <class T = std::monostate> result<T> outcome(synhull_status code, const char *mistake = nullptr, T value = {}) {
    if (code != SYNHULL_OK) return error(status(code), mistake ? mistake : synhull_last_error());
    return value;
}

// Room for the longest result is left uninitialised, so only the pages that are used cost anything.
template <class T, class Fill> result<std::vector<T>> collect(std::size_t capacity, const char *mistake, Fill fill) {
    const std::unique_ptr<T[]> room(capacity <= PTRDIFF_MAX / sizeof(T) ? new (std::nothrow) T[capacity] : nullptr);
    if (!room) return error(status::memory, synhull_status_text(SYNHULL_ERROR_MEMORY));
    std::size_t length = 0;
    const synhull_status code = fill(room.get(), capacity, &length);
    return outcome(code, mistake, std::vector<T>(room.get(), room.get() + (code == SYNHULL_OK ? length : 0)));
}

} // namespace detail

} // namespace synhull

#endif
