! The calls that take arrays of points, for one scalar type, one form of array and one kind of index.
! Each takes the arrays themselves, because a view that outlived a call would be unsafe: gfortran 12
! passes records%y as a short-lived copy, and miscompiles it for pointer and bind(c) arguments.
  use synhull_calls
#if INDEX_BITS == 32
  use synhull_solving_index32
#else
  use synhull_solving_index64
#endif
  use synhull_merging
  use synhull_live
  implicit none
  private
  public :: synhull_hull, synhull_maxima, synhull_hull_batch, synhull_maxima_batch, synhull_hull_chains
  public :: synhull_pareto_ranks, synhull_analyze_hull, synhull_analyze_maxima, synhull_merge_hulls
  public :: synhull_merge_maxima, synhull_certify_hulls, synhull_certify_maxima, synhull_check_hulls
  public :: synhull_check_maxima, synhull_live_absorb_members

  interface synhull_hull; module procedure hull; end interface
  interface synhull_maxima; module procedure maxima; end interface
  interface synhull_hull_batch; module procedure hull_batch, hull_batch_mixed; end interface
  interface synhull_maxima_batch; module procedure maxima_batch, maxima_batch_mixed; end interface
  interface synhull_hull_chains; module procedure hull_chains, hull_chains_mixed; end interface
  interface synhull_pareto_ranks; module procedure pareto_ranks; end interface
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
  public :: synhull_live_add, synhull_live_locate
  interface synhull_live_add; module procedure live_add; end interface
  interface synhull_live_locate; module procedure live_locate; end interface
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

  subroutine pareto_ranks(ARRAYS, ranks, options, stat, errmsg)
    COORDINATE, target, intent(in) :: SHAPED_ARRAYS
    INDEX_TYPE, allocatable, intent(out) :: ranks(:)
    include 'synhull/options.inc'
    call report(find_ranks(view(ARRAYS), ranks, options), stat, errmsg)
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
#endif
