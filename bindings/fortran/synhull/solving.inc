! Hulls, fronts, subsets, ranks, layers and analyses of points that are all at hand, for one kind of index.
! Each function returns a status.
  use synhull_calls
  implicit none
  private
  public :: solve, solve_batch, solve_chains, choose_subset, find_depths, analyze

contains

  integer function solve(c_call, points, indices, options) result(status)
    procedure(solve_call) :: c_call
    type(points_view), intent(in) :: points
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    integer(c_size_t) :: length
    status = indexable(points)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, options, room, points%raw%count, length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  ! With `rows`, the index i of a result stands for rows(i).
  integer function solve_batch(c_call, points, offsets, indices, index_offsets, options, rows) result(status)
    procedure(batch_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:), index_offsets(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), intent(in), optional :: rows(:)
    integer(c_size_t), allocatable :: starts(:), ends(:), room(:)
    integer(c_size_t) :: sets, i
    status = indexable(points)
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    if (status /= SYNHULL_OK) return
    sets = size(starts, kind=c_size_t) - 1
    call reserve(ends, sets + 1, status)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, starts, sets, options, room, points%raw%count, ends)
    if (status == SYNHULL_OK .and. present(rows)) then
      do i = 1, ends(sets + 1)
        room(i) = rows(room(i) + 1) - 1
      end do
    end if
    if (status == SYNHULL_OK) status = count_from_one(room(:ends(sets + 1)), indices)
    if (status == SYNHULL_OK) status = count_from_one(ends, index_offsets)
    if (status /= SYNHULL_OK .and. allocated(indices)) deallocate(indices)
  end function

  integer function solve_chains(points, offsets, indices, options) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:), room(:)
    integer(c_size_t) :: length
    status = indexable(points)
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = &
      c_hull_chains(points%raw, starts, size(starts, kind=c_size_t) - 1, options, room, points%raw%count, length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  integer function choose_subset(points, most, reference, indices, options) result(status)
    type(points_view), intent(in) :: points
    INDEX_TYPE, intent(in) :: most
    type(c_ptr), intent(in) :: reference
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    integer(c_size_t) :: capacity, length
    status = indexable(points)
    if (most < 0) status = NEGATIVE_MOST
    if (status /= SYNHULL_OK) return
    capacity = int(min(most, int(points%raw%count, kind(most))), c_size_t)
    call reserve(room, capacity, status)
    if (status == SYNHULL_OK) status = c_hypervolume_subset(points%raw, options, reference, room, capacity, length)
    if (status == SYNHULL_OK) status = count_from_one(room(:length), indices)
  end function

  ! Ranks and layers are not indices: the outermost has 0, and a skipped point -1.
  integer function find_depths(c_call, points, depths, options) result(status)
    procedure(ranks_call) :: c_call
    type(points_view), intent(in) :: points
    INDEX_TYPE, allocatable, intent(out) :: depths(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    status = indexable(points)
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, options, room)
    if (status == SYNHULL_OK) status = hand_over(room, 0, depths)
  end function

  integer function analyze(c_call, points, analysis, boundaries, options) result(status)
    procedure(analyze_call) :: c_call
    type(points_view), intent(in) :: points
    type(synhull_analysis), intent(out) :: analysis
    INDEX_TYPE, allocatable, intent(out) :: boundaries(:)
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: room(:)
    status = indexable(points)
    call reserve(room, points%raw%count + 1, status)
    if (status == SYNHULL_OK) status = c_call(points%raw, options, analysis, room, points%raw%count + 1)
    if (status == SYNHULL_OK) status = count_from_one(room(:analysis%runs + 1), boundaries)
  end function

  ! An offset may be one more than the number of points.
  integer function indexable(points) result(status)
    type(points_view), intent(in) :: points
    INDEX_TYPE, parameter :: one = 1
    status = points%status
    if (points%raw%count >= huge(one)) status = NARROW_KIND
  end function

  integer function count_from_one(found, indices) result(status)
    integer(c_size_t), intent(in) :: found(:)
    INDEX_TYPE, allocatable, intent(out) :: indices(:)
    status = hand_over(found, 1, indices)
  end function

  integer function hand_over(found, step, results) result(status)
    integer(c_size_t), intent(in) :: found(:)
    integer, intent(in) :: step
    INDEX_TYPE, allocatable, intent(out) :: results(:)
    allocate(results(size(found, kind=c_size_t)), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) results(:) = int(found + step, kind(results))
  end function
