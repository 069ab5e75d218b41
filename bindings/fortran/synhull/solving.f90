! Hulls, fronts, ranks and analyses of points that are all at hand. Each function returns a status.
module synhull_solving
  use synhull_calls
  implicit none
  private
  public :: solve, solve_batch, solve_chains, find_ranks, analyze

contains

  integer function solve(c_call, points, indices, options) result(status)
    procedure(solve_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    integer(c_size_t) :: length
    status = points%status
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, options, room, points%raw%count, length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  integer function solve_batch(c_call, points, offsets, indices, index_offsets, options) result(status)
    procedure(batch_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:), index_offsets(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:), ends(:), room(:)
    integer(c_size_t) :: sets
    status = points%status
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    if (status /= SYNHULL_OK) return
    sets = size(starts, kind=c_size_t) - 1
    call reserve(ends, sets + 1, status)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, starts, sets, options, room, points%raw%count, ends)
    if (status == SYNHULL_OK) status = count_from_one(room(:ends(sets + 1)), indices)
    if (status /= SYNHULL_OK) return
    ends(:) = ends + 1
    call move_alloc(ends, index_offsets)
  end function

  integer function solve_chains(points, offsets, indices, options) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:), room(:)
    integer(c_size_t) :: length
    status = points%status
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = &
      c_hull_chains(points%raw, starts, size(starts, kind=c_size_t) - 1, options, room, points%raw%count, length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  ! Ranks are not indices: the front has 0, and a skipped point -1.
  integer function find_ranks(points, ranks, options) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), allocatable, intent(out) :: ranks(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    status = points%status
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_pareto_ranks(points%raw, options, room)
    if (status == SYNHULL_OK) call move_alloc(room, ranks)
  end function

  integer function analyze(c_call, points, analysis, boundaries, options) result(status)
    procedure(analyze_call) :: c_call
    type(points_view), intent(in) :: points
    type(synhull_analysis), intent(out) :: analysis
    integer(c_size_t), allocatable, intent(out) :: boundaries(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    status = points%status
    call reserve(room, points%raw%count + 1, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, options, analysis, room, points%raw%count + 1)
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
