! What all calls share: views of points, texts, and the reporting of failures.
module synhull_calls
  use synhull_c
  implicit none

  ! Failures that the library cannot see. They are negative, to differ from its statuses.
  integer, parameter :: MISSHAPEN = -1, WRONG_SCALAR = -2, WRONG_OBJECT = -3, NO_ROOM = -4

  ! A view of the caller's arrays, which must outlive it.
  type, bind(c) :: synhull_points
    private
    type(c_points) :: raw
    logical(c_bool) :: is_misshapen = .false.
  end type

contains

  ! `first` and `second` hold the addresses of the first two points' x and y.
  type(synhull_points) function view_of(scalar, count, first, second) result(points)
    integer, intent(in) :: scalar
    integer(c_size_t), intent(in) :: count
    type(c_ptr), intent(in) :: first(2), second(2)
    integer(c_ptrdiff_t) :: strides(2)
    strides = transfer(second, 0_c_intptr_t, 2) - transfer(first, 0_c_intptr_t, 2)
    points%raw = c_points(first(1), first(2), count, strides(1), strides(2), scalar)
  end function

  type(synhull_points) function empty_view(scalar) result(points)
    integer, intent(in) :: scalar
    points%raw%scalar = scalar
  end function

  ! It has a point but no address, so the library refuses it.
  type(synhull_points) function misshapen_view() result(points)
    points%raw%count = 1
    points%is_misshapen = .true.
  end function

  type(c_points) elemental function raw(points)
    type(synhull_points), intent(in) :: points
    raw = points%raw
  end function

  integer(c_size_t) elemental function count_of(points)
    type(synhull_points), intent(in) :: points
    count_of = points%raw%count
  end function

  ! Sets `stat` and `errmsg` as `allocate` does, and like it stops after a failure that has no `stat`.
  subroutine report(status, stat, errmsg, views)
    integer, intent(in) :: status
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(synhull_points), intent(in), optional :: views(:)
    character(256) :: message
    integer :: code

    if (present(stat)) stat = SYNHULL_OK
    if (status == SYNHULL_OK) return
    code = status
    if (present(views)) then
      if (any(views%is_misshapen)) code = MISSHAPEN
    end if
    select case (code)
    case (MISSHAPEN)
      code = SYNHULL_ERROR_ARGUMENT
      message = 'arrays differ in size, or the first extent of xy is not 2'
    case (WRONG_SCALAR)
      code = SYNHULL_ERROR_ARGUMENT
      message = 'the coordinates are not of the type that the object was created for'
    case (WRONG_OBJECT)
      code = SYNHULL_ERROR_ARGUMENT
      message = 'a hull and a front cannot absorb each other'
    case (NO_ROOM)
      code = SYNHULL_ERROR_MEMORY
      call copy_text(c_status_text(code), message)
    case default
      call copy_text(c_last_error(), message)
    end select
    if (present(errmsg)) errmsg = message
    if (.not. present(stat)) error stop 'synhull: ' // message(:len_trim(message))
    stat = code
  end subroutine

  ! Allocates `array`, unless a failure came before.
  subroutine reserve(array, length, status)
    integer(c_size_t), allocatable, intent(out) :: array(:)
    integer(c_size_t), intent(in) :: length
    integer, intent(inout) :: status
    if (status /= SYNHULL_OK) return
    allocate(array(length), stat=status)
    if (status /= 0) status = NO_ROOM
  end subroutine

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
    call copy_text(c_status_text(status), synhull_status_text)
  end function
end module
