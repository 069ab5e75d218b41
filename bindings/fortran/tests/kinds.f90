! Every call that has indices, with default INTEGER and REAL, whatever their widths; and the limits of each kind.
program kinds
  use, intrinsic :: iso_c_binding, only: c_f_pointer, c_loc
  use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use synhull
  implicit none

  real, target :: xy(2, 4) = reshape([1., 1., 4., 0., 0., 3., 0., 0.], [2, 4])
  real(real64), parameter :: one = 1, zero = 0
  integer, allocatable :: found(:), ends(:)
  character(100) :: message = ''
  integer :: stat

  call solving()
  call mixed_kinds()
  call merges()
  call streams()
  call too_many_points()
  call too_long_a_stream()
  call beyond_int64()
  call unconverted_coordinates()
  if (bit_size(stat) > 32) call wide_constants()

contains

  subroutine lists(actual, expected, what)
    integer, intent(in) :: actual(:), expected(:)
    character(*), intent(in) :: what
    if (size(actual) /= size(expected)) error stop what
    if (any(actual /= expected)) error stop what
  end subroutine

  subroutine refused(text, what)
    character(*), intent(in) :: text, what
    if (stat /= SYNHULL_ERROR_ARGUMENT .or. index(message, text) == 0) error stop what
    message = ''
  end subroutine

  subroutine solving()
    type(synhull_analysis) :: analysis
    real :: holed(2, 4)
    call synhull_hull(xy, found)
    call lists(found, [4, 2, 3], 'a hull')
    call synhull_maxima(nint(xy(1, :)), nint(xy(2, :)), found)
    call lists(found, [3, 1, 2], 'a front')
    call synhull_hull_batch(xy, [1, 3, 5], found, ends)
    call lists([found, ends], [1, 2, 4, 3, 1, 3, 5], 'a batch of hulls')
    call synhull_maxima_batch(nint(xy), [1, 3, 5], found, ends)
    call lists([found, ends], [1, 2, 3, 1, 3, 4], 'a batch of fronts')
    call synhull_hull_batch(xy, [-1, 3], found, ends, stat=stat, errmsg=message)
    call refused('offset', 'a negative offset')
    call synhull_hull_chains(xy, [1, 3, 5], found)
    call lists(found, [4, 2, 3], 'chains')
    call synhull_analyze_hull(xy, analysis, ends)
    call lists([ends(1), ends(size(ends))], [1, 5], 'the boundaries for a hull')
    call synhull_analyze_maxima(xy, analysis, ends)
    call lists([ends(1), ends(size(ends))], [1, 5], 'the boundaries for a front')
    holed = xy
    holed(2, 2) = ieee_value(1.0, ieee_quiet_nan)
    call synhull_pareto_ranks(holed, found, synhull_options(flags=SYNHULL_SKIP_NAN))
    call lists(found, [0, -1, 0, 1], 'ranks')
  end subroutine

  subroutine mixed_kinds()
    integer(int32), allocatable :: narrow(:), narrow_ends(:)
    integer(int64), allocatable :: wide(:), wide_ends(:)
    call synhull_hull_batch(xy, [integer(int32) :: 1, 3, 5], wide, wide_ends)
    call lists(int([wide, wide_ends]), [1, 2, 4, 3, 1, 3, 5], 'narrow offsets')
    call synhull_maxima_batch(xy, [integer(int64) :: 1, 3, 5], narrow, narrow_ends)
    call lists(int([narrow, narrow_ends]), [1, 2, 3, 1, 3, 4], 'wide offsets')
    call synhull_hull_chains(xy, [integer(int32) :: 1, 3, 5], wide)
    call lists(int(wide), [4, 2, 3], 'narrow offsets of chains')
  end subroutine

  subroutine merges()
    integer, parameter :: hulls(2, 4) = reshape([1, 1, 0, 0, 4, 0, 0, 3], [2, 4]), x(3) = [0, 4, 1], y(3) = [3, 2, 1]
    type(synhull_block), allocatable :: blocks(:)
    type(synhull_certificate) :: proof
    call synhull_merge_hulls(hulls, [1, 2, 5], blocks)
    call lists(int([blocks%part, blocks%length]), [2, 3], 'merged hulls')
    call synhull_merge_maxima(x, y, [1, 3, 4], blocks)
    call lists(int([blocks%part, blocks%length]), [1, 2], 'merged fronts')
    call synhull_certify_hulls(hulls, [1, 2, 5], proof)
    call synhull_check_hulls(hulls, [1, 2, 5], proof%blocks, proof%arguments, stat=stat)
    call lists([stat], [SYNHULL_OK], 'certified hulls')
    call synhull_certify_maxima(x, y, [1, 3, 4], proof)
    call synhull_check_maxima(x, y, [1, 3, 4], proof%blocks, proof%arguments, stat=stat)
    call lists([stat], [SYNHULL_OK], 'certified fronts')
  end subroutine

  subroutine streams()
    type(synhull_live_hull) :: hull
    real(real64), allocatable :: members(:, :)
    integer(int64), allocatable :: whole_members(:, :)
    real(real64) :: vertex(2)
    integer :: count, seen, position
    call synhull_live_count(hull, count, seen, stat, message)
    call refused('null', 'a hull that was not created')
    call synhull_live_create(hull)
    call synhull_live_absorb_members(hull, xy(:, [4, 2, 3]), [7, 5, 6], 9)
    call synhull_live_count(hull, count, seen)
    call synhull_live_read(hull, members, found)
    call synhull_live_extreme(hull, one, zero, vertex, position)
    call lists([count, seen, found, position, nint(vertex)], [3, 9, 7, 5, 6, 5, 4, 0], 'a stream')
    call synhull_live_read(hull, whole_members, found, stat, message)
    call refused('type', 'members of another type')
    call synhull_live_free(hull)
  end subroutine

  ! The call must fail before it reads a point, so the array can claim more than it holds.
  subroutine too_many_points()
    real, pointer :: vast(:, :)
    integer(int32), allocatable :: narrow(:)
    call c_f_pointer(c_loc(xy), vast, [2_int64, int(huge(narrow), int64)])
    call synhull_hull(vast, narrow, stat=stat, errmsg=message)
    call refused('too many', 'indices beyond int32')
  end subroutine

  subroutine too_long_a_stream()
    type(synhull_live_hull) :: hull
    real(real64), allocatable :: members(:, :)
    real(real64) :: vertex(2)
    integer(int32), allocatable :: positions(:)
    integer(int32) :: count, seen, position
    call synhull_live_create(hull)
    call synhull_live_absorb_members(hull, xy(:, :1), [huge(seen)], huge(seen))
    call synhull_live_extreme(hull, one, zero, vertex, position)
    if (position /= huge(seen)) error stop 'the last position of int32'
    call synhull_live_add_point(hull, zero, zero)
    call synhull_live_count(hull, count, seen, stat, message)
    call refused('too many', 'a count beyond int32')
    call synhull_live_read(hull, members, positions, stat, message)
    call refused('too many', 'positions beyond int32')
    call synhull_live_extreme(hull, one, zero, vertex, position, stat, message)
    call refused('too many', 'a position beyond int32')
    call synhull_live_free(hull)
  end subroutine

  subroutine beyond_int64()
    type(synhull_live_hull) :: hull
    real(real64), allocatable :: members(:, :)
    real(real64) :: vertex(2)
    integer(int64), allocatable :: positions(:)
    integer(int64) :: count, seen, position
    call synhull_live_create(hull)
    call synhull_live_absorb_members(hull, xy(:, :1), [1], -2, stat, message)
    call refused('negative', 'a negative length of stream')
    call synhull_live_absorb_members(hull, xy(:, :1), [0], 1, stat, message)
    call refused('less than 1', 'a position of 0')

    call synhull_live_absorb_members(hull, xy(:, :1), [huge(seen)], huge(seen))
    call synhull_live_extreme(hull, one, zero, vertex, position)
    if (position /= huge(seen)) error stop 'the last position of int64'
    call synhull_live_add_point(hull, zero, zero)
    call synhull_live_count(hull, count, seen, stat, message)
    call refused('64-bit results', 'a count beyond int64')
    call synhull_live_read(hull, members, positions, stat, message)
    call refused('64-bit results', 'positions beyond int64')
    call synhull_live_extreme(hull, -one, zero, vertex, position, stat, message)
    call refused('64-bit results', 'a position beyond int64')
    call synhull_live_read(hull, members)
    if (size(members, 2) /= 2) error stop 'members need no positions'
    call synhull_live_free(hull)
  end subroutine

  subroutine unconverted_coordinates()
    type(synhull_live_hull) :: hull
    type(synhull_live_front) :: front
    real(real64), allocatable :: gains(:)
    real(real64) :: vertex(2), area
    call synhull_live_create(hull, SYNHULL_I64)
    call synhull_live_create(front, SYNHULL_I64)
    call synhull_live_add_point(hull, one / 2, one, stat=stat, errmsg=message)
    call refused('not of the type', 'a real point for integers')
    call synhull_live_extreme(hull, one / 2, one, vertex, stat=stat, errmsg=message)
    call refused('not of the type', 'a real direction for integers')
    call synhull_live_hypervolume(front, one / 2, one, area, stat, message)
    call refused('not of the type', 'a real reference for integers')
    call synhull_live_gains(front, reshape([1_int32, 1_int32], [2, 1]), [one / 2, one], gains, stat, message)
    call refused('64-bit', 'a real reference for the gains of integers')
    call synhull_live_create(hull)
    call synhull_live_add_point(hull, huge(0_int64), 0_int64, stat=stat, errmsg=message)
    call refused('not of the type', 'a wide integer for reals')
    call synhull_live_free(hull)
    call synhull_live_free(front)
  end subroutine

  ! Each has the low 32 bits of a known constant.
  subroutine wide_constants()
    integer, parameter :: wrapping = ibset(0, bit_size(0) - 2)
    type(synhull_live_hull) :: hull
    type(synhull_measure_table) :: table
    call synhull_live_create(hull, wrapping + SYNHULL_I64, stat=stat, errmsg=message)
    call refused('32 bits', 'a wide scalar')
    call synhull_measure_hulls(xy, [1], [wrapping + SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused('32 bits', 'a wide measure')
    if (synhull_status_text(wrapping + SYNHULL_OK) /= synhull_status_text(99)) error stop 'a wide status'
  end subroutine
end program
