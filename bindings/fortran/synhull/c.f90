! The C interface as it is, counting from 0.
module synhull_c
  use, intrinsic :: iso_c_binding
  use synhull_types
  implicit none

  type, bind(c) :: c_points
    type(c_ptr) :: x = c_null_ptr, y = c_null_ptr
    integer(c_size_t) :: count = 0
    integer(c_ptrdiff_t) :: x_stride = 0, y_stride = 0
    integer(c_int32_t) :: scalar = SYNHULL_F64
  end type

  type, bind(c) :: c_column
    integer(c_int32_t) :: measure
    type(c_ptr) :: values
  end type

  type, bind(c) :: c_certificate
    type(c_ptr) :: blocks
    integer(c_size_t) :: block_count
    type(c_ptr) :: arguments
    integer(c_size_t) :: argument_count, beta, delta, depth
    integer(c_int64_t) :: comparisons
  end type

  abstract interface
    type(c_ptr) function text_call() bind(c)
      import
    end function

    type(c_ptr) function status_text_call(status) bind(c)
      import
      integer(c_int), value :: status
    end function

    integer(c_int) function solve_call(points, options, indices, capacity, length) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      integer(c_size_t), intent(out) :: indices(*), length
      integer(c_size_t), value :: capacity
    end function

    integer(c_int) function batch_call(points, offsets, sets, options, indices, capacity, index_offsets) bind(c)
      import
      type(c_points), intent(in) :: points
      integer(c_size_t), intent(in) :: offsets(*)
      integer(c_size_t), value :: sets, capacity
      type(synhull_options), intent(in), optional :: options
      integer(c_size_t), intent(out) :: indices(*), index_offsets(*)
    end function

    integer(c_int) function group_call(labels, count, rows, offsets, capacity, length) bind(c)
      import
      integer(c_int64_t), intent(in) :: labels(*)
      integer(c_size_t), value :: count, capacity
      integer(c_size_t), intent(out) :: rows(*), offsets(*), length
    end function

    integer(c_int) function chains_call(points, offsets, chains, options, indices, capacity, length) bind(c)
      import
      type(c_points), intent(in) :: points
      integer(c_size_t), intent(in) :: offsets(*)
      integer(c_size_t), value :: chains, capacity
      type(synhull_options), intent(in), optional :: options
      integer(c_size_t), intent(out) :: indices(*), length
    end function

    integer(c_int) function ranks_call(points, options, ranks) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      integer(c_size_t), intent(out) :: ranks(*)
    end function

    integer(c_int) function layers_call(points, options, layers) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      integer(c_size_t), intent(out) :: layers(*)
    end function

    integer(c_int) function crowding_call(points, options, distances) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      real(c_double), intent(out) :: distances(*)
    end function

    integer(c_int) function contributions_call(points, options, reference, hypervolume, contributions) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      type(c_ptr), value :: reference
      real(c_double), intent(out) :: hypervolume
      real(c_double), intent(out), optional :: contributions(*)
    end function

    integer(c_int) function measure_hulls_call(points, offsets, sets, options, columns, column_count) bind(c)
      import
      type(c_points), intent(in) :: points
      integer(c_size_t), intent(in) :: offsets(*)
      integer(c_size_t), value :: sets, column_count
      type(synhull_options), intent(in), optional :: options
      type(c_column), intent(in) :: columns(*)
    end function

    integer(c_int) function measure_pairs_call(points, offsets, sets, pairs, pair_count, options, columns, column_count) bind(c)
      import
      type(c_points), intent(in) :: points
      integer(c_size_t), intent(in) :: offsets(*), pairs(*)
      integer(c_size_t), value :: sets, pair_count, column_count
      type(synhull_options), intent(in), optional :: options
      type(c_column), intent(in) :: columns(*)
    end function

    integer(c_int) function defects_call(contour, options, defects, capacity, length) bind(c)
      import
      type(c_points), intent(in) :: contour
      type(synhull_options), intent(in), optional :: options
      type(synhull_defect), intent(out) :: defects(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function subset_call(points, options, reference, indices, most, length) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      type(c_ptr), value :: reference
      integer(c_size_t), intent(out) :: indices(*), length
      integer(c_size_t), value :: most
    end function

    integer(c_int) function analyze_call(points, options, analysis, boundaries, capacity) bind(c)
      import
      type(c_points), intent(in) :: points
      type(synhull_options), intent(in), optional :: options
      type(synhull_analysis), intent(out) :: analysis
      integer(c_size_t), intent(out) :: boundaries(*)
      integer(c_size_t), value :: capacity
    end function

    integer(c_int) function merge_call(parts, part_count, options, blocks, capacity, length) bind(c)
      import
      type(c_points), intent(in) :: parts(*)
      integer(c_size_t), value :: part_count, capacity
      type(synhull_options), intent(in), optional :: options
      type(synhull_block), intent(out) :: blocks(*)
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function certify_call(parts, part_count, options, certificate) bind(c)
      import
      type(c_points), intent(in) :: parts(*)
      integer(c_size_t), value :: part_count
      type(synhull_options), intent(in), optional :: options
      type(c_ptr), intent(out) :: certificate
    end function

    integer(c_int) function check_call(parts, part_count, options, blocks, block_count, arguments, argument_count) bind(c)
      import
      type(c_points), intent(in) :: parts(*)
      integer(c_size_t), value :: part_count, block_count, argument_count
      type(synhull_options), intent(in), optional :: options
      type(synhull_block), intent(in) :: blocks(*)
      type(synhull_argument), intent(in) :: arguments(*)
    end function

    subroutine free_call(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    integer(c_int) function new_call(scalar, options, handle) bind(c)
      import
      integer(c_int32_t), value :: scalar
      type(synhull_options), intent(in), optional :: options
      type(c_ptr), intent(out) :: handle
    end function

    integer(c_int) function add_call(handle, points) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_points), intent(in) :: points
    end function

    integer(c_int) function add_point_call(handle, xy, kept) bind(c)
      import
      type(c_ptr), value :: handle, xy
      integer(c_int), intent(out) :: kept
    end function

    integer(c_int) function absorb_call(handle, other) bind(c)
      import
      type(c_ptr), value :: handle, other
    end function

    integer(c_int) function absorb_members_call(handle, points, positions, seen) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_points), intent(in) :: points
      integer(c_int64_t), intent(in) :: positions(*)
      integer(c_int64_t), value :: seen
    end function

    integer(c_int) function count_call(handle, members, seen) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_size_t), intent(out) :: members
      integer(c_int64_t), intent(out) :: seen
    end function

    integer(c_int) function read_call(handle, xy, positions, capacity, length) bind(c)
      import
      type(c_ptr), value :: handle, xy
      integer(c_int64_t), intent(out) :: positions(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function locate_call(handle, points, locations) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_points), intent(in) :: points
      integer(c_int8_t), intent(out) :: locations(*)
    end function

    integer(c_int) function extreme_call(handle, direction, xy, position) bind(c)
      import
      type(c_ptr), value :: handle, direction, xy
      integer(c_int64_t), intent(out) :: position
    end function

    integer(c_int) function measure_call(handle, measures) bind(c)
      import
      type(c_ptr), value :: handle
      type(synhull_measures), intent(out) :: measures
    end function

    integer(c_int) function hypervolume_call(handle, reference, hypervolume) bind(c)
      import
      type(c_ptr), value :: handle, reference
      real(c_double), intent(out) :: hypervolume
    end function

    integer(c_int) function measure_columns_call(handle, columns, column_count) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_column), intent(in) :: columns(*)
      integer(c_size_t), value :: column_count
    end function

    integer(c_int) function distances_call(handle, points, distances) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_points), intent(in) :: points
      real(c_double), intent(out) :: distances(*)
    end function

    integer(c_int) function nearest_call(handle, points, signed_distances, xy) bind(c)
      import
      type(c_ptr), value :: handle
      type(c_points), intent(in) :: points
      real(c_double), intent(out), optional :: signed_distances(*), xy(*)
    end function

    integer(c_int) function intersection_call(handle, other, xy, capacity, length) bind(c)
      import
      type(c_ptr), value :: handle, other
      real(c_double), intent(out) :: xy(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function equations_call(handle, equations, capacity, length) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), intent(out) :: equations(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: length
    end function

    integer(c_int) function gains_call(handle, points, reference, gains) bind(c)
      import
      type(c_ptr), value :: handle, reference
      type(c_points), intent(in) :: points
      real(c_double), intent(out) :: gains(*)
    end function
  end interface

  procedure(text_call), bind(c, name='synhull_version') :: c_version
  procedure(text_call), bind(c, name='synhull_simd_level') :: c_simd_level
  procedure(text_call), bind(c, name='synhull_last_error') :: c_last_error
  procedure(status_text_call), bind(c, name='synhull_status_text') :: c_status_text
  procedure(solve_call), bind(c, name='synhull_hull') :: c_hull
  procedure(solve_call), bind(c, name='synhull_maxima') :: c_maxima
  procedure(batch_call), bind(c, name='synhull_hull_batch') :: c_hull_batch
  procedure(batch_call), bind(c, name='synhull_maxima_batch') :: c_maxima_batch
  procedure(chains_call), bind(c, name='synhull_hull_chains') :: c_hull_chains
  procedure(ranks_call), bind(c, name='synhull_pareto_ranks') :: c_pareto_ranks
  procedure(group_call), bind(c, name='synhull_group') :: c_group
  procedure(layers_call), bind(c, name='synhull_convex_layers') :: c_convex_layers
  procedure(crowding_call), bind(c, name='synhull_crowding_distances') :: c_crowding_distances
  procedure(contributions_call), bind(c, name='synhull_hypervolume') :: c_hypervolume
  procedure(measure_hulls_call), bind(c, name='synhull_measure_hulls') :: c_measure_hulls
  procedure(measure_pairs_call), bind(c, name='synhull_measure_pairs') :: c_measure_pairs
  procedure(defects_call), bind(c, name='synhull_convexity_defects') :: c_convexity_defects
  procedure(subset_call), bind(c, name='synhull_hypervolume_subset') :: c_hypervolume_subset
  procedure(analyze_call), bind(c, name='synhull_analyze_hull') :: c_analyze_hull
  procedure(analyze_call), bind(c, name='synhull_analyze_maxima') :: c_analyze_maxima
  procedure(merge_call), bind(c, name='synhull_merge_hulls') :: c_merge_hulls
  procedure(merge_call), bind(c, name='synhull_merge_maxima') :: c_merge_maxima
  procedure(certify_call), bind(c, name='synhull_certify_hulls') :: c_certify_hulls
  procedure(certify_call), bind(c, name='synhull_certify_maxima') :: c_certify_maxima
  procedure(check_call), bind(c, name='synhull_check_hulls') :: c_check_hulls
  procedure(check_call), bind(c, name='synhull_check_maxima') :: c_check_maxima
  procedure(free_call), bind(c, name='synhull_certificate_free') :: c_certificate_free
  procedure(free_call), bind(c, name='synhull_live_hull_free') :: c_live_hull_free
  procedure(free_call), bind(c, name='synhull_live_front_free') :: c_live_front_free
  procedure(new_call), bind(c, name='synhull_live_hull_new') :: c_live_hull_new
  procedure(new_call), bind(c, name='synhull_live_front_new') :: c_live_front_new
  procedure(add_call), bind(c, name='synhull_live_hull_add') :: c_live_hull_add
  procedure(add_call), bind(c, name='synhull_live_front_add') :: c_live_front_add
  procedure(add_point_call), bind(c, name='synhull_live_hull_add_point') :: c_live_hull_add_point
  procedure(add_point_call), bind(c, name='synhull_live_front_add_point') :: c_live_front_add_point
  procedure(absorb_call), bind(c, name='synhull_live_hull_absorb') :: c_live_hull_absorb
  procedure(absorb_call), bind(c, name='synhull_live_front_absorb') :: c_live_front_absorb
  procedure(absorb_members_call), bind(c, name='synhull_live_hull_absorb_members') :: c_live_hull_absorb_members
  procedure(absorb_members_call), bind(c, name='synhull_live_front_absorb_members') :: c_live_front_absorb_members
  procedure(count_call), bind(c, name='synhull_live_hull_count') :: c_live_hull_count
  procedure(count_call), bind(c, name='synhull_live_front_count') :: c_live_front_count
  procedure(read_call), bind(c, name='synhull_live_hull_read') :: c_live_hull_read
  procedure(read_call), bind(c, name='synhull_live_front_read') :: c_live_front_read
  procedure(locate_call), bind(c, name='synhull_live_hull_locate') :: c_live_hull_locate
  procedure(locate_call), bind(c, name='synhull_live_front_locate') :: c_live_front_locate
  procedure(extreme_call), bind(c, name='synhull_live_hull_extreme') :: c_live_hull_extreme
  procedure(measure_call), bind(c, name='synhull_live_hull_measure') :: c_live_hull_measure
  procedure(hypervolume_call), bind(c, name='synhull_live_front_hypervolume') :: c_live_front_hypervolume
  procedure(measure_columns_call), bind(c, name='synhull_live_hull_measure_columns') :: c_live_hull_measure_columns
  procedure(distances_call), bind(c, name='synhull_live_hull_distances') :: c_live_hull_distances
  procedure(nearest_call), bind(c, name='synhull_live_hull_nearest') :: c_live_hull_nearest
  procedure(intersection_call), bind(c, name='synhull_live_hull_intersection') :: c_live_hull_intersection
  procedure(equations_call), bind(c, name='synhull_live_hull_equations') :: c_live_hull_equations
  procedure(gains_call), bind(c, name='synhull_live_front_gains') :: c_live_front_gains
end module
