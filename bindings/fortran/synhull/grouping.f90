! Sets that are given by one label for each point.
module synhull_grouping
  use synhull_calls
  implicit none
  private
  public :: synhull_group, fits

  ! Set g has labels(g), and is the points rows(offsets(g) : offsets(g + 1) - 1).
  type, public :: synhull_groups
    integer(c_int64_t), allocatable :: labels(:)
    integer(c_size_t), allocatable :: rows(:), offsets(:)
  end type

  interface synhull_group
    module procedure group, group_32
  end interface

contains

  subroutine group(labels, groups, stat, errmsg)
    integer(c_int64_t), intent(in) :: labels(:)
    type(synhull_groups), intent(out) :: groups
    include 'synhull/stat.inc'
    integer(c_int64_t), allocatable :: keys(:)
    integer :: status
    allocate(keys, source=labels, stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = sort_rows(keys, groups)
    call report(status, stat, errmsg)
  end subroutine

  subroutine group_32(labels, groups, stat, errmsg)
    integer(c_int32_t), intent(in) :: labels(:)
    type(synhull_groups), intent(out) :: groups
    include 'synhull/stat.inc'
    integer(c_int64_t), allocatable :: keys(:)
    integer :: status
    allocate(keys(size(labels, kind=c_size_t)), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) keys(:) = labels
    if (status == SYNHULL_OK) status = sort_rows(keys, groups)
    call report(status, stat, errmsg)
  end subroutine

  integer function sort_rows(keys, groups) result(status)
    integer(c_int64_t), contiguous, intent(in) :: keys(:)
    type(synhull_groups), intent(inout) :: groups
    integer(c_size_t), allocatable :: rows(:), starts(:)
    integer(c_size_t) :: n, length, g
    n = size(keys, kind=c_size_t)
    status = SYNHULL_OK
    call reserve(rows, n, status)
    call reserve(starts, n + 1, status)
    if (status == SYNHULL_OK) status = c_group(keys, n, rows, starts, n + 1, length)
    if (status /= SYNHULL_OK) return
    allocate(groups%labels(length - 1), groups%offsets(length), stat=status)
    if (status /= 0) then
      status = NO_ROOM
      groups = synhull_groups()
      return
    end if
    rows(:) = rows + 1
    groups%offsets(:) = starts(:length) + 1
    do g = 1, length - 1
      groups%labels(g) = keys(rows(groups%offsets(g)))
    end do
    call move_alloc(rows, groups%rows)
  end function

  ! The components are the caller's to change, so none is trusted. The library checks the offsets.
  logical function fits(groups, count)
    type(synhull_groups), intent(in) :: groups
    integer(c_size_t), intent(in) :: count
    fits = allocated(groups%rows) .and. allocated(groups%offsets)
    if (fits) fits = size(groups%rows, kind=c_size_t) == count .and. all(groups%rows >= 1 .and. groups%rows <= count)
  end function
end module
