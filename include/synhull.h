/*
 * synhull: exact convex hulls and Pareto fronts of planar points.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 * Generated from src/ffi by `make header`. Valid as C89 and as C++98.
 *
 * Results
 * - A result is a list of indices into the input. It is the mathematically exact one for the
 *   numbers as stored, and the same whatever the method, thread count, layout or CPU.
 * - -0.0 equals 0.0. Among equal points, the lowest index stands for them all.
 *
 * Input
 * - Input is only read, and only at the coordinates named. Strides may be negative, and the
 *   coordinates unaligned. A stride of 0 with more than one point, or a span that overflows the
 *   address space, is ERROR_ARGUMENT. With a count of 0, the pointers may be NULL.
 * - `options` may be NULL. An unknown flag, method or scalar, or one meant for another call, is
 *   ERROR_ARGUMENT. Options larger than this version knows are accepted if the rest is zero.
 * - ERROR_COORDINATE names the lowest offending index in synhull_last_error().
 * - A broken promise (TRUST_INPUT, chains) may give a wrong answer or an error, but never a crash,
 *   a hang or an index out of range.
 *
 * Output
 * - A capacity of `count` always suffices. A smaller one that does not gives ERROR_CAPACITY and
 *   the length needed. The output may be NULL when its capacity is 0.
 * - Nothing is written past the capacity, but entries between the length and the capacity may be.
 *   Outputs must be aligned for their type, and must not overlap inputs or each other.
 * - After any other error, the length is 0 and the output's contents are unspecified.
 *
 * The host
 * - There is no set-up call, and any function may be called from many threads at once.
 * - No thread is started unless asked for, and none is left behind. Nothing is printed but for
 *   ERROR_INTERNAL. Running out of memory is ERROR_MEMORY. A call needs at most 64 KiB of stack.
 * - No function is a cancellation point: a deferred pthread_cancel acts after the call has returned.
 *   None may be cancelled asynchronously.
 * - The host's rounding mode, flush-to-zero and floating-point traps do not change any answer,
 *   and are left as they were found.
 */

#ifndef SYNHULL_H
#define SYNHULL_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The version of this header: its major number. */
#define SYNHULL_VERSION_MAJOR 0
/* Its minor number. */
#define SYNHULL_VERSION_MINOR 2
/* Its patch number, which until 1.0 rises when the interface grows. */
#define SYNHULL_VERSION_PATCH 1
/* Scalar: double. */
#define SYNHULL_F64 0
/* Scalar: float. */
#define SYNHULL_F32 1
/* Scalar: int32_t. */
#define SYNHULL_I32 2
/* Scalar: int64_t. */
#define SYNHULL_I64 3
/* Flag, hulls: the same start, the other way round. */
#define SYNHULL_CLOCKWISE 1
/* Flag, hulls: also each distinct point that lies on an edge. */
#define SYNHULL_KEEP_COLLINEAR 2
/* Flag, hulls: the upper chain alone, x strictly ascending. Excludes LOWER and CLOCKWISE. */
#define SYNHULL_UPPER 4
/* Flag, hulls: the lower chain alone, x strictly ascending. Excludes UPPER and CLOCKWISE. */
#define SYNHULL_LOWER 8
/* Flag, maxima: a lesser x is better. */
#define SYNHULL_MINIMIZE_X 16
/* Flag, maxima: a lesser y is better. */
#define SYNHULL_MINIMIZE_Y 32
/* Flag, maxima: every copy of a maximal point, in ascending index. */
#define SYNHULL_KEEP_DUPLICATES 64
/* Flag, both: ignore each point that has a NaN in either coordinate. */
#define SYNHULL_SKIP_NAN 128
/* Flag, merges, checks and measures: take the parts on trust. A merge then reads only what it searches. */
#define SYNHULL_TRUST_INPUT 256
/* Flag, synhull_maxima and its batch: the efficient frontier, those members that are corners of the
 * hull on its better side. An infinite member is ERROR_COORDINATE. */
#define SYNHULL_CONVEX 512
/* Flag, analyses: measure the runs that the method SYNERGISTIC cuts, rather than the paper's. */
#define SYNHULL_OWN_RUNS 1024
/* Method: the fastest. */
#define SYNHULL_METHOD_AUTO 0
/* Method: Barbay and Ochoa's, which cuts the input into runs and merges them by Quick Union. */
#define SYNHULL_METHOD_SYNERGISTIC 1
/* Method: profits from order alone, by merging runs two by two. */
#define SYNHULL_METHOD_ORDER 2
/* Method: profits from structure alone, as Kirkpatrick and Seidel do. */
#define SYNHULL_METHOD_STRUCTURE 3
/* Method: a comparison sort and one scan. */
#define SYNHULL_METHOD_SORT 4
/* Method, only for merging fronts: one sweep, with the parts in a heap. */
#define SYNHULL_METHOD_LEFT_TO_RIGHT 5
/* Measure, 1 value: the area. */
#define SYNHULL_AREA 0
/* Measure, 1 value: the length of the boundary. For two points, twice their distance. */
#define SYNHULL_PERIMETER 1
/* Measure, 2 values: the x and y of the area's centre of mass. For two points, of their middle. */
#define SYNHULL_CENTROID 2
/* Measure, 1 value: the greatest distance between two points. */
#define SYNHULL_DIAMETER 3
/* Measure, 1 value: the least distance between two parallel lines that enclose the hull. */
#define SYNHULL_WIDTH 4
/* Measure, 2 values: the unit vector across those lines that points up, or else to the right. For one
 * point, (0, 1). One line runs along an edge: of those that tie, the first counter-clockwise from the
 * least (x, y). */
#define SYNHULL_WIDTH_DIRECTION 5
/* Measure, 8 values: the x and y of the corners of the enclosing rectangle of least area,
 * counter-clockwise. The side from the first to the second runs along an edge, which is chosen as for
 * the width. For one or two points, the corners are those points. */
#define SYNHULL_RECTANGLE 6
/* Measure, 1 value: that rectangle's area. */
#define SYNHULL_RECTANGLE_AREA 7
/* Measure, 2 values: its longer side, then its shorter. */
#define SYNHULL_RECTANGLE_SIDES 8
/* Measure, 1 value: the radians from the x axis to its longer side, or to a square's first,
 * counter-clockwise, from -pi/2 to pi/2. Upright is pi/2, and one point has 0. */
#define SYNHULL_RECTANGLE_ANGLE 9
/* Measure, 2 values: the x and y of the centre of the smallest enclosing circle. */
#define SYNHULL_CIRCLE_CENTER 10
/* Measure, 1 value: that circle's radius. */
#define SYNHULL_CIRCLE_RADIUS 11
/* Measure, 3 values: the integrals of x x, y y and x y over the area, about the centroid. The first two
 * are within 2^-44 of themselves, and the last of their geometric mean. */
#define SYNHULL_SECOND_MOMENTS 12
/* Measure of a pair, 1 value: 1 if the hulls share a point, else 0. It is exact. */
#define SYNHULL_INTERSECTS 13
/* Measure of a pair, 1 value: the area that they share, within 2^-40 of itself. */
#define SYNHULL_OVERLAP_AREA 14
/* Measure of a pair, 1 value: the distance between them or, if they overlap, minus the length of the
 * shortest push that leaves them touching. Its sign is exact. Infinite if one is empty. */
#define SYNHULL_GAP 15
/* Measure of a pair, 2 values: the unit vector along which moving the second hull widens the gap fastest.
 * Of several, the first counter-clockwise after (-1, 0) that is square to an edge. Two equal points give
 * (0, 1), and an empty hull NaN. */
#define SYNHULL_GAP_DIRECTION 16
/* Argument, fronts: `first` is at least as good as all of the range on both axes. */
#define SYNHULL_ARGUMENT_DOMINATED 0
/* Argument, hulls: the range is one point, and `first` equals it or, in a single chain, has the
 * same x and lies further out. */
#define SYNHULL_ARGUMENT_COLUMN 1
/* Argument, hulls: along its half, the range lies between `first` and `second`, and on their
 * segment or on its inner side. `peak` is the index of its outermost point. */
#define SYNHULL_ARGUMENT_UNDER 2
/* Argument, rings: the range's first point is its part's greatest (x, y), where its halves meet. */
#define SYNHULL_ARGUMENT_RIGHTMOST 3
/* Location: outside a hull; not dominated by a front. */
#define SYNHULL_OUTSIDE 0
/* Location: on a hull's boundary; equal to a member of a front. */
#define SYNHULL_BOUNDARY 1
/* Location: strictly inside a hull; dominated by a member of a front. */
#define SYNHULL_INSIDE 2

/* The front of a stream of points, in the manner of synhull_live_hull. */
typedef struct synhull_live_front synhull_live_front;

/* The hull of a stream of points: always what synhull_hull would give on all of them. Its memory
 * follows the hull and the largest chunk. A call that fails leaves it as it was. Calls that take it
 * as const may run on many threads at once, but not beside one that changes it. */
typedef struct synhull_live_hull synhull_live_hull;

/* SYNHULL_OK, or one of SYNHULL_ERROR_*. */
typedef int synhull_status;

/* Points as the caller holds them: interleaved, in columns, or as fields of records. */
typedef struct synhull_points {
  /* The first point's x. */
  const void *x;
  /* The first point's y. */
  const void *y;
  /* The number of points. */
  size_t count;
  /* Bytes from one x to the next. */
  ptrdiff_t x_stride;
  /* Bytes from one y to the next. */
  ptrdiff_t y_stride;
  /* SYNHULL_F64, SYNHULL_F32, SYNHULL_I32 or SYNHULL_I64. */
  uint32_t scalar;
} synhull_points;

/* Zero is the default of every option but `size`. */
typedef struct synhull_options {
  /* sizeof(synhull_options), so that the struct can grow. */
  uint32_t size;
  /* Flags, joined with |. */
  uint32_t flags;
  /* One of SYNHULL_METHOD_*. All give the same answer. */
  uint32_t method;
  /* 0 or 1: the calling thread alone. N: at most N, where the work pays for them. */
  uint32_t threads;
} synhull_options;

/* A measure that is asked for, and where it goes. A length or an area is within 8 units in its last
 * place, however thin the hull and however far from the origin. A coordinate is within 8 units in the
 * last place of the larger of itself and the diameter, and an angle or a direction within 2^-50. Which
 * rectangle, circle and direction is chosen exactly. An empty hull has a centroid and a centre of NaN,
 * and otherwise measures as the point (0, 0) does. A figure beyond the range of doubles overflows or
 * underflows as they do. */
typedef struct synhull_column {
  /* SYNHULL_AREA, or another measure. */
  uint32_t measure;
  /* Room for the measure's values, hull after hull or pair after pair. */
  double *values;
} synhull_column;

/* A stretch of a contour that leaves the edge between two corners of its hull. */
typedef struct synhull_defect {
  /* The index of the corner at which it starts. */
  size_t start;
  /* Of the next corner in the contour's order. After the last comes the first. */
  size_t end;
  /* Of the point between them that is furthest from their line, exactly; of several, the first. */
  size_t deepest;
  /* Its distance from that line, within 8 units in its last place. */
  double depth;
} synhull_defect;

/* Consecutive points of one part. */
typedef struct synhull_block {
  /* The part's position among the parts. */
  size_t part;
  /* Counted from that part's first point. */
  size_t start;
  /* The number of points. */
  size_t length;
} synhull_block;

/* One point of one part. */
typedef struct synhull_witness {
  /* The part's position among the parts. */
  size_t part;
  /* Counted from that part's first point. */
  size_t index;
} synhull_witness;

/* Why a range of points is left out of a merge's result. Where a witness equals a point of the
 * range, it comes from an earlier part. Fields that the kind does not use are 0, and are ignored. */
typedef struct synhull_argument {
  /* One of SYNHULL_ARGUMENT_*. */
  uint32_t kind;
  /* 0, or 1 for the half of a ring that returns from its greatest point to its first. */
  uint32_t half;
  /* The points that it is about. */
  struct synhull_block range;
  /* The first witness. */
  struct synhull_witness first;
  /* The second witness. */
  struct synhull_witness second;
  /* An index in the range's part. */
  size_t peak;
} synhull_argument;

/* The result of a merge, its proof, and the paper's measures. Only the library makes one, and later
 * versions may add fields at its end. */
typedef struct synhull_certificate {
  /* The result. */
  const struct synhull_block *blocks;
  /* The number of blocks. */
  size_t block_count;
  /* Those of one half of one part stand together, in the order in which the half meets them. */
  const struct synhull_argument *arguments;
  /* The number of arguments. */
  size_t argument_count;
  /* The blocks that the parts are cut into: those of the result and the ranges left out. */
  size_t beta;
  /* The certificate's length: the distinct points that are witnesses or ends of result blocks. */
  size_t delta;
  /* How deep the merge's recursion went. */
  size_t depth;
  /* The comparisons and turn tests that the merge made, not counting any check of the parts. */
  uint64_t comparisons;
} synhull_certificate;

/* How hard an input is, in the measures of Barbay and Ochoa. */
typedef struct synhull_analysis {
  /* n: the number of points, not counting those skipped. */
  size_t points;
  /* h: the length of the result. */
  size_t output;
  /* For a front, sigma: the fewest smooth runs. For a hull, the simple chains of the Doubling
   * Search Partition. See also SYNHULL_OWN_RUNS. */
  size_t runs;
  /* A certificate's beta for Quick Union on the runs' own results. */
  size_t beta;
  /* Its delta. */
  size_t delta;
  /* The comparisons and turn tests that the method makes. The vector code of AUTO cannot be
   * counted, so that stands for SYNERGISTIC here. */
  uint64_t comparisons;
  /* The entropy of the runs' sizes, in bits. */
  double entropy;
} synhull_analysis;

/* The size of a hull, as the measures of these names give it. All zero for an empty one. */
typedef struct synhull_measures {
  /* The area. */
  double area;
  /* The length of the boundary. For two points, twice their distance. */
  double perimeter;
  /* The greatest distance between two points. */
  double diameter;
  /* The least distance between two parallel lines that enclose the hull. */
  double width;
  /* The area of the smallest enclosing rectangle. */
  double rectangle_area;
  /* Its corners' x and y, counter-clockwise. */
  double rectangle[4][2];
  /* Two vertices exactly a diameter apart, by their places in what synhull_live_hull_read lists. */
  size_t diameter_ends[2];
} synhull_measures;

/* Status: success. */
#define SYNHULL_OK 0
/* Status: a null pointer, an unknown or contradictory option, or bad offsets. */
#define SYNHULL_ERROR_ARGUMENT 1
/* Status: a NaN; for hulls also an infinity. */
#define SYNHULL_ERROR_COORDINATE 2
/* Status: the output is too short. The length written is the capacity needed. */
#define SYNHULL_ERROR_CAPACITY 3
/* Status: a part given to a merge is not a hull, or not a front. */
#define SYNHULL_ERROR_SEQUENCE 4
/* Status: an allocation failed. */
#define SYNHULL_ERROR_MEMORY 5
/* Status: a caught panic, which is always a bug in the library. */
#define SYNHULL_ERROR_INTERNAL 6
/* Status: a certificate does not prove its result. */
#define SYNHULL_ERROR_CERTIFICATE 7

/* The version of the library that is running, as "major.minor.patch". */
const char *synhull_version(void);

/* The vector instructions in use: "avx512", "avx2", "neon" or "scalar". They are the fastest that
 * the CPU has, unless the environment variable SYNHULL_SIMD names another of its levels at the
 * time of the first call. */
const char *synhull_simd_level(void);

/* A fixed text for a status, known or not. Never NULL. */
const char *synhull_status_text(synhull_status status);

/* This thread's last failure, in a sentence; empty before any. Never NULL. Unchanged until this
 * thread's next failing call, or its end: a destructor of thread-specific data must ask anew, and
 * may find it empty. */
const char *synhull_last_error(void);

/* The convex hull: its corners, counter-clockwise with y up, starting at the least (x, y), the ring
 * not closed. No points give 0 indices, one distinct point gives 1, and collinear points give their
 * 2 ends, least first. Takes the flags for hulls and SKIP_NAN; `options` may be NULL. */
synhull_status synhull_hull(const struct synhull_points *points,
                            const struct synhull_options *options,
                            size_t *indices,
                            size_t capacity,
                            size_t *length);

/* The maxima set, or Pareto front: the points that no other distinct point equals or betters on
 * both axes, in ascending x whichever way each axis is optimised. Infinities are ordinary values.
 * Takes the flags for maxima and SKIP_NAN; `options` may be NULL. */
synhull_status synhull_maxima(const struct synhull_points *points,
                              const struct synhull_options *options,
                              size_t *indices,
                              size_t capacity,
                              size_t *length);

/* synhull_hull for `count` points held as x0, y0, x1, y1 and so on, with default options. */
synhull_status synhull_hull_xy(const double *xy,
                               size_t count,
                               size_t *indices,
                               size_t capacity,
                               size_t *length);

/* synhull_maxima for `count` points held as x0, y0, x1, y1 and so on, with default options. */
synhull_status synhull_maxima_xy(const double *xy,
                                 size_t count,
                                 size_t *indices,
                                 size_t capacity,
                                 size_t *length);

/* synhull_hull for each of `sets` sets, as if asked for alone. Set g is the points from offsets[g]
 * to before offsets[g + 1], and its result is indices[index_offsets[g]] to before
 * indices[index_offsets[g + 1]], as indices into `points`. Both offset arrays hold sets + 1 entries.
 * Offsets must not decrease or pass the count; points outside them are not read. After
 * ERROR_CAPACITY, index_offsets is complete, and its last entry is the capacity needed. */
synhull_status synhull_hull_batch(const struct synhull_points *points,
                                  const size_t *offsets,
                                  size_t sets,
                                  const struct synhull_options *options,
                                  size_t *indices,
                                  size_t capacity,
                                  size_t *index_offsets);

/* synhull_maxima for each of `sets` sets, in the manner of synhull_hull_batch. */
synhull_status synhull_maxima_batch(const struct synhull_points *points,
                                    const size_t *offsets,
                                    size_t sets,
                                    const struct synhull_options *options,
                                    size_t *indices,
                                    size_t capacity,
                                    size_t *index_offsets);

/* Prepares a batch from one label for each of `count` points, in any order. `rows` gets each number
 * below `count` once, by ascending label and then number. `offsets` gets where each label's rows start,
 * and then `count`; `length` is the number of labels plus 1, so a capacity of count + 1 suffices. Copy
 * the points in the order of `rows`, and index i of a result stands for the point rows[i]. */
synhull_status synhull_group(const int64_t *labels,
                             size_t count,
                             size_t *rows,
                             size_t *offsets,
                             size_t capacity,
                             size_t *length);

/* One hull of `chains` polygonal chains that the caller vouches are simple, such as valid polygon
 * rings, closed or not. The offsets are as for synhull_hull_batch. Takes the flags of synhull_hull.
 * The method AUTO solves them as one set, and finds their order by itself. SYNERGISTIC takes each in
 * linear time, untested, and merges their hulls by Quick Union; then, if a chain touches or crosses
 * itself, the answer may be wrong or ERROR_SEQUENCE. Other methods are refused. */
synhull_status synhull_hull_chains(const struct synhull_points *points,
                                   const size_t *offsets,
                                   size_t chains,
                                   const struct synhull_options *options,
                                   size_t *indices,
                                   size_t capacity,
                                   size_t *length);

/* Non-dominated sorting, in O(n log n): stores one rank for each point. The front has rank 0, the
 * front of the rest rank 1, and so on; equal points share a rank. Takes MINIMIZE_X, MINIMIZE_Y, and
 * SKIP_NAN, under which a point with a NaN gets (size_t)-1. */
synhull_status synhull_pareto_ranks(const struct synhull_points *points,
                                    const struct synhull_options *options,
                                    size_t *ranks);

/* Measures the hull of each of `sets` sets, whose offsets are as for synhull_hull_batch. Only the
 * measures in `columns` are computed; each may come once. Of the options it takes SKIP_NAN, a method
 * and threads. With TRUST_INPUT instead, and threads, each set is taken to be a hull already, as
 * synhull_hull lists it by default. */
synhull_status synhull_measure_hulls(const struct synhull_points *points,
                                     const size_t *offsets,
                                     size_t sets,
                                     const struct synhull_options *options,
                                     const struct synhull_column *columns,
                                     size_t column_count);

/* As synhull_measure_hulls, for `pair_count` pairs of those hulls, and with the measures of a pair. `pairs`
 * holds the numbers of two sets for each. Each set is solved once, and a pair takes time in proportion to
 * its corners. */
synhull_status synhull_measure_pairs(const struct synhull_points *points,
                                     const size_t *offsets,
                                     size_t sets,
                                     const size_t *pairs,
                                     size_t pair_count,
                                     const struct synhull_options *options,
                                     const struct synhull_column *columns,
                                     size_t column_count);

/* Where a closed contour, of either winding, leaves its hull: one defect for each two corners that follow
 * each other in the contour's order, with a point between them that is off their line. They come by
 * ascending start. Of a corner that is visited twice, the first visit counts, unless only another keeps the
 * hull's order. `capacity` and `length` count defects; half the count always suffices. Takes SKIP_NAN and
 * threads. */
synhull_status synhull_convexity_defects(const struct synhull_points *contour,
                                         const struct synhull_options *options,
                                         struct synhull_defect *defects,
                                         size_t capacity,
                                         size_t *length);

/* Convex layers, in O(n log n): stores one for each point. All points on the hull's boundary have layer
 * 0, collinear and equal ones included, those on the boundary of the rest layer 1, and so on. Takes fewer
 * than 2^32 - 1 points, and SKIP_NAN, under which a point with a NaN gets (size_t)-1. */
synhull_status synhull_convex_layers(const struct synhull_points *points,
                                     const struct synhull_options *options,
                                     size_t *layers);

/* NSGA-II's crowding distances, under the options of synhull_pareto_ranks: stores one for each point.
 * For each axis, the gap between a point's neighbours in its rank is divided by that rank's range, and
 * the two shares are added. A rank's two ends get infinity. Of equal points the lowest index counts, and
 * the others get 0. A skipped point gets NaN. In an infinite range, finite values count as 0 and
 * infinite ones as 1 or -1. */
synhull_status synhull_crowding_distances(const struct synhull_points *points,
                                          const struct synhull_options *options,
                                          double *distances);

/* Stores the area that the points dominate and that is better on both axes than the x and y at
 * `reference`: two int64_t for I64 points, else two doubles. Unless `contributions` is NULL, it gets for
 * each point what the front's area loses without it: 0 if it is dominated, has a copy or is skipped. A
 * dominated point does not take its place. Each figure is within 4 units in its last place. Takes the
 * options of synhull_pareto_ranks, and threads. */
synhull_status synhull_hypervolume(const struct synhull_points *points,
                                   const struct synhull_options *options,
                                   const void *reference,
                                   double *hypervolume,
                                   double *contributions);

/* The indices of at most `most` points whose hypervolume is greatest, exactly, in ascending x. Each of them
 * adds to it. `indices` has room for `most`, or for the count if that is less. The rest is as for
 * synhull_hypervolume. Once the front of h members is found, this takes O(most h). */
synhull_status synhull_hypervolume_subset(const struct synhull_points *points,
                                          const struct synhull_options *options,
                                          const void *reference,
                                          size_t *indices,
                                          size_t most,
                                          size_t *length);

/* Merges hulls. Each part is the points that synhull_hull lists under the same flags, and may be
 * empty. The result is that of synhull_hull on the parts laid end to end, as the fewest blocks.
 * `capacity` and `length` count blocks; the sum of the parts' counts always suffices.
 *
 * Parts are checked in linear time (ERROR_COORDINATE, ERROR_SEQUENCE) unless TRUST_INPUT is set.
 * Mixed scalars, KEEP_COLLINEAR and SKIP_NAN are refused. The method is AUTO, or SYNERGISTIC for
 * Quick Union itself. */
synhull_status synhull_merge_hulls(const struct synhull_points *parts,
                                   size_t part_count,
                                   const struct synhull_options *options,
                                   struct synhull_block *blocks,
                                   size_t capacity,
                                   size_t *length);

/* Merges fronts, in the manner of synhull_merge_hulls. KEEP_DUPLICATES is refused. The method may
 * also be LEFT_TO_RIGHT. */
synhull_status synhull_merge_maxima(const struct synhull_points *parts,
                                    size_t part_count,
                                    const struct synhull_options *options,
                                    struct synhull_block *blocks,
                                    size_t capacity,
                                    size_t *length);

/* As synhull_merge_hulls, but stores a new certificate, or NULL after an error. Release it with
 * synhull_certificate_free. */
synhull_status synhull_certify_hulls(const struct synhull_points *parts,
                                     size_t part_count,
                                     const struct synhull_options *options,
                                     struct synhull_certificate **certificate);

/* As synhull_merge_maxima, in the manner of synhull_certify_hulls. */
synhull_status synhull_certify_maxima(const struct synhull_points *parts,
                                      size_t part_count,
                                      const struct synhull_options *options,
                                      struct synhull_certificate **certificate);

/* Releases a certificate and its arrays. Does nothing for NULL. */
void synhull_certificate_free(struct synhull_certificate *certificate);

/* Checks that the arguments prove `blocks` to be the merge of the hulls. Neither array is trusted.
 * If they do not, the status is ERROR_CERTIFICATE, and synhull_last_error() says which argument,
 * block or part failed, and why. The options are those of the merge. The parts must be hulls, which
 * is checked in linear time unless TRUST_INPUT is set. The rest takes time in proportion to the
 * number of parts, blocks and arguments. */
synhull_status synhull_check_hulls(const struct synhull_points *parts,
                                   size_t part_count,
                                   const struct synhull_options *options,
                                   const struct synhull_block *blocks,
                                   size_t block_count,
                                   const struct synhull_argument *arguments,
                                   size_t argument_count);

/* Checks a merge of fronts, in the manner of synhull_check_hulls. */
synhull_status synhull_check_maxima(const struct synhull_points *parts,
                                    size_t part_count,
                                    const struct synhull_options *options,
                                    const struct synhull_block *blocks,
                                    size_t block_count,
                                    const struct synhull_argument *arguments,
                                    size_t argument_count);

/* Measures how hard the points are for a hull, under the options of synhull_hull. It takes
 * O(n log n) time and is far slower than solving. If `capacity` is not 0, `boundaries` gets runs + 1
 * offsets, as for a batch; count + 1 always suffice. After ERROR_CAPACITY, `analysis` is complete. */
synhull_status synhull_analyze_hull(const struct synhull_points *points,
                                    const struct synhull_options *options,
                                    struct synhull_analysis *analysis,
                                    size_t *boundaries,
                                    size_t capacity);

/* Measures how hard the points are for a front, in the manner of synhull_analyze_hull. */
synhull_status synhull_analyze_maxima(const struct synhull_points *points,
                                      const struct synhull_options *options,
                                      struct synhull_analysis *analysis,
                                      size_t *boundaries,
                                      size_t capacity);

/* Stores a new, empty hull, or NULL after an error. `scalar` is the type that it holds, and of
 * every `void *` pair below: F64, which also takes F32 and I32 points, or I64. Of the options it
 * takes CLOCKWISE, SKIP_NAN and threads. */
synhull_status synhull_live_hull_new(uint32_t scalar,
                                     const struct synhull_options *options,
                                     struct synhull_live_hull **hull);

/* Releases the hull. Does nothing for NULL. */
void synhull_live_hull_free(struct synhull_live_hull *hull);

/* Appends points to the stream. */
synhull_status synhull_live_hull_add(struct synhull_live_hull *hull,
                                     const struct synhull_points *points);

/* Appends the one point at `xy`. Unless `kept` is NULL, it gets 1 if the point is now a member, else
 * 0. Takes O(log h) comparisons amortised, and fewer the nearer the point lands to the last. */
synhull_status synhull_live_hull_add_point(struct synhull_live_hull *hull,
                                           const void *xy,
                                           int *kept);

/* Appends the whole stream of another hull of the same scalar. The time goes by the other's size,
 * and by the vertices that it hides. */
synhull_status synhull_live_hull_absorb(struct synhull_live_hull *hull,
                                        const struct synhull_live_hull *other);

/* As synhull_live_hull_absorb, for another that was saved or lives in another process: takes its
 * members, a different position for each, and the number of points that it has seen. */
synhull_status synhull_live_hull_absorb_members(struct synhull_live_hull *hull,
                                                const struct synhull_points *points,
                                                const uint64_t *positions,
                                                uint64_t seen);

/* Stores the number of members, and of points in the stream, skipped ones included. */
synhull_status synhull_live_hull_count(const struct synhull_live_hull *hull,
                                       size_t *members,
                                       uint64_t *seen);

/* Lists the members as synhull_hull would: x and y, interleaved, to `xy`, and positions in the stream
 * to `positions`. Either may be NULL. `capacity` and `length` count points. */
synhull_status synhull_live_hull_read(const struct synhull_live_hull *hull,
                                      void *xy,
                                      uint64_t *positions,
                                      size_t capacity,
                                      size_t *length);

/* Stores for each point SYNHULL_OUTSIDE, SYNHULL_BOUNDARY or SYNHULL_INSIDE, exactly, in O(log h)
 * each. A point that is skipped for NaN is outside. */
synhull_status synhull_live_hull_locate(const struct synhull_live_hull *hull,
                                        const struct synhull_points *points,
                                        uint8_t *locations);

/* Stores for each point its distance from the hull, in O(log h) each and within 8 units in its last
 * place: 0 inside and on the boundary, exactly. An empty hull gives infinity, and a skipped point NaN. */
synhull_status synhull_live_hull_distances(const struct synhull_live_hull *hull,
                                           const struct synhull_points *points,
                                           double *distances);

/* Stores for each point its signed distance, and the x and y of the hull's nearest point. Either array may
 * be NULL. The distance is that of synhull_live_hull_distances, but inside it is minus that from the boundary,
 * and takes O(h). Its sign is exact. The nearest point takes O(log h), and is the point itself if that is
 * inside. It is as accurate as a measure, and NaN for an empty hull or a skipped point. */
synhull_status synhull_live_hull_nearest(const struct synhull_live_hull *hull,
                                         const struct synhull_points *points,
                                         double *signed_distances,
                                         double *xy);

/* Stores the x and y of the corners of what two hulls of one scalar share, in time linear in theirs. Hulls
 * that touch share one point, or a segment's two. Each corner is rounded, as a measure of the smaller hull is,
 * and the result is the hull of those, listed as the first is. `capacity` and `length` count corners; the two
 * hulls' members together always suffice. */
synhull_status synhull_live_hull_intersection(const struct synhull_live_hull *hull,
                                              const struct synhull_live_hull *other,
                                              double *xy,
                                              size_t capacity,
                                              size_t *length);

/* Stores a, b and c for the edge from each member to the next: (a, b) is its outward unit normal, and
 * a x + b y + c is 0 on it. Each is within 8 units in its last place. Two members have two edges, which
 * do not enclose them, and fewer have none. `capacity` and `length` count edges. */
synhull_status synhull_live_hull_equations(const struct synhull_live_hull *hull,
                                           double *equations,
                                           size_t capacity,
                                           size_t *length);

/* Finds the vertex furthest in the direction of an x and a y, exactly, in O(log h); of several, the
 * least (x, y). Stores it as synhull_live_hull_read does. An empty hull gives zeros and the position
 * (uint64_t)-1. */
synhull_status synhull_live_hull_extreme(const struct synhull_live_hull *hull,
                                         const void *direction,
                                         void *xy,
                                         uint64_t *position);

/* Measures the hull in O(h). */
synhull_status synhull_live_hull_measure(const struct synhull_live_hull *hull,
                                         struct synhull_measures *measures);

/* Fills the columns with the measures of this one hull, as synhull_measure_hulls would, in O(h). */
synhull_status synhull_live_hull_measure_columns(const struct synhull_live_hull *hull,
                                                 const struct synhull_column *columns,
                                                 size_t column_count);

/* As synhull_live_hull_new. Of the options it takes MINIMIZE_X, MINIMIZE_Y, SKIP_NAN and threads. */
synhull_status synhull_live_front_new(uint32_t scalar,
                                      const struct synhull_options *options,
                                      struct synhull_live_front **front);

/* Releases the front. Does nothing for NULL. */
void synhull_live_front_free(struct synhull_live_front *front);

/* As synhull_live_hull_add. */
synhull_status synhull_live_front_add(struct synhull_live_front *front,
                                      const struct synhull_points *points);

/* As synhull_live_hull_add_point. */
synhull_status synhull_live_front_add_point(struct synhull_live_front *front,
                                            const void *xy,
                                            int *kept);

/* As synhull_live_hull_absorb. Both must optimise in the same directions. */
synhull_status synhull_live_front_absorb(struct synhull_live_front *front,
                                         const struct synhull_live_front *other);

/* As synhull_live_hull_absorb_members. */
synhull_status synhull_live_front_absorb_members(struct synhull_live_front *front,
                                                 const struct synhull_points *points,
                                                 const uint64_t *positions,
                                                 uint64_t seen);

/* As synhull_live_hull_count. */
synhull_status synhull_live_front_count(const struct synhull_live_front *front,
                                        size_t *members,
                                        uint64_t *seen);

/* As synhull_live_hull_read, in the order of synhull_maxima. */
synhull_status synhull_live_front_read(const struct synhull_live_front *front,
                                       void *xy,
                                       uint64_t *positions,
                                       size_t capacity,
                                       size_t *length);

/* As synhull_live_hull_locate: INSIDE is dominated, BOUNDARY is equal to a member, and OUTSIDE is not
 * dominated. */
synhull_status synhull_live_front_locate(const struct synhull_live_front *front,
                                         const struct synhull_points *points,
                                         uint8_t *locations);

/* Stores the area that the front dominates and that is better on both axes than the x and y at
 * `reference`, in O(h). It is within 4 units in its last place. */
synhull_status synhull_live_front_hypervolume(const struct synhull_live_front *front,
                                              const void *reference,
                                              double *hypervolume);

/* Stores for each point what it alone would add to that area; 0 if it is skipped. Each takes O(log h),
 * after one pass over the members that the points' best x and best y together dominate. It is within
 * 6 + 2 log2(h) units in its last place. */
synhull_status synhull_live_front_gains(const struct synhull_live_front *front,
                                        const struct synhull_points *points,
                                        const void *reference,
                                        double *gains);

#ifdef __cplusplus
}
#endif

#endif
