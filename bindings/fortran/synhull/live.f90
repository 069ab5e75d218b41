! Hulls and fronts that grow. They are handles, like unit numbers: assignment shares one, and freeing ends it.
module synhull_live
  use synhull_calls
  use synhull_measuring
  implicit none
  private
  public :: synhull_live_create, synhull_live_free, synhull_live_absorb, synhull_live_count, synhull_live_measure
  public :: synhull_live_measure_columns, synhull_live_equations, synhull_live_intersection
  public :: member_count, add_points, absorb_members, locate, add_pair, read_members, find_extreme, find_hypervolume
  public :: countable_in_32_bits, find_distances, find_margins, find_gains

  type, public, abstract :: live
    private
    type(c_ptr) :: handle = c_null_ptr
    integer :: scalar = SYNHULL_F64
  end type

  type, public, extends(live) :: synhull_live_hull
  end type

  type, public, extends(live) :: synhull_live_front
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

  interface synhull_live_count
    module procedure synhull_live_count, live_count_32
  end interface

contains

  type(c_calls) function calls_of(object) result(c)
    class(live), intent(in) :: object
    select type (object)
    class is (synhull_live_hull)
      c = c_calls(c_live_hull_new, c_live_hull_free, c_live_hull_add, c_live_hull_add_point, c_live_hull_absorb, &
                  c_live_hull_absorb_members, c_live_hull_count, c_live_hull_read, c_live_hull_locate)
    class default
      c = c_calls(c_live_front_new, c_live_front_free, c_live_front_add, c_live_front_add_point, c_live_front_absorb, &
                  c_live_front_absorb_members, c_live_front_count, c_live_front_read, c_live_front_locate)
    end select
  end function

  ! Frees what the object held before. `scalar` is SYNHULL_F64, the default, or SYNHULL_I64.
  subroutine synhull_live_create(object, scalar, options, stat, errmsg)
    class(live), intent(inout) :: object
    integer, intent(in), optional :: scalar
    include 'synhull/options.inc'
    type(c_calls) :: c
    integer :: status
    c = calls_of(object)
    call synhull_live_free(object)
    object%scalar = SYNHULL_F64
    if (present(scalar)) object%scalar = scalar
    status = WIDE_CONSTANT
    if (fits_32_bits(object%scalar)) status = c%new(int(object%scalar, c_int32_t), options, object%handle)
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_free(object)
    class(live), intent(inout) :: object
    type(c_calls) :: c
    c = calls_of(object)
    call c%free(object%handle)
    object%handle = c_null_ptr
  end subroutine

  subroutine synhull_live_absorb(object, other, stat, errmsg)
    class(live), intent(inout) :: object
    class(live), intent(in) :: other
    include 'synhull/stat.inc'
    type(c_calls) :: c, others
    integer :: status
    c = calls_of(object)
    others = calls_of(other)
    status = WRONG_OBJECT
    if (associated(c%absorb, others%absorb)) status = c%absorb(object%handle, other%handle)
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_count(object, members, seen, stat, errmsg)
    class(live), intent(in) :: object
    integer(c_size_t), intent(out) :: members
    integer(c_int64_t), intent(out) :: seen
    include 'synhull/stat.inc'
    call report(count_stream(object, members, seen), stat, errmsg)
  end subroutine

  subroutine live_count_32(object, members, seen, stat, errmsg)
    class(live), intent(in) :: object
    integer(c_int32_t), intent(out) :: members, seen
    include 'synhull/stat.inc'
    integer(c_size_t) :: wide_members
    integer(c_int64_t) :: wide_seen
    integer :: status
    status = countable_in_32_bits(object)
    if (status == SYNHULL_OK) then
      call synhull_live_count(object, wide_members, wide_seen)
      members = int(wide_members, c_int32_t)
      seen = int(wide_seen, c_int32_t)
    end if
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_measure(object, measures, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    type(synhull_measures), intent(out) :: measures
    include 'synhull/stat.inc'
    integer :: status
    status = c_live_hull_measure(object%handle, measures)
    if (status == SYNHULL_OK) then
      if (member_count(object) > 0) measures%diameter_ends = measures%diameter_ends + 1
    end if
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_measure_columns(object, measures, table, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), target, intent(out) :: table
    include 'synhull/stat.inc'
    real(c_double), allocatable, target :: intersects(:)
    type(c_column), allocatable :: columns(:)
    integer :: status
    status = make_columns(measures, 1_c_size_t, table, intersects, columns)
    if (status == SYNHULL_OK) status = c_live_hull_measure_columns(object%handle, columns, size(columns, kind=c_size_t))
    if (status /= SYNHULL_OK) table = synhull_measure_table()
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_equations(object, equations, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object
    real(c_double), allocatable, intent(out) :: equations(:, :)
    include 'synhull/stat.inc'
    real(c_double), allocatable :: room(:, :)
    integer(c_size_t) :: edges, length
    integer :: status
    edges = member_count(object)
    if (edges == 1) edges = 0
    allocate(room(3, edges), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c_live_hull_equations(object%handle, room, edges, length)
    if (status == SYNHULL_OK) call move_alloc(room, equations)
    call report(status, stat, errmsg)
  end subroutine

  subroutine synhull_live_intersection(object, other, xy, stat, errmsg)
    type(synhull_live_hull), intent(in) :: object, other
    real(c_double), allocatable, intent(out) :: xy(:, :)
    include 'synhull/stat.inc'
    real(c_double), allocatable :: room(:, :)
    integer(c_size_t) :: capacity, length
    integer :: status
    capacity = member_count(object) + member_count(other)
    status = SYNHULL_OK
    call reserve(room, capacity, status)
    if (status == SYNHULL_OK) status = c_live_hull_intersection(object%handle, other%handle, room, capacity, length)
    call reserve(xy, length, status)
    if (status == SYNHULL_OK) xy(:, :) = room(:, :length)
    call report(status, stat, errmsg)
  end subroutine

  ! The library's counts are unsigned, so one that is too great arrives negative.
  integer function count_stream(object, members, seen) result(status)
    class(live), intent(in) :: object
    integer(c_size_t), intent(out) :: members
    integer(c_int64_t), intent(out) :: seen
    type(c_calls) :: c
    c = calls_of(object)
    status = c%count(object%handle, members, seen)
    if (status /= SYNHULL_OK) members = 0
    if (status /= SYNHULL_OK) return
    if (seen < 0) status = ENDLESS_STREAM
  end function

  ! 0 for an object that was not created.
  integer(c_size_t) function member_count(object) result(members)
    class(live), intent(in) :: object
    integer(c_int64_t) :: seen
    integer :: status
    status = count_stream(object, members, seen)
  end function

  ! No count or position exceeds the length of the stream.
  integer function countable_in_32_bits(object) result(status)
    class(live), intent(in) :: object
    integer(c_size_t) :: members
    integer(c_int64_t) :: seen
    status = count_stream(object, members, seen)
    if (status /= SYNHULL_OK) return
    if (seen > huge(0_c_int32_t)) status = NARROW_KIND
  end function

  ! The library's positions are unsigned too, and count from 0.
  logical elemental function is_countable(position)
    integer(c_int64_t), intent(in) :: position
    is_countable = position >= 0 .and. position < huge(position)
  end function

  integer function add_points(object, points) result(status)
    class(live), intent(inout) :: object
    type(points_view), intent(in) :: points
    type(c_calls) :: c
    c = calls_of(object)
    status = points%status
    if (status == SYNHULL_OK) status = c%add(object%handle, points%raw)
  end function

  integer function absorb_members(object, points, positions, seen) result(status)
    class(live), intent(inout) :: object
    type(points_view), intent(in) :: points
    integer(c_int64_t), intent(in) :: positions(:), seen
    type(c_calls) :: c
    c = calls_of(object)
    status = MISSHAPEN
    if (points%status /= SYNHULL_OK .or. size(positions, kind=c_size_t) /= points%raw%count) return
    status = BAD_POSITIONS
    if (seen >= 0 .and. all(positions >= 1)) status = c%absorb_members(object%handle, points%raw, positions - 1, seen)
  end function

  integer function locate(object, points, locations) result(status)
    class(live), intent(in) :: object
    type(points_view), intent(in) :: points
    integer(c_int8_t), allocatable, intent(out) :: locations(:)
    type(c_calls) :: c
    c = calls_of(object)
    status = points%status
    if (status /= SYNHULL_OK) return
    allocate(locations(points%raw%count), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c%locate(object%handle, points%raw, locations)
  end function

  integer function add_pair(object, scalar, xy, kept) result(status)
    class(live), intent(inout) :: object
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: xy
    logical, intent(out), optional :: kept
    type(c_calls) :: c
    integer(c_int) :: is_member
    c = calls_of(object)
    status = WRONG_SCALAR
    if (scalar == object%scalar) status = c%add_point(object%handle, xy, is_member)
    if (status /= SYNHULL_OK) is_member = 0
    if (present(kept)) kept = is_member /= 0
  end function

  integer function read_members(object, scalar, xy, positions) result(status)
    class(live), intent(in) :: object
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: xy
    integer(c_int64_t), allocatable, intent(inout), optional :: positions(:)
    integer(c_int64_t), allocatable :: room(:)
    integer(c_size_t) :: length
    type(c_calls) :: c
    c = calls_of(object)
    status = WRONG_SCALAR
    if (scalar /= object%scalar) return
    allocate(room(member_count(object)), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c%read(object%handle, xy, room, member_count(object), length)
    if (status /= SYNHULL_OK .or. .not. present(positions)) return
    if (.not. all(is_countable(room))) status = ENDLESS_STREAM
    if (status /= SYNHULL_OK) return
    room(:) = room + 1
    call move_alloc(room, positions)
  end function

  integer function find_extreme(object, scalar, direction, vertex, position) result(status)
    class(live), intent(in) :: object
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: direction, vertex
    integer(c_int64_t), intent(out), optional :: position
    integer(c_int64_t) :: found
    status = WRONG_SCALAR
    if (scalar == object%scalar) status = c_live_hull_extreme(object%handle, direction, vertex, found)
    if (.not. present(position)) return
    position = 0
    if (status /= SYNHULL_OK) return
    if (is_countable(found)) then
      position = found + 1
    else if (member_count(object) > 0) then
      status = ENDLESS_STREAM
    end if
  end function

  integer function find_hypervolume(object, scalar, reference, area) result(status)
    class(live), intent(in) :: object
    integer, intent(in) :: scalar
    type(c_ptr), intent(in) :: reference
    real(c_double), intent(out) :: area
    status = WRONG_SCALAR
    if (scalar == object%scalar) status = c_live_front_hypervolume(object%handle, reference, area)
  end function

  integer function find_distances(object, points, distances) result(status)
    class(live), intent(in) :: object
    type(points_view), intent(in) :: points
    real(c_double), allocatable, intent(out) :: distances(:)
    real(c_double), allocatable :: room(:)
    status = points%status
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_live_hull_distances(object%handle, points%raw, room)
    if (status == SYNHULL_OK) call move_alloc(room, distances)
  end function

  integer function find_margins(object, points, distances, nearest) result(status)
    class(live), intent(in) :: object
    type(points_view), intent(in) :: points
    real(c_double), allocatable, intent(inout), optional :: distances(:), nearest(:, :)
    real(c_double), allocatable :: signed(:), xy(:, :)
    status = points%status
    ! Unallocated, one passes as absent. gfortran 12 miscompiles the C call if it has keywords instead.
    if (present(distances)) call reserve(signed, points%raw%count, status)
    if (present(nearest)) call reserve(xy, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_live_hull_nearest(object%handle, points%raw, signed, xy)
    if (status == SYNHULL_OK .and. present(distances)) call move_alloc(signed, distances)
    if (status == SYNHULL_OK .and. present(nearest)) call move_alloc(xy, nearest)
  end function

  ! The reference's type follows the points', which the library refuses unless they suit the object.
  integer function find_gains(object, points, reference, gains) result(status)
    class(live), intent(in) :: object
    type(points_view), intent(in) :: points
    type(c_ptr), intent(in) :: reference
    real(c_double), allocatable, intent(out) :: gains(:)
    real(c_double), allocatable :: room(:)
    status = points%status
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_live_front_gains(object%handle, points%raw, reference, room)
    if (status == SYNHULL_OK) call move_alloc(room, gains)
  end function
end module
