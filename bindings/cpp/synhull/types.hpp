// The constants and plain structs of synhull.h, under C++ names.
// Part of <synhull.hpp>.

#ifndef SYNHULL_TYPES_HPP
#define SYNHULL_TYPES_HPP

#include <synhull.h>

#include <array>
#include <cstdint>
#include <string_view>
#include <type_traits>
#include <vector>

namespace synhull {

using analysis = synhull_analysis;
using block = synhull_block;
using defect = synhull_defect;
using measures = synhull_measures;
using indices = std::vector<std::size_t>;

enum class status : synhull_status {
    ok = SYNHULL_OK,
    argument = SYNHULL_ERROR_ARGUMENT,
    coordinate = SYNHULL_ERROR_COORDINATE,
    capacity = SYNHULL_ERROR_CAPACITY,
    sequence = SYNHULL_ERROR_SEQUENCE,
    memory = SYNHULL_ERROR_MEMORY,
    internal = SYNHULL_ERROR_INTERNAL,
    certificate = SYNHULL_ERROR_CERTIFICATE,
};

enum class flags : std::uint32_t {
    none = 0,
    clockwise = SYNHULL_CLOCKWISE,
    keep_collinear = SYNHULL_KEEP_COLLINEAR,
    upper = SYNHULL_UPPER,
    lower = SYNHULL_LOWER,
    minimize_x = SYNHULL_MINIMIZE_X,
    minimize_y = SYNHULL_MINIMIZE_Y,
    keep_duplicates = SYNHULL_KEEP_DUPLICATES,
    skip_nan = SYNHULL_SKIP_NAN,
    trust_input = SYNHULL_TRUST_INPUT,
    convex = SYNHULL_CONVEX,
    own_runs = SYNHULL_OWN_RUNS,
};

constexpr flags operator|(flags a, flags b) { return flags(std::uint32_t(a) | std::uint32_t(b)); }

enum class method : std::uint32_t {
    automatic = SYNHULL_METHOD_AUTO,
    synergistic = SYNHULL_METHOD_SYNERGISTIC,
    order = SYNHULL_METHOD_ORDER,
    structure = SYNHULL_METHOD_STRUCTURE,
    sort = SYNHULL_METHOD_SORT,
    left_to_right = SYNHULL_METHOD_LEFT_TO_RIGHT,
};

enum class location : std::uint8_t { outside = SYNHULL_OUTSIDE, boundary = SYNHULL_BOUNDARY, inside = SYNHULL_INSIDE };

enum class measure : std::uint32_t {
    area = SYNHULL_AREA,
    perimeter = SYNHULL_PERIMETER,
    centroid = SYNHULL_CENTROID,
    diameter = SYNHULL_DIAMETER,
    width = SYNHULL_WIDTH,
    width_direction = SYNHULL_WIDTH_DIRECTION,
    rectangle = SYNHULL_RECTANGLE,
    rectangle_area = SYNHULL_RECTANGLE_AREA,
    rectangle_sides = SYNHULL_RECTANGLE_SIDES,
    rectangle_angle = SYNHULL_RECTANGLE_ANGLE,
    circle_center = SYNHULL_CIRCLE_CENTER,
    circle_radius = SYNHULL_CIRCLE_RADIUS,
};

// Not an enumerator, so that a switch over the others stays complete.
inline constexpr measure second_moments = measure(SYNHULL_SECOND_MOMENTS);

// What a measure gives for one hull: four corners, a pair, three moments, or a number.
template <measure Which>
using measure_value = std::conditional_t<
    Which == measure::rectangle, std::array<std::array<double, 2>, 4>,
    std::conditional_t<Which == measure::centroid || Which == measure::width_direction ||
                           Which == measure::rectangle_sides || Which == measure::circle_center,
                       std::array<double, 2>, std::conditional_t<Which == second_moments, std::array<double, 3>, double>>>;

enum class pair_measure : std::uint32_t {
    intersects = SYNHULL_INTERSECTS,
    overlap_area = SYNHULL_OVERLAP_AREA,
    gap = SYNHULL_GAP,
    gap_direction = SYNHULL_GAP_DIRECTION,
};

struct options : synhull_options {
    options(synhull::flags chosen = {}, synhull::method how = {}, std::uint32_t most_threads = 0) : synhull_options() {
        size = sizeof(synhull_options);
        flags = std::uint32_t(chosen);
        method = std::uint32_t(how);
        threads = most_threads;
    }
};

inline std::string_view version() { return synhull_version(); }
inline std::string_view simd_level() { return synhull_simd_level(); }
inline std::string_view status_text(status code) { return synhull_status_text(synhull_status(code)); }

namespace detail {

template <class T> constexpr std::uint32_t scalar_of() {
    constexpr bool is_integer = std::is_integral_v<T> && std::is_signed_v<T> && (sizeof(T) == 4 || sizeof(T) == 8);
    static_assert(is_integer || std::is_same_v<T, double> || std::is_same_v<T, float>,
                  "coordinates must be double, float, or signed integers of 32 or 64 bits");
    if (is_integer) return sizeof(T) == 4 ? SYNHULL_I32 : SYNHULL_I64;
    return sizeof(T) == 4 ? SYNHULL_F32 : SYNHULL_F64;
}

} // namespace detail

} // namespace synhull

#endif
