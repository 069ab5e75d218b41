! The calls that exchange coordinates with a live object, for one of the two types that it can hold.
  use synhull_calls
  use synhull_live
  implicit none
  private
  public :: synhull_live_add_point, synhull_live_read, synhull_live_extreme, synhull_live_hypervolume

  interface synhull_live_add_point; module procedure live_add_point; end interface
  interface synhull_live_read; module procedure live_read, live_read_32; end interface
  interface synhull_live_extreme; module procedure live_extreme, live_extreme_32; end interface
  interface synhull_live_hypervolume; module procedure live_hypervolume; end interface

contains

  subroutine live_add_point(object, x, y, kept, stat, errmsg)
    class(live), intent(inout) :: object
    COORDINATE, intent(in) :: x, y
    logical, intent(out), optional :: kept
    include 'synhull/stat.inc'
    COORDINATE, target :: xy(2)
    xy = [x, y]
    call report(add_pair(object, SCALAR, c_loc(xy), kept), stat, errmsg)
  end subroutine

  subroutine live_read(object, xy, positions, stat, errmsg)
    class(live), intent(in) :: object
    COORDINATE, allocatable, target, intent(out) :: xy(:, :)
    integer(c_int64_t), allocatable, intent(out), optional :: positions(:)
    include 'synhull/stat.inc'
    integer :: status
    allocate(xy(2, member_count(object)), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = read_members(object, SCALAR, c_loc(xy), positions)
    call report(status, stat, errmsg)
  end subroutine

  subroutine live_read_32(object, xy, positions, stat, errmsg)
    class(live), intent(in) :: object
    COORDINATE, allocatable, intent(out) :: xy(:, :)
    integer(c_int32_t), allocatable, intent(out) :: positions(:)
    include 'synhull/stat.inc'
    integer(c_int64_t), allocatable :: wide(:)
    integer :: status
    status = countable_in_32_bits(object)
    if (status == SYNHULL_OK) then
      call live_read(object, xy, wide, stat, errmsg)
      if (.not. allocated(wide)) return
      allocate(positions(size(wide)), stat=status)
      if (status /= 0) status = NO_ROOM
      if (status == SYNHULL_OK) positions(:) = int(wide, c_int32_t)
    end if
    call report(status, stat, errmsg)
  end subroutine

  ! An empty hull gives the position 0.
  subroutine live_extreme(object, x, y, vertex, position, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    COORDINATE, intent(in) :: x, y
    COORDINATE, intent(out) :: vertex(2)
    integer(c_int64_t), intent(out), optional :: position
    include 'synhull/stat.inc'
    COORDINATE, target :: direction(2), found(2)
    direction = [x, y]
    found = 0
    call report(find_extreme(object, SCALAR, c_loc(direction), c_loc(found), position), stat, errmsg)
    vertex = found
  end subroutine

  subroutine live_extreme_32(object, x, y, vertex, position, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    COORDINATE, intent(in) :: x, y
    COORDINATE, intent(out) :: vertex(2)
    integer(c_int32_t), intent(out) :: position
    include 'synhull/stat.inc'
    integer(c_int64_t) :: wide
    integer :: status
    vertex = 0
    wide = 0
    status = countable_in_32_bits(object)
    call report(status, stat, errmsg)
    if (status == SYNHULL_OK) call live_extreme(object, x, y, vertex, wide, stat, errmsg)
    position = int(wide, c_int32_t)
  end subroutine

  subroutine live_hypervolume(object, x, y, area, stat, errmsg)
    type(synhull_live_front), intent(in) :: object
    COORDINATE, intent(in) :: x, y
    real(c_double), intent(out) :: area
    include 'synhull/stat.inc'
    COORDINATE, target :: reference(2)
    reference = [x, y]
    call report(find_hypervolume(object, SCALAR, c_loc(reference), area), stat, errmsg)
  end subroutine
