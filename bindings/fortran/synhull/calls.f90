! What all calls share: views of points, texts, and the reporting of failures.
module synhull_calls
  use synhull_c
  implicit none

  ! Failures that the library cannot see. They are negative, to differ from its statuses.
  integer, parameter :: MISSHAPEN = -1, BAD_OFFSETS = -2, WRONG_SCALAR = -3, WRONG_OBJECT = -4, NO_ROOM = -5
  integer, parameter :: NARROW_KIND = -6, BAD_GROUPS = -7, WIDE_CONSTANT = -8, BAD_POSITIONS = -9, ENDLESS_STREAM = -10
  integer, parameter :: BAD_PAIRS = -11, NEGATIVE_MOST = -12

  ! The caller's arrays, for the length of one call. They have no address unless the status is SYNHULL_OK.
  type :: points_view
    type(c_points) :: raw
    integer :: status
  end type

  ! Allocates `array`, unless a failure came before.
  interface reserve
    module procedure reserve_indices, reserve_reals, reserve_points
  end interface

contains

  ! Takes the addresses of the first two points' coordinates.
  subroutine aim(points, count, x, y, next_x, next_y)
    type(points_view), intent(inout) :: points
    integer(c_size_t), intent(in) :: count
    type(c_ptr), intent(in) :: x, y, next_x, next_y
    points%raw = c_points(x, y, count, address(next_x) - address(x), address(next_y) - address(y), points%raw%scalar)
  end subroutine

  integer(c_intptr_t) function address(pointer)
    type(c_ptr), intent(in) :: pointer
    address = transfer(pointer, address)
  end function

  ! A default integer may be wider than the library's constants, and would wrap round to one of them.
  logical elemental function fits_32_bits(constant)
    integer, intent(in) :: constant
    fits_32_bits = constant >= -huge(0_c_int32_t) .and. constant <= huge(0_c_int32_t)
  end function

  ! Sets `stat` and `errmsg` as `allocate` does, and like it stops after a failure that has no `stat`.
  ! With `rows`, the library's point i is the caller's rows(i).
  subroutine report(status, stat, errmsg, rows)
    integer, intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t), intent(in), optional :: rows(:)
    character(256) :: message
    integer :: code

    if (present(stat)) stat = SYNHULL_OK
    if (status == SYNHULL_OK) return
    code = SYNHULL_ERROR_ARGUMENT
    select case (status)
    case (MISSHAPEN)
      message = 'arrays differ in size, or the first extent of xy is not 2'
    case (BAD_OFFSETS)
      message = 'offsets decrease, or lie outside the points'
    case (WRONG_SCALAR)
      message = 'the coordinates are not of the type that the object was created for'
    case (WRONG_OBJECT)
      message = 'a hull and a front cannot absorb each other'
    case (NARROW_KIND)
      message = 'there are too many points for 32-bit results: pass 64-bit integers'
    case (BAD_GROUPS)
      message = 'the groups were not made from one label for each of these points'
    case (WIDE_CONSTANT)
      message = 'the scalar or a measure is unknown: it does not fit 32 bits'
    case (BAD_POSITIONS)
      message = 'seen is negative, or a position is less than 1'
    case (ENDLESS_STREAM)
      message = 'the stream has too many points for 64-bit results'
    case (BAD_PAIRS)
      message = 'a pair names a set that is not there, or the first extent of pairs is not 2'
    case (NEGATIVE_MOST)
      message = 'the number of points to choose is negative'
    case (NO_ROOM)
      code = SYNHULL_ERROR_MEMORY
      call copy_text(c_status_text(int(code, c_int)), message)
    case default
      code = status
      call copy_text(c_last_error(), message)
      if (status == SYNHULL_ERROR_COORDINATE .and. present(rows)) call renumber(message, rows)
    end select
    if (present(errmsg)) errmsg = message
    if (.not. present(stat)) error stop 'synhull: ' // message(:len_trim(message))
    stat = code
  end subroutine

  ! Messages count from 0, and `rows` from 1.
  subroutine renumber(message, rows)
    character(*), intent(inout) :: message
    integer(c_size_t), intent(in) :: rows(:)
    character(*), parameter :: lead = 'point '
    character(len(message)) :: rest
    character(20) :: row
    integer(c_size_t) :: place
    if (index(message, lead) /= 1) return
    rest = message(len(lead) + 1:)
    read (rest, *) place
    write (row, '(i0)') rows(place + 1) - 1
    message = lead // trim(row) // rest(index(rest, ' '):)
  end subroutine

  subroutine reserve_indices(array, length, status)
    integer(c_size_t), allocatable, intent(out) :: array(:)
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    if (status /= SYNHULL_OK) return
    allocate(array(length), stat=status)
    if (status /= 0) status = NO_ROOM
  end subroutine

  subroutine reserve_reals(array, length, status)
    real(c_double), allocatable, intent(out) :: array(:)
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    if (status /= SYNHULL_OK) return
    allocate(array(length), stat=status)
    if (status /= 0) status = NO_ROOM
  end subroutine

  subroutine reserve_points(array, length, status)
    real(c_double), allocatable, intent(out) :: array(:, :)
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    if (status /= SYNHULL_OK) return
    allocate(array(2, length), stat=status)
    if (status /= 0) status = NO_ROOM
  end subroutine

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

  subroutine copy_text(text, copy)
    type(c_ptr), intent(in) :: text
    character(*), intent(out) :: copy
    character(kind=c_char), pointer :: letters(:)
    integer :: i
    call c_f_pointer(text, letters, [len(copy)])
    copy = ''
    do i = 1, len(copy)
      if (letters(i) == c_null_char) exit
      copy(i:i) = letters(i)
    end do
  end subroutine

  ! These have fixed lengths because gfortran keeps a deferred one in static storage, which threads share.
  character(32) function synhull_version()
    call copy_text(c_version(), synhull_version)
  end function

  character(32) function synhull_simd_level()
    call copy_text(c_simd_level(), synhull_simd_level)
  end function

  character(128) function synhull_status_text(status)
    integer, intent(in) :: status
    integer, parameter :: unknown = -1
    call copy_text(c_status_text(int(merge(status, unknown, fits_32_bits(status)), c_int)), synhull_status_text)
  end function
end module
