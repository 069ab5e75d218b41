! Hulls and fronts that grow. They are handles, like unit numbers: assignment shares one, and `free` ends it.
module synhull_live
  use synhull_calls
  implicit none
  private

  type, abstract :: live
    private
    type(c_ptr) :: handle = c_null_ptr
    integer :: scalar = SYNHULL_F64
  contains
    procedure :: create, add, absorb, absorb_members, locate, seen
    procedure :: free => release, size => member_count
    procedure, private :: add_real, add_integer, read_real, read_integer
    generic :: add_point => add_real, add_integer
    generic :: read => read_real, read_integer
  end type

  type, public, extends(live) :: synhull_live_hull
  contains
    procedure :: measure
    procedure, private :: extreme_real, extreme_integer
    generic :: extreme => extreme_real, extreme_integer
  end type

  type, public, extends(live) :: synhull_live_front
  contains
    procedure, private :: hypervolume_real, hypervolume_integer
    generic :: hypervolume => hypervolume_real, hypervolume_integer
  end type

  ! The C functions of one kind of object.
  type :: c_calls
    procedure(new_call), pointer, nopass :: new
    procedure(free_call), pointer, nopass :: free
    procedure(add_call), pointer, nopass :: add
    procedure(add_point_call), pointer, nopass :: add_point
    procedure(absorb_call), pointer, nopass :: absorb
    procedure(absorb_members_call), pointer, nopass :: absorb_members
    procedure(count_call), pointer, nopass :: count
    procedure(read_call), pointer, nopass :: read
    procedure(locate_call), pointer, nopass :: locate
  end type

contains

  type(c_calls) function calls_of(self) result(c)
    class(live), intent(in) :: self
    select type (self)
    class is (synhull_live_hull)
      c = c_calls(c_live_hull_new, c_live_hull_free, c_live_hull_add, c_live_hull_add_point, c_live_hull_absorb, &
                  c_live_hull_absorb_members, c_live_hull_count, c_live_hull_read, c_live_hull_locate)
    class default
      c = c_calls(c_live_front_new, c_live_front_free, c_live_front_add, c_live_front_add_point, c_live_front_absorb, &
                  c_live_front_absorb_members, c_live_front_count, c_live_front_read, c_live_front_locate)
    end select
  end function

  ! Frees what the object held before. `scalar` is SYNHULL_F64, the default, or SYNHULL_I64.
  subroutine create(self, scalar, options, stat, errmsg)
    class(live), intent(inout) :: self
    integer, intent(in), optional :: scalar
    include 'synhull/options.inc'
    type(c_calls) :: c
    c = calls_of(self)
    call self%free()
    self%scalar = SYNHULL_F64
    if (present(scalar)) self%scalar = scalar
    call report(c%new(self%scalar, options, self%handle), stat, errmsg)
  end subroutine

  subroutine release(self)
    class(live), intent(inout) :: self
    type(c_calls) :: c
    c = calls_of(self)
    call c%free(self%handle)
    self%handle = c_null_ptr
  end subroutine

  subroutine add(self, points, stat, errmsg)
    class(live), intent(inout) :: self
    type(synhull_points), intent(in) :: points
    include 'synhull/stat.inc'
    type(c_calls) :: c
    c = calls_of(self)
    call report(c%add(self%handle, raw(points)), stat, errmsg, [points])
  end subroutine

  subroutine add_real(self, x, y, kept, stat, errmsg)
    class(live), intent(inout) :: self
    real(c_double), intent(in) :: x, y
    logical, intent(out), optional :: kept
    include 'synhull/stat.inc'
    real(c_double), target :: xy(2)
    xy = [x, y]
    call report(add_pair(self, SYNHULL_F64, c_loc(xy), kept), stat, errmsg)
  end subroutine

  subroutine add_integer(self, x, y, kept, stat, errmsg)
    class(live), intent(inout) :: self
    integer(c_int64_t), intent(in) :: x, y
    logical, intent(out), optional :: kept
    include 'synhull/stat.inc'
    integer(c_int64_t), target :: xy(2)
    xy = [x, y]
    call report(add_pair(self, SYNHULL_I64, c_loc(xy), kept), stat, errmsg)
  end subroutine

  integer function add_pair(self, scalar, xy, kept) result(status)
    class(live), intent(inout) :: self
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: xy
    logical, intent(out), optional :: kept
    type(c_calls) :: c
    integer(c_int) :: is_member
    c = calls_of(self)
    status = WRONG_SCALAR
    if (scalar == self%scalar) status = c%add_point(self%handle, xy, is_member)
    if (status /= SYNHULL_OK) is_member = 0
    if (present(kept)) kept = is_member /= 0
  end function

  subroutine absorb(self, other, stat, errmsg)
    class(live), intent(inout) :: self
    class(live), intent(in) :: other
    include 'synhull/stat.inc'
    type(c_calls) :: c, others
    integer :: status
    c = calls_of(self)
    others = calls_of(other)
    status = WRONG_OBJECT
    if (associated(c%absorb, others%absorb)) status = c%absorb(self%handle, other%handle)
    call report(status, stat, errmsg)
  end subroutine

  subroutine absorb_members(self, points, positions, seen, stat, errmsg)
    class(live), intent(inout) :: self
    type(synhull_points), intent(in) :: points
    integer(c_int64_t), intent(in) :: positions(:), seen
    include 'synhull/stat.inc'
    type(c_calls) :: c
    integer :: status
    c = calls_of(self)
    status = MISSHAPEN
    if (size(positions, kind=c_size_t) == count_of(points)) &
      status = c%absorb_members(self%handle, raw(points), positions - 1, seen)
    call report(status, stat, errmsg, [points])
  end subroutine

  ! The numbers of members and of points seen, which are 0 before `create`.
  function counts(self)
    class(live), intent(in) :: self
    integer(c_int64_t) :: counts(2), stream
    integer(c_size_t) :: members
    type(c_calls) :: c
    c = calls_of(self)
    counts = 0
    if (c%count(self%handle, members, stream) == SYNHULL_OK) counts = [int(members, c_int64_t), stream]
  end function

  integer(c_size_t) function member_count(self)
    class(live), intent(in) :: self
    integer(c_int64_t) :: both(2)
    both = counts(self)
    member_count = int(both(1), c_size_t)
  end function

  integer(c_int64_t) function seen(self)
    class(live), intent(in) :: self
    integer(c_int64_t) :: both(2)
    both = counts(self)
    seen = both(2)
  end function

  subroutine read_real(self, xy, positions, stat, errmsg)
    class(live), intent(in) :: self
    real(c_double), allocatable, target, intent(out) :: xy(:, :)
    integer(c_int64_t), allocatable, intent(out), optional :: positions(:)
    include 'synhull/stat.inc'
    integer :: status
    allocate(xy(2, self%size()), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = read_members(self, SYNHULL_F64, c_loc(xy), positions)
    call report(status, stat, errmsg)
  end subroutine

  subroutine read_integer(self, xy, positions, stat, errmsg)
    class(live), intent(in) :: self
    integer(c_int64_t), allocatable, target, intent(out) :: xy(:, :)
    integer(c_int64_t), allocatable, intent(out), optional :: positions(:)
    include 'synhull/stat.inc'
    integer :: status
    allocate(xy(2, self%size()), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = read_members(self, SYNHULL_I64, c_loc(xy), positions)
    call report(status, stat, errmsg)
  end subroutine

  integer function read_members(self, scalar, xy, positions) result(status)
    class(live), intent(in) :: self
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: xy
    integer(c_int64_t), allocatable, intent(inout), optional :: positions(:)
    integer(c_int64_t), allocatable :: room(:)
    integer(c_size_t) :: length
    type(c_calls) :: c
    c = calls_of(self)
    status = WRONG_SCALAR
    if (scalar /= self%scalar) return
    allocate(room(self%size()), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c%read(self%handle, xy, room, self%size(), length)
    if (status /= SYNHULL_OK .or. .not. present(positions)) return
    room(:) = room + 1
    call move_alloc(room, positions)
  end function

  subroutine locate(self, points, locations, stat, errmsg)
    class(live), intent(in) :: self
    type(synhull_points), intent(in) :: points
    integer(c_int8_t), allocatable, intent(out) :: locations(:)
    include 'synhull/stat.inc'
    type(c_calls) :: c
    integer :: status
    c = calls_of(self)
    allocate(locations(count_of(points)), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c%locate(self%handle, raw(points), locations)
    call report(status, stat, errmsg, [points])
  end subroutine

  ! An empty hull gives the position 0.
  subroutine extreme_real(self, x, y, vertex, position, stat, errmsg)
    class(synhull_live_hull), intent(in) :: self
    real(c_double), intent(in) :: x, y
    real(c_double), intent(out) :: vertex(2)
    integer(c_int64_t), intent(out), optional :: position
    include 'synhull/stat.inc'
    real(c_double), target :: direction(2), found(2)
    direction = [x, y]
    found = 0
    call report(find_extreme(self, SYNHULL_F64, c_loc(direction), c_loc(found), position), stat, errmsg)
    vertex = found
  end subroutine

  subroutine extreme_integer(self, x, y, vertex, position, stat, errmsg)
    class(synhull_live_hull), intent(in) :: self
    integer(c_int64_t), intent(in) :: x, y
    integer(c_int64_t), intent(out) :: vertex(2)
    integer(c_int64_t), intent(out), optional :: position
    include 'synhull/stat.inc'
    integer(c_int64_t), target :: direction(2), found(2)
    direction = [x, y]
    found = 0
    call report(find_extreme(self, SYNHULL_I64, c_loc(direction), c_loc(found), position), stat, errmsg)
    vertex = found
  end subroutine

  integer function find_extreme(self, scalar, direction, vertex, position) result(status)
    class(live), intent(in) :: self
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: direction, vertex
    integer(c_int64_t), intent(out), optional :: position
    integer(c_int64_t) :: found
    status = WRONG_SCALAR
    if (scalar == self%scalar) status = c_live_hull_extreme(self%handle, direction, vertex, found)
    if (status /= SYNHULL_OK) found = -1
    if (present(position)) position = found + 1
  end function

  subroutine measure(self, measures, stat, errmsg)
    class(synhull_live_hull), intent(in) :: self
    type(synhull_measures), intent(out) :: measures
    include 'synhull/stat.inc'
    integer :: status
    status = c_live_hull_measure(self%handle, measures)
    if (self%size() > 0 .and. status == SYNHULL_OK) measures%diameter_ends = measures%diameter_ends + 1
    call report(status, stat, errmsg)
  end subroutine

  subroutine hypervolume_real(self, x, y, area, stat, errmsg)
    class(synhull_live_front), intent(in) :: self
    real(c_double), intent(in) :: x, y
    real(c_double), intent(out) :: area
    include 'synhull/stat.inc'
    real(c_double), target :: reference(2)
    reference = [x, y]
    call report(find_hypervolume(self, SYNHULL_F64, c_loc(reference), area), stat, errmsg)
  end subroutine

  subroutine hypervolume_integer(self, x, y, area, stat, errmsg)
    class(synhull_live_front), intent(in) :: self
    integer(c_int64_t), intent(in) :: x, y
    real(c_double), intent(out) :: area
    include 'synhull/stat.inc'
    integer(c_int64_t), target :: reference(2)
    reference = [x, y]
    call report(find_hypervolume(self, SYNHULL_I64, c_loc(reference), area), stat, errmsg)
  end subroutine

  integer function find_hypervolume(self, scalar, reference, area) result(status)
    class(live), intent(in) :: self
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: reference
    real(c_double), intent(out) :: area
    status = WRONG_SCALAR
    if (scalar == self%scalar) status = c_live_front_hypervolume(self%handle, reference, area)
  end function
end module
