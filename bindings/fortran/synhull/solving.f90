! Hulls, fronts, ranks and analyses of points that are all at hand.
module synhull_solving
  use synhull_calls
  implicit none
  private
  public :: synhull_hull, synhull_maxima, synhull_hull_batch, synhull_maxima_batch, synhull_hull_chains
  public :: synhull_pareto_ranks, synhull_analyze_hull, synhull_analyze_maxima

  interface synhull_hull
    module procedure hull_view
  end interface

  interface synhull_maxima
    module procedure maxima_view
  end interface

contains

  subroutine hull_view(points, indices, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve(c_hull, points, indices, options), stat, errmsg, [points])
  end subroutine

  subroutine maxima_view(points, indices, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call report(solve(c_maxima, points, indices, options), stat, errmsg, [points])
  end subroutine

  ! Set g is the points offsets(g) to offsets(g + 1) - 1, and `index_offsets` cuts `indices` likewise.
  subroutine synhull_hull_batch(points, offsets, indices, index_offsets, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_hull_batch, points, offsets, indices, index_offsets, options), stat, errmsg, [points])
  end subroutine

  subroutine synhull_maxima_batch(points, offsets, indices, index_offsets, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:), index_offsets(:)
    include 'synhull/options.inc'
    call report(solve_batch(c_maxima_batch, points, offsets, indices, index_offsets, options), stat, errmsg, [points])
  end subroutine

  subroutine synhull_hull_chains(points, offsets, indices, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    integer(c_size_t), allocatable :: starts(:), room(:)
    integer(c_size_t) :: length
    integer :: status
    status = count_from_zero(offsets, starts)
    call reserve(room, count_of(points), status)
    if (status == SYNHULL_OK) status = &
      c_hull_chains(raw(points), starts, size(starts, kind=c_size_t) - 1, options, room, count_of(points), length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
    call report(status, stat, errmsg, [points])
  end subroutine

  ! Ranks are not indices: the front has 0, and a skipped point -1.
  subroutine synhull_pareto_ranks(points, ranks, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: ranks(:)
    include 'synhull/options.inc'
    integer(c_size_t), allocatable :: room(:)
    integer :: status
    status = SYNHULL_OK
    call reserve(room, count_of(points), status)
    if (status == SYNHULL_OK) status = c_pareto_ranks(raw(points), options, room)
    if (status == SYNHULL_OK) call move_alloc(room, ranks)
    call report(status, stat, errmsg, [points])
  end subroutine

  subroutine synhull_analyze_hull(points, analysis, boundaries, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    type(synhull_analysis), intent(out) :: analysis
    integer(c_size_t), allocatable, intent(out) :: boundaries(:)
    include 'synhull/options.inc'
    call report(analyze(c_analyze_hull, points, analysis, boundaries, options), stat, errmsg, [points])
  end subroutine

  subroutine synhull_analyze_maxima(points, analysis, boundaries, options, stat, errmsg)
    type(synhull_points), intent(in) :: points
    type(synhull_analysis), intent(out) :: analysis
    integer(c_size_t), allocatable, intent(out) :: boundaries(:)
    include 'synhull/options.inc'
    call report(analyze(c_analyze_maxima, points, analysis, boundaries, options), stat, errmsg, [points])
  end subroutine

  integer function solve(c_call, points, indices, options) result(status)
    procedure(solve_call) :: c_call
    type(synhull_points), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    integer(c_size_t) :: length
    status = SYNHULL_OK
    call reserve(room, count_of(points), status)
    if (status == SYNHULL_OK) status = c_call(raw(points), options, room, count_of(points), length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  integer function solve_batch(c_call, points, offsets, indices, index_offsets, options) result(status)
    procedure(batch_call) :: c_call
    type(synhull_points), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:), index_offsets(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:), ends(:), room(:)
    integer(c_size_t) :: sets
    status = count_from_zero(offsets, starts)
    if (status /= SYNHULL_OK) return
    sets = size(starts, kind=c_size_t) - 1
    call reserve(ends, sets + 1, status)
    call reserve(room, count_of(points), status)
    if (status == SYNHULL_OK) status = c_call(raw(points), starts, sets, options, room, count_of(points), ends)
    if (status == SYNHULL_OK) status = count_from_one(room(:ends(sets + 1)), indices)
    if (status /= SYNHULL_OK) return
    ends(:) = ends + 1
    call move_alloc(ends, index_offsets)
  end function

  integer function analyze(c_call, points, analysis, boundaries, options) result(status)
    procedure(analyze_call) :: c_call
    type(synhull_points), intent(in) :: points
    type(synhull_analysis), intent(out) :: analysis
    integer(c_size_t), allocatable, intent(out) :: boundaries(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    status = SYNHULL_OK
    call reserve(room, count_of(points) + 1, status)
    if (status == SYNHULL_OK) status = c_call(raw(points), options, analysis, room, count_of(points) + 1)
    if (status == SYNHULL_OK) status = count_from_one(room(:analysis%runs + 1), boundaries)
  end function

  integer function count_from_one(found, indices) result(status)
    integer(c_size_t), intent(in) :: found(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    status = SYNHULL_OK
    call reserve(indices, size(found, kind=c_size_t), status)
    if (status == SYNHULL_OK) indices(:) = found + 1
  end function

  ! No offsets stand for no sets, which the library spells as one offset.
  integer function count_from_zero(offsets, starts) result(status)
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: starts(:)
    status = SYNHULL_OK
    call reserve(starts, max(size(offsets, kind=c_size_t), 1_c_size_t), status)
    if (status /= SYNHULL_OK) return
    starts(1) = 0
    starts(:size(offsets, kind=c_size_t)) = offsets - 1
  end function
end module
