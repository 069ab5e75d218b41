! The calls that take arrays of points, for one scalar type, one form of array and one kind of index.
! Each takes the arrays themselves, because a view that outlived a call would be unsafe: gfortran 12
! passes records%y as a short-lived copy, and miscompiles it for pointer and bind(c) arguments.
  use synhull_calls
#if INDEX_BITS == 32
  use synhull_solving_index32
#else
  use synhull_solving_index64
#endif
  use synhull_grouping
  use synhull_measuring
  use synhull_merging
  use synhull_live
  implicit none
  private
  public :: synhull_hull, synhull_maxima, synhull_hull_batch, synhull_maxima_batch, synhull_hull_chains
  public :: synhull_pareto_ranks, synhull_analyze_hull, synhull_analyze_maxima, synhull_merge_hulls
  public :: synhull_merge_maxima, synhull_certify_hulls, synhull_certify_maxima, synhull_check_hulls
  public :: synhull_check_maxima, synhull_live_absorb_members, synhull_convex_layers, synhull_measure_hulls
  public :: synhull_measure_pairs, synhull_hypervolume_subset

  interface synhull_hull; module procedure hull; end interface
  interface synhull_maxima; module procedure maxima; end interface
  interface synhull_hull_batch; module procedure hull_batch, hull_batch_mixed, hull_groups; end interface
  interface synhull_maxima_batch; module procedure maxima_batch, maxima_batch_mixed, maxima_groups; end interface
  interface synhull_hull_chains; module procedure hull_chains, hull_chains_mixed; end interface
  interface synhull_pareto_ranks; module procedure pareto_ranks; end interface
  interface synhull_convex_layers; module procedure convex_layers; end interface
  interface synhull_measure_hulls; module procedure measure_hulls; end interface
  interface synhull_measure_pairs; module procedure measure_pairs, measure_pairs_mixed, measure_group_pairs; end interface
  interface synhull_hypervolume_subset; module procedure hypervolume_subset; end interface
  interface synhull_analyze_hull; module procedure analyze_hull; end interface
  interface synhull_analyze_maxima; module procedure analyze_maxima; end interface
  interface synhull_merge_hulls; module procedure merge_hulls; end interface
  interface synhull_merge_maxima; module procedure merge_maxima; end interface
  interface synhull_certify_hulls; module procedure certify_hulls; end interface
  interface synhull_certify_maxima; module procedure certify_maxima; end interface
  interface synhull_check_hulls; module procedure check_hulls; end interface
  interface synhull_check_maxima; module procedure check_maxima; end interface
  interface synhull_live_absorb_members; module procedure live_absorb_members; end interface

  ! These have no index to tell two copies apart.
#if INDEX_BITS == 64
  public :: synhull_convexity_defects, synhull_crowding_distances, synhull_hypervolume
  public :: synhull_live_add, synhull_live_locate, synhull_live_distances, synhull_live_gains
  public :: synhull_live_signed_distances, synhull_live_nearest
  interface synhull_measure_hulls; module procedure measure_groups; end interface
  interface synhull_convexity_defects; module procedure convexity_defects; end interface
  interface synhull_crowding_distances; module procedure crowding_distances; end interface
  interface synhull_hypervolume; module procedure hypervolume; end interface
  interface synhull_live_add; module procedure live_add; end interface
  interface synhull_live_locate; module procedure live_locate; end interface
  interface synhull_live_distances; module procedure live_distances; end interface
  interface synhull_live_signed_distances; module procedure live_signed_distances; end interface
  interface synhull_live_nearest; module procedure live_nearest; end interface
  interface synhull_live_gains; module procedure live_gains; end interface
#endif

contains

  subroutine hull(ARRAYS, indices, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve(c_hull, view(ARRAYS), indices, options), stat, errmsg)
  end subroutine

  subroutine maxima(ARRAYS, indices, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve(c_maxima, view(ARRAYS), indices, options), stat, errmsg)
  end subroutine

  subroutine hull_batch(ARRAYS, offsets, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_hull_batch, view(ARRAYS), int(offsets, c_size_t), indices, index_offsets, options), &
                stat, errmsg)
  end subroutine

  subroutine maxima_batch(ARRAYS, offsets, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_maxima_batch, view(ARRAYS), int(offsets, c_size_t), indices, index_offsets, options), &
                stat, errmsg)
  end subroutine

  subroutine hull_chains(ARRAYS, offsets, indices, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve_chains(view(ARRAYS), int(offsets, c_size_t), indices, options), stat, errmsg)
  end subroutine

  ! Offsets need not be of the kind of the results.
  subroutine hull_batch_mixed(ARRAYS, offsets, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    OTHER_INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_hull_batch, view(ARRAYS), int(offsets, c_size_t), indices, index_offsets, options), &
                stat, errmsg)
  end subroutine

  subroutine maxima_batch_mixed(ARRAYS, offsets, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    OTHER_INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_maxima_batch, view(ARRAYS), int(offsets, c_size_t), indices, index_offsets, options), &
                stat, errmsg)
  end subroutine

  subroutine hull_chains_mixed(ARRAYS, offsets, indices, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    OTHER_INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve_chains(view(ARRAYS), int(offsets, c_size_t), indices, options), stat, errmsg)
  end subroutine

  subroutine hull_groups(ARRAYS, groups, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_groups(c_hull_batch, ARRAYS, groups, indices, index_offsets, options), stat, errmsg, groups%rows)
  end subroutine

  subroutine maxima_groups(ARRAYS, groups, indices, index_offsets, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_groups(c_maxima_batch, ARRAYS, groups, indices, index_offsets, options), stat, errmsg, groups%rows)
  end subroutine

  integer function solve_groups(c_call, ARRAYS, groups, indices, index_offsets, options) result(status)
    procedure(batch_call) :: c_call
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    type(synhull_options), intent(in), optional :: options
    COORDINATE, allocatable, target :: copy(:, :)
    type(points_view) :: points
    points = gather(ARRAYS, groups, copy)
    status = points%status
    if (status == SYNHULL_OK) status = solve_batch(c_call, points, groups%offsets, indices, index_offsets, options, groups%rows)
  end function

  ! Copies the points in the order of the groups, and gives a view of the copy.
  type(points_view) function gather(ARRAYS, groups, copy) result(points)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    COORDINATE, allocatable, target, intent(out) :: copy(:, :)
    integer(c_size_t) :: n, next, place, row
    points = view(ARRAYS)
    n = points%raw%count
    if (points%status == SYNHULL_OK .and. .not. fits(groups, n)) points%status = BAD_GROUPS
    if (points%status /= SYNHULL_OK .or. n == 0) return
    allocate(copy(2, n), stat=points%status)
    if (points%status /= 0) points%status = NO_ROOM
    if (points%status /= SYNHULL_OK) return
    do place = 1, n
      row = groups%rows(lbound(groups%rows, 1, c_size_t) + place - 1)
      copy(:, place) = POINT_AT_ROW
    end do
    next = min(n, 2_c_size_t)
    call aim(points, n, c_loc(copy(1, 1)), c_loc(copy(2, 1)), c_loc(copy(1, next)), c_loc(copy(2, next)))
  end function

  subroutine pareto_ranks(ARRAYS, ranks, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, allocatable, intent(out) :: ranks(:)
    include 'synhull/options.inc'
    call report(find_depths(c_pareto_ranks, view(ARRAYS), ranks, options), stat, errmsg)
  end subroutine

  subroutine convex_layers(ARRAYS, layers, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, allocatable, intent(out) :: layers(:)
    include 'synhull/options.inc'
    call report(find_depths(c_convex_layers, view(ARRAYS), layers, options), stat, errmsg)
  end subroutine

  subroutine measure_hulls(ARRAYS, offsets, measures, table, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), intent(out) :: table
    include 'synhull/options.inc'
    call report(measure_sets(view(ARRAYS), int(offsets, c_size_t), measures, table, options), stat, errmsg)
  end subroutine

  subroutine measure_pairs(ARRAYS, offsets, pairs, measures, table, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, intent(in) :: pairs(:, :)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), intent(out) :: table
    include 'synhull/options.inc'
    call report(measure_set_pairs(view(ARRAYS), int(offsets, c_size_t), int(pairs, c_size_t), measures, table, options), &
                stat, errmsg)
  end subroutine

  subroutine measure_pairs_mixed(ARRAYS, offsets, pairs, measures, table, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    OTHER_INDEX_TYPE, intent(in) :: offsets(:)
    INDEX_TYPE, intent(in) :: pairs(:, :)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), intent(out) :: table
    include 'synhull/options.inc'
    call report(measure_set_pairs(view(ARRAYS), int(offsets, c_size_t), int(pairs, c_size_t), measures, table, options), &
                stat, errmsg)
  end subroutine

  subroutine measure_group_pairs(ARRAYS, groups, pairs, measures, table, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    INDEX_TYPE, intent(in) :: pairs(:, :)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), intent(out) :: table
    include 'synhull/options.inc'
    COORDINATE, allocatable, target :: copy(:, :)
    type(points_view) :: points
    integer :: status
    points = gather(ARRAYS, groups, copy)
    status = points%status
    if (status == SYNHULL_OK) status = measure_set_pairs(points, groups%offsets, int(pairs, c_size_t), measures, table, options)
    call report(status, stat, errmsg, groups%rows)
  end subroutine

  subroutine hypervolume_subset(ARRAYS, most, reference, indices, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: most
    REFERENCE_TYPE, target, intent(in) :: reference(2)
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(choose_subset(view(ARRAYS), most, c_loc(reference), indices, options), stat, errmsg)
  end subroutine

  subroutine analyze_hull(ARRAYS, analysis, boundaries, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_analysis), intent(out) :: analysis
    INDEX_TYPE, allocatable, intent(out) :: boundaries(:)
    include 'synhull/options.inc'
    call report(analyze(c_analyze_hull, view(ARRAYS), analysis, boundaries, options), stat, errmsg)
  end subroutine

  subroutine analyze_maxima(ARRAYS, analysis, boundaries, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_analysis), intent(out) :: analysis
    INDEX_TYPE, allocatable, intent(out) :: boundaries(:)
    include 'synhull/options.inc'
    call report(analyze(c_analyze_maxima, view(ARRAYS), analysis, boundaries, options), stat, errmsg)
  end subroutine

  subroutine merge_hulls(ARRAYS, offsets, blocks, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_block), allocatable, intent(out) :: blocks(:)
    include 'synhull/options.inc'
    call report(merge_parts(c_merge_hulls, view(ARRAYS), int(offsets, c_size_t), blocks, options), stat, errmsg)
  end subroutine

  subroutine merge_maxima(ARRAYS, offsets, blocks, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_block), allocatable, intent(out) :: blocks(:)
    include 'synhull/options.inc'
    call report(merge_parts(c_merge_maxima, view(ARRAYS), int(offsets, c_size_t), blocks, options), stat, errmsg)
  end subroutine

  subroutine certify_hulls(ARRAYS, offsets, certificate, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_certificate), intent(out) :: certificate
    include 'synhull/options.inc'
    call report(certify(c_certify_hulls, view(ARRAYS), int(offsets, c_size_t), certificate, options), stat, errmsg)
  end subroutine

  subroutine certify_maxima(ARRAYS, offsets, certificate, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_certificate), intent(out) :: certificate
    include 'synhull/options.inc'
    call report(certify(c_certify_maxima, view(ARRAYS), int(offsets, c_size_t), certificate, options), stat, errmsg)
  end subroutine

  subroutine check_hulls(ARRAYS, offsets, blocks, arguments, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_block), intent(in) :: blocks(:)
    type(synhull_argument), intent(in) :: arguments(:)
    include 'synhull/options.inc'
    call report(check(c_check_hulls, view(ARRAYS), int(offsets, c_size_t), blocks, arguments, options), stat, errmsg)
  end subroutine

  subroutine check_maxima(ARRAYS, offsets, blocks, arguments, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: offsets(:)
    type(synhull_block), intent(in) :: blocks(:)
    type(synhull_argument), intent(in) :: arguments(:)
    include 'synhull/options.inc'
    call report(check(c_check_maxima, view(ARRAYS), int(offsets, c_size_t), blocks, arguments, options), &
                stat, errmsg)
  end subroutine

  subroutine live_absorb_members(object, ARRAYS, positions, seen, stat, errmsg)
    class(live), intent(inout) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, intent(in) :: positions(:), seen
    include 'synhull/stat.inc'
    call report(absorb_members(object, view(ARRAYS), int(positions, c_int64_t), int(seen, c_int64_t)), stat, errmsg)
  end subroutine

#if INDEX_BITS == 64
  subroutine measure_groups(ARRAYS, groups, measures, table, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_groups), intent(in) :: groups
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), intent(out) :: table
    include 'synhull/options.inc'
    COORDINATE, allocatable, target :: copy(:, :)
    type(points_view) :: points
    integer :: status
    points = gather(ARRAYS, groups, copy)
    status = points%status
    if (status == SYNHULL_OK) status = measure_sets(points, groups%offsets, measures, table, options)
    call report(status, stat, errmsg, groups%rows)
  end subroutine

  subroutine convexity_defects(ARRAYS, defects, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    type(synhull_defect), allocatable, intent(out) :: defects(:)
    include 'synhull/options.inc'
    call report(find_defects(view(ARRAYS), defects, options), stat, errmsg)
  end subroutine

  subroutine crowding_distances(ARRAYS, distances, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    real(c_double), allocatable, intent(out) :: distances(:)
    include 'synhull/options.inc'
    call report(find_crowding(view(ARRAYS), distances, options), stat, errmsg)
  end subroutine

  subroutine hypervolume(ARRAYS, reference, area, contributions, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    REFERENCE_TYPE, target, intent(in) :: reference(2)
    real(c_double), intent(out) :: area
    real(c_double), allocatable, intent(out), optional :: contributions(:)
    include 'synhull/options.inc'
    call report(find_contributions(view(ARRAYS), c_loc(reference), area, contributions, options), stat, errmsg)
  end subroutine

  subroutine live_add(object, ARRAYS, stat, errmsg)
    class(live), intent(inout) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    include 'synhull/stat.inc'
    call report(add_points(object, view(ARRAYS)), stat, errmsg)
  end subroutine

  subroutine live_locate(object, ARRAYS, locations, stat, errmsg)
    class(live), intent(in) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    integer(c_int8_t), allocatable, intent(out) :: locations(:)
    include 'synhull/stat.inc'
    call report(locate(object, view(ARRAYS), locations), stat, errmsg)
  end subroutine

  subroutine live_distances(object, ARRAYS, distances, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    real(c_double), allocatable, intent(out) :: distances(:)
    include 'synhull/stat.inc'
    call report(find_distances(object, view(ARRAYS), distances), stat, errmsg)
  end subroutine

  subroutine live_signed_distances(object, ARRAYS, distances, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    real(c_double), allocatable, intent(out) :: distances(:)
    include 'synhull/stat.inc'
    call report(find_margins(object, view(ARRAYS), distances), stat, errmsg)
  end subroutine

  subroutine live_nearest(object, ARRAYS, nearest, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    real(c_double), allocatable, intent(out) :: nearest(:, :)
    include 'synhull/stat.inc'
    call report(find_margins(object, view(ARRAYS), nearest=nearest), stat, errmsg)
  end subroutine

  subroutine live_gains(object, ARRAYS, reference, gains, stat, errmsg)
    type(synhull_live_front), intent(in) :: object
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    REFERENCE_TYPE, target, intent(in) :: reference(2)
    real(c_double), allocatable, intent(out) :: gains(:)
    include 'synhull/stat.inc'
    call report(find_gains(object, view(ARRAYS), c_loc(reference), gains), stat, errmsg)
  end subroutine
#endif
