! Merges of hulls or of fronts, and their certificates.
module synhull_merging
  use synhull_calls
  implicit none
  private
  public :: merge_parts, certify, check

  ! A copy of the library's, so there is nothing to free.
  type, public :: synhull_certificate
    type(synhull_block), allocatable :: blocks(:)
    type(synhull_argument), allocatable :: arguments(:)
    integer(c_size_t) :: beta = 0, delta = 0, depth = 0
    integer(c_int64_t) :: comparisons = 0
  end type

  ! Moves every index by a step: 1 on the way from C, and -1 on the way to it.
  interface shifted
    module procedure shifted_block, shifted_witness, shifted_argument
  end interface

contains

  integer function cut(points, offsets, parts) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    type(c_points), allocatable, intent(out) :: parts(:)
    integer(c_size_t) :: g, last
    last = size(offsets, kind=c_size_t)
    status = points%status
    if (status /= SYNHULL_OK) return
    status = BAD_OFFSETS
    if (any(offsets < 1 .or. offsets > points%raw%count + 1) .or. any(offsets(2:) < offsets(:last - 1))) return
    allocate(parts(last - 1), source=points%raw, stat=status)
    if (status /= 0) status = NO_ROOM
    if (status /= SYNHULL_OK) return
    do g = 1, last - 1
      parts(g)%x = transfer(address(parts(g)%x) + (offsets(g) - 1) * parts(g)%x_stride, c_null_ptr)
      parts(g)%y = transfer(address(parts(g)%y) + (offsets(g) - 1) * parts(g)%y_stride, c_null_ptr)
      parts(g)%count = offsets(g + 1) - offsets(g)
    end do
  end function

  integer function merge_parts(c_call, points, offsets, blocks, options) result(status)
    procedure(merge_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    type(synhull_block), allocatable, intent(out) :: blocks(:)
    type(synhull_options), intent(in), optional :: options
    type(synhull_block), allocatable :: room(:)
    integer(c_size_t) :: length
    integer :: no_memory
    type(c_points), allocatable :: parts(:)
    status = cut(points, offsets, parts)
    if (status /= SYNHULL_OK) return
    allocate(room(points%raw%count), stat=no_memory)
    if (no_memory == 0) then
      status = c_call(parts, size(parts, kind=c_size_t), options, room, size(room, kind=c_size_t), length)
      if (status /= SYNHULL_OK) return
      allocate(blocks(length), stat=no_memory)
      if (no_memory == 0) blocks(:) = shifted(room(:length), 1)
    end if
    status = merge(SYNHULL_OK, NO_ROOM, no_memory == 0)
  end function

  integer function certify(c_call, points, offsets, certificate, options) result(status)
    procedure(certify_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    type(synhull_certificate), intent(inout) :: certificate
    type(synhull_options), intent(in), optional :: options
    type(c_ptr) :: handle
    type(c_certificate), pointer :: made
    type(synhull_block), pointer :: blocks(:)
    type(synhull_argument), pointer :: arguments(:)
    type(c_points), allocatable :: parts(:)
    status = cut(points, offsets, parts)
    if (status /= SYNHULL_OK) return
    status = c_call(parts, size(parts, kind=c_size_t), options, handle)
    if (status /= SYNHULL_OK) return
    call c_f_pointer(handle, made)
    certificate = synhull_certificate(null(), null(), made%beta, made%delta, made%depth, made%comparisons)
    allocate(certificate%blocks(made%block_count), certificate%arguments(made%argument_count), stat=status)
    if (status == 0) then
      call c_f_pointer(made%blocks, blocks, [made%block_count])
      call c_f_pointer(made%arguments, arguments, [made%argument_count])
      if (made%block_count > 0) certificate%blocks(:) = shifted(blocks, 1)
      if (made%argument_count > 0) certificate%arguments(:) = shifted(arguments, 1)
    else
      status = NO_ROOM
    end if
    call c_certificate_free(handle)
  end function

  integer function check(c_call, points, offsets, blocks, arguments, options) result(status)
    procedure(check_call) :: c_call
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    type(synhull_block), intent(in) :: blocks(:)
    type(synhull_argument), intent(in) :: arguments(:)
    type(synhull_options), intent(in), optional :: options
    type(c_points), allocatable :: parts(:)
    status = cut(points, offsets, parts)
    if (status /= SYNHULL_OK) return
    status = c_call(parts, size(parts, kind=c_size_t), options, shifted(blocks, -1), size(blocks, kind=c_size_t), &
                    shifted(arguments, -1), size(arguments, kind=c_size_t))
  end function

  type(synhull_block) elemental function shifted_block(old, step) result(new)
    type(synhull_block), intent(in) :: old
    integer, intent(in) :: step
    new = synhull_block(old%part + step, old%start + step, old%length)
  end function

  type(synhull_witness) elemental function shifted_witness(old, step) result(new)
    type(synhull_witness), intent(in) :: old
    integer, intent(in) :: step
    new = synhull_witness(old%part + step, old%index + step)
  end function

  type(synhull_argument) elemental function shifted_argument(old, step) result(new)
    type(synhull_argument), intent(in) :: old
    integer, intent(in) :: step
    new = synhull_argument(old%kind, old%half, shifted(old%range, step), shifted(old%first, step), &
                           shifted(old%second, step), old%peak + step)
  end function
end module
