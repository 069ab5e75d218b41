/* From R's vectors to the C interface. The R code has checked the types and lengths.
 *
 * R may jump out of any allocation, so none is made while the library runs or holds memory. A call that meets an
 * unusable coordinate returns NULL, and the R code names the row. */
#define R_NO_REMAP
#include <R.h>
#include <R_ext/Rdynload.h>
#include <R_ext/Visibility.h>
#include <Rinternals.h>

#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "synhull.h"

#define NA_INTEGER64 INT64_MIN

static int is_usable(synhull_status status) {
    if (status != SYNHULL_OK && status != SYNHULL_ERROR_COORDINATE) Rf_error("%s", synhull_last_error());
    return status == SYNHULL_OK;
}

/* A list of x and y, or of one matrix that holds both. */
static synhull_points points_in(SEXP columns) {
    const SEXP x = VECTOR_ELT(columns, 0);
    const int is_matrix = XLENGTH(columns) == 1, is_narrow = TYPEOF(x) == INTSXP;
    const ptrdiff_t size = is_narrow ? sizeof(int) : sizeof(double);
    const size_t count = (size_t)XLENGTH(x) / (is_matrix ? 2 : 1);
    const uint32_t scalar = is_narrow ? SYNHULL_I32 : Rf_inherits(x, "integer64") ? SYNHULL_I64 : SYNHULL_F64;
    const char *xs = DATAPTR_RO(x);
    const void *ys = is_matrix ? xs + count * size : DATAPTR_RO(VECTOR_ELT(columns, 1));
    return (synhull_points){xs, ys, count, size, size, scalar};
}

/* The flags, the method and the threads. */
static synhull_options options_in(SEXP options) {
    const int *values = INTEGER_RO(options);
    return (synhull_options){sizeof(synhull_options), values[0], values[1], values[2]};
}

/* Integers if all fit, and else doubles. */
static SEXP numbers_from(const size_t *values, size_t count, size_t first, size_t greatest) {
    const SEXP numbers = Rf_allocVector(greatest <= INT_MAX ? INTSXP : REALSXP, count);
    if (TYPEOF(numbers) == INTSXP) {
        int *slots = INTEGER(numbers);
        for (size_t at = 0; at < count; at++) slots[at] = (int)(values[at] + first);
    } else {
        double *slots = REAL(numbers);
        for (size_t at = 0; at < count; at++) slots[at] = (double)(values[at] + first);
    }
    return numbers;
}

struct listing {
    size_t *indices, length, capacity;
};

static SEXP rows_in_listing(void *data) {
    const struct listing *listing = data;
    return numbers_from(listing->indices, listing->length, 1, listing->capacity);
}

/* The room is from malloc, because so much of R's would set off its collector, although little is ever touched. */
static SEXP solve(SEXP is_hull, SEXP columns, SEXP settings) {
    const synhull_points points = points_in(columns);
    const synhull_options options = options_in(settings);
    const int wants_hull = Rf_asLogical(is_hull);
    struct listing found = {malloc((points.count + 1) * sizeof(size_t)), 0, points.count};
    if (!found.indices) Rf_error("out of memory");
    const synhull_status status =
        (wants_hull ? synhull_hull : synhull_maxima)(&points, &options, found.indices, found.capacity, &found.length);
    const SEXP rows = R_ExecWithCleanup(rows_in_listing, &found, free, found.indices);
    return is_usable(status) ? rows : R_NilValue;
}

static SEXP peel(SEXP is_hull, SEXP columns, SEXP settings) {
    const synhull_points points = points_in(columns);
    const synhull_options options = options_in(settings);
    size_t *depths = (size_t *)R_alloc(points.count, sizeof(size_t));
    const synhull_status status =
        (Rf_asLogical(is_hull) ? synhull_convex_layers : synhull_pareto_ranks)(&points, &options, depths);
    return is_usable(status) ? numbers_from(depths, points.count, 1, points.count) : R_NilValue;
}

static SEXP crowding(SEXP columns, SEXP settings) {
    const synhull_points points = points_in(columns);
    const synhull_options options = options_in(settings);
    const SEXP distances = PROTECT(Rf_allocVector(REALSXP, points.count));
    const synhull_status status = synhull_crowding_distances(&points, &options, REAL(distances));
    UNPROTECT(1);
    return is_usable(status) ? distances : R_NilValue;
}

/* The reference is two doubles, or two integer64 beside such points. */
static SEXP volume(SEXP columns, SEXP settings, SEXP reference, SEXP wants_each) {
    const synhull_points points = points_in(columns);
    const synhull_options options = options_in(settings);
    const int is_each = Rf_asLogical(wants_each);
    const SEXP found = PROTECT(Rf_allocVector(REALSXP, is_each ? points.count : 1));
    double total;
    const synhull_status status = synhull_hypervolume(&points, &options, DATAPTR_RO(reference),
                                                      is_each ? &total : REAL(found), is_each ? REAL(found) : NULL);
    UNPROTECT(1);
    return is_usable(status) ? found : R_NilValue;
}

static SEXP contains(SEXP outline, SEXP queries) {
    const synhull_points members = points_in(outline), points = points_in(queries);
    const SEXP found = PROTECT(Rf_allocVector(LGLSXP, points.count));
    int *is_inside = LOGICAL(found);
    uint8_t *locations = (uint8_t *)R_alloc(points.count, 1);
    synhull_live_hull *hull;
    synhull_status status = synhull_live_hull_new(points.scalar == SYNHULL_I64 ? SYNHULL_I64 : SYNHULL_F64, NULL, &hull);
    if (status == SYNHULL_OK) status = synhull_live_hull_add(hull, &members);
    if (status == SYNHULL_OK) status = synhull_live_hull_locate(hull, &points, locations);
    synhull_live_hull_free(hull);
    UNPROTECT(1);
    if (!is_usable(status)) return R_NilValue;
    for (size_t at = 0; at < points.count; at++) is_inside[at] = locations[at] != SYNHULL_OUTSIDE;
    return found;
}

/* For integers or integer64: the rows by label, from 1, and how many come before each label and after the last. */
static SEXP group(SEXP codes) {
    const size_t count = XLENGTH(codes);
    const int64_t *labels = DATAPTR_RO(codes);
    if (TYPEOF(codes) == INTSXP) {
        const int *narrow = INTEGER_RO(codes);
        int64_t *wide = (int64_t *)R_alloc(count, sizeof(int64_t));
        for (size_t at = 0; at < count; at++) wide[at] = narrow[at];
        labels = wide;
    }
    size_t *rows = (size_t *)R_alloc(2 * count + 1, sizeof(size_t)), *offsets = rows + count, length;
    is_usable(synhull_group(labels, count, rows, offsets, count + 1, &length));
    const SEXP found = PROTECT(Rf_mkNamed(VECSXP, (const char *[]){"rows", "offsets", ""}));
    SET_VECTOR_ELT(found, 0, numbers_from(rows, count, 1, count));
    SET_VECTOR_ELT(found, 1, numbers_from(offsets, length, 0, count));
    UNPROTECT(1);
    return found;
}

/* For each measure, a vector of `sizes` values a set. The bounds are doubles. */
static SEXP measure(SEXP columns, SEXP settings, SEXP bounds, SEXP measures, SEXP sizes) {
    const synhull_points points = points_in(columns);
    const synhull_options options = options_in(settings);
    const size_t sets = XLENGTH(bounds) - 1, count = XLENGTH(measures);
    const double *given = REAL_RO(bounds);
    size_t *offsets = (size_t *)R_alloc(sets + 1, sizeof(size_t));
    for (size_t at = 0; at <= sets; at++) offsets[at] = (size_t)given[at];
    synhull_column *asked = (synhull_column *)R_alloc(count, sizeof(synhull_column));
    const SEXP found = PROTECT(Rf_allocVector(VECSXP, count));
    for (size_t at = 0; at < count; at++) {
        SET_VECTOR_ELT(found, at, Rf_allocVector(REALSXP, sets * INTEGER_ELT(sizes, at)));
        asked[at] = (synhull_column){INTEGER_ELT(measures, at), REAL(VECTOR_ELT(found, at))};
    }
    const synhull_status status = synhull_measure_hulls(&points, offsets, sets, &options, asked, count);
    UNPROTECT(1);
    return is_usable(status) ? found : R_NilValue;
}

/* The nearest doubles to an integer64's values. */
static SEXP rounded(SEXP integers) {
    const R_xlen_t count = XLENGTH(integers);
    const int64_t *values = DATAPTR_RO(integers);
    const SEXP doubles = Rf_allocVector(REALSXP, count);
    double *slots = REAL(doubles);
    for (R_xlen_t at = 0; at < count; at++) slots[at] = values[at] == NA_INTEGER64 ? NA_REAL : (double)values[at];
    return doubles;
}

/* The bits of an integer64, with NA for each double that none equals. */
static SEXP widened(SEXP doubles) {
    const R_xlen_t count = XLENGTH(doubles);
    const double *values = REAL_RO(doubles);
    const SEXP integers = Rf_allocVector(REALSXP, count);
    double *slots = REAL(integers);
    for (R_xlen_t at = 0; at < count; at++) {
        const int is_whole = fabs(values[at]) < 0x1p63 && values[at] == trunc(values[at]);
        const int64_t value = is_whole ? (int64_t)values[at] : NA_INTEGER64;
        memcpy(slots + at, &value, sizeof value);
    }
    return integers;
}

/* The cast goes by way of the one function type that every other converts to without a warning. */
#define ROUTINE(name, arguments) {#name, (DL_FUNC)(void (*)(void))name, arguments}

attribute_visible void R_init_synhull(DllInfo *library) {
    static const R_CallMethodDef routines[] = {
        ROUTINE(solve, 3), ROUTINE(peel, 3),    ROUTINE(crowding, 2), ROUTINE(volume, 4),  ROUTINE(contains, 2),
        ROUTINE(group, 1), ROUTINE(measure, 5), ROUTINE(rounded, 1),  ROUTINE(widened, 1), {NULL, NULL, 0},
    };
    R_registerRoutines(library, NULL, routines, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
    R_forceSymbols(library, TRUE);
}
