/* Point sets of many shapes, laid out read-only against unreadable pages. */
#include "guest.h"

#include <float.h>
#include <math.h>

/* No shape reaches further, so each fits an int32_t. */
#define RADIUS 1e9

static size_t scalar_size(uint32_t scalar) { return scalar == SYNHULL_F32 || scalar == SYNHULL_I32 ? 4 : 8; }

static char *coordinate(const synhull_points *points, size_t index, int axis) {
    return axis ? (char *)points->y + (ptrdiff_t)index * points->y_stride
                : (char *)points->x + (ptrdiff_t)index * points->x_stride;
}

synhull_points slice(synhull_points points, size_t start, size_t end) {
    points.x = coordinate(&points, start, 0);
    points.y = coordinate(&points, start, 1);
    points.count = end - start;
    return points;
}

typedef union {
    double f64;
    float f32;
    int32_t i32;
    int64_t i64;
} number;

void held_point(const synhull_points *points, size_t index, void *xy) {
    for (int axis = 0; axis < 2; axis++) {
        number value;
        memcpy(&value, coordinate(points, index, axis), scalar_size(points->scalar));
        if (points->scalar == SYNHULL_F32) value.f64 = value.f32;
        else if (points->scalar == SYNHULL_I32) value.f64 = value.i32;
        memcpy((number *)xy + axis, &value, sizeof value);
    }
}

static laid reserve(size_t count, layout layout) {
    const bool in_columns = layout.form == COLUMNS || layout.form == COLUMNS_BACKWARDS;
    const size_t size = scalar_size(layout.scalar), gap = layout.form == PACKED_RECORDS ? 3 : 0;
    const size_t record = in_columns ? size : 2 * size + gap, step = record + 2 * gap;
    const size_t span = count ? (count - 1) * step + record : 0;
    laid result = {.points = {.count = count, .x_stride = step, .y_stride = step, .scalar = layout.scalar}};
    char *first[2];
    for (int axis = 0; axis <= in_columns; axis++) {
        result.memory[axis] = fence(span);
        first[axis] = layout.at_end ? result.memory[axis].end - span : result.memory[axis].start;
    }
    if (!in_columns) first[1] = first[0] + size + gap;
    result.points.x = first[layout.form == Y_FIRST];
    result.points.y = first[layout.form != Y_FIRST];
    if (count && (layout.form == BACKWARDS || layout.form == COLUMNS_BACKWARDS)) {
        result.points = slice(result.points, count - 1, 2 * count - 1);
        result.points.x_stride = result.points.y_stride = -(ptrdiff_t)step;
    }
    return result;
}

static void seal(const laid *points) {
    for (int axis = 0; axis < 2; axis++) make_read_only(points->memory[axis]);
}

static double wide_coordinate(shape shape, size_t at, size_t count, int axis, const double random[2]) {
    static const double steps[] = {-2e300, -1e300, -2e-300, -1e-300, 0, DBL_TRUE_MIN, 1e-300, 2e-300, 1e300, 2e300};
    const double step = steps[(int)(random[axis] * COUNT(steps))];
    if (shape == WIDE_GRID) return step;
    /* A diagonal, off which only the points near the origin lie. */
    if (shape == WIDE_SLIVER) return at % 2 ? ldexp(1e300, -(int)at) * (at % 4 == 1 ? 1 : -1) : fmod(step, 1e300);
    /* Regular, but that the corners on an axis miss it by a hair. */
    const double unit = (axis ? sin : cos)(2 * M_PI * at / count);
    return fabs(unit) < 1e-9 ? 1e-300 : 1e300 * unit;
}

static double shape_coordinate(shape shape, size_t at, size_t count, int axis, const double random[2]) {
    double turns = random[0], radius = RADIUS;
    switch (shape) {
    case GRID: return floor(random[axis] * 12);
    case LINE: return (axis ? -0.3 : 0.1) * floor(random[0] * count);
    case RAGGED: return (axis ? -10.0 : 10.0) * at + 25 * random[axis];
    /* A convex chain on every scale at once, which no even split halves. */
    case NESTED: return ldexp(axis ? -RADIUS : RADIUS, -(int)(random[0] * 500) * (1 + axis));
    case WIDE_GRID:
    case WIDE_POLYGON:
    case WIDE_SLIVER: return wide_coordinate(shape, at, count, axis, random);
    case RING: turns = (double)at / count; break;
    case SHUFFLED_RING: break;
    case SPIRAL: turns = at / 150.3, radius *= (at + 1.0) / count; break;
    default: radius *= sqrt(random[1]);
    }
    return radius * (axis ? sin : cos)(2 * M_PI * turns);
}

static number stored(double value, shape shape, bool is_missing, uint32_t scalar) {
    const bool is_double = scalar == SYNHULL_F64;
    if (scalar == SYNHULL_I32) return (number){.i32 = (int32_t)value};
    if (scalar == SYNHULL_I64) return (number){.i64 = (int64_t)(value * (shape == HUGE_DISC ? 9e9 : 1))};
    if (is_missing) return is_double ? (number){.f64 = __builtin_nans("")} : (number){.f32 = NAN};
    if (shape == TINY) value = value / 1e3 * (is_double ? DBL_TRUE_MIN : FLT_TRUE_MIN);
    if (shape == HUGE_DISC) value = value / RADIUS * (is_double ? DBL_MAX : FLT_MAX);
    return is_double ? (number){.f64 = value} : (number){.f32 = (float)value};
}

static laid result_of(synhull_points points, bool is_hull, layout layout) {
    const synhull_options options = {.size = sizeof options, .flags = SYNHULL_SKIP_NAN};
    size_t length, *indices = calloc(points.count + 1, sizeof *indices);
    REQUIRE((is_hull ? synhull_hull : synhull_maxima)(&points, &options, indices, points.count, &length) == SYNHULL_OK);
    laid result = reserve(length, layout);
    for (size_t at = 0; at < length; at++)
        for (int axis = 0; axis < 2; axis++)
            memcpy(coordinate(&result.points, at, axis), coordinate(&points, indices[at], axis),
                   scalar_size(layout.scalar));
    seal(&result);
    free(indices);
    return result;
}

static double next_fraction(uint64_t *seed) {
    *seed = *seed * 6364136223846793005u + 1442695040888963407u;
    return (double)(int64_t)(*seed >> 11) * 0x1p-53;
}

input make_input(shape shape, size_t count, layout layout) {
    input made = {.shape = shape, .layout = layout, .all = reserve(count, layout)};
    uint64_t seed = (uint64_t)shape << 32 | count;
    snprintf(context, sizeof context, "making shape %d of %zu points in form %d", shape, count, layout.form);
    for (size_t at = 0; at < count; at++) {
        const double first = next_fraction(&seed), random[2] = {first, next_fraction(&seed)};
        for (int axis = 0; axis < 2; axis++) {
            const bool is_missing = shape == WITH_NAN && at % 7 == 2 && at / 7 % 2 == (size_t)axis;
            const double ideal = shape_coordinate(shape, at, count, axis, random);
            const number value = stored(ideal, shape, is_missing, layout.scalar);
            memcpy(coordinate(&made.all.points, at, axis), &value, scalar_size(layout.scalar));
        }
    }
    seal(&made.all);
    for (int is_hull = 0; is_hull < 2; is_hull++)
        for (size_t part = 0; part < PARTS; part++) {
            const synhull_points points = slice(made.all.points, count * part / PARTS, count * (part + 1) / PARTS);
            made.parts[is_hull][part] = result_of(points, is_hull, layout);
        }
    return made;
}

void free_input(input *input) {
    for (int axis = 0; axis < 2; axis++) {
        unfence(input->all.memory[axis]);
        for (size_t at = 0; at < 2 * PARTS; at++) unfence(input->parts[at / PARTS][at % PARTS].memory[axis]);
    }
}
