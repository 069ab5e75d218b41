! An argument adds a case that is not silent: `without-stat` must stop it, and `components` are copied.
program suite
  use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  use synhull
  implicit none

  real(real64) :: xy(2, 4) = reshape([1, 1, 4, 0, 0, 3, 0, 0], [2, 4])
  integer(synhull_index), allocatable :: found(:), ends(:)
  integer(synhull_index), parameter :: halves(3) = [1, 3, 5]
  character(100) :: message
  integer :: stat

  call get_command_argument(1, message)
  if (message == 'without-stat') call synhull_hull(xy(1, :), xy(2, :3), found)
  if (message == 'components') call components()
  call scalars()
  call sections()
  call solving()
  call failures()
  call merges()
  call live_hulls()
  call live_fronts()
  call herds()

contains

  include 'checks.inc'

  subroutine scalars()
    call synhull_hull(xy, found)
    call lists(found, [4, 2, 3], 'real64')
    call synhull_hull(real(xy, real32) - 2, found)
    call lists(found, [4, 2, 3], 'real32')
    call synhull_hull(int(xy(1, :), int32) - 2_int32, int(xy(2, :), int32), found)
    call lists(found, [4, 2, 3], 'int32')
    call synhull_maxima(int(xy, int64) - 2_int64**60, found)
    call lists(found, [3, 1, 2], 'int64')
  end subroutine

  subroutine sections()
    real(real64) :: xyz(0:2, -1:6)

    xyz = 99
    xyz(0:2:2, ::2) = xy
    call synhull_hull(xyz(0:2:2, ::2), found)
    call lists(found, [4, 2, 3], 'a section in both extents')
    call synhull_maxima(xy(1, 4:1:-1), xy(2, 4:1:-1), found)
    call lists(found, [2, 4, 3], 'a reversed section')
    call synhull_hull(xy(:, 2:2), found)
    call lists(found, [1], 'one point')
    call synhull_hull(xy(:, 2:1), found)
    call check(size(found) == 0, 'no points')
  end subroutine

  subroutine components()
    type :: station
      integer :: id
      real(real64) :: x, height, y
    end type
    type(station), allocatable, target :: stations(:)
    type(station) :: grid(2, 4)
    real(real64), pointer :: x(:), y(:)
    integer :: i

    allocate(stations(4), source=[(station(i, xy(1, i), 0, xy(2, i)), i = 1, 4)])
    call synhull_hull(stations%x, stations%y, found)
    call lists(found, [4, 2, 3], 'components')
    x => stations%x
    y => stations%y
    call synhull_hull(x, y, found)
    call lists(found, [4, 2, 3], 'pointers to components')
    grid%y = xy
    call synhull_hull(grid%y, found)
    call lists(found, [4, 2, 3], 'a component as xy')
  end subroutine

  subroutine solving()
    type(synhull_analysis) :: analysis
    call synhull_hull(xy, found, synhull_options(flags=SYNHULL_CLOCKWISE, method=SYNHULL_METHOD_SORT, threads=2))
    call lists(found, [4, 3, 2], 'options')
    call synhull_hull_batch(xy, halves, found, ends)
    call lists([found, ends], [1, 2, 4, 3, 1, 3, 5], 'a batch of hulls')
    call synhull_maxima_batch(xy, halves, found, ends)
    call lists([found, ends], [1, 2, 3, 1, 3, 4], 'a batch of fronts')
    call synhull_hull_batch(xy, halves(:0), found, ends)
    call lists([found, ends], [1], 'no sets')
    call synhull_hull_chains(xy, halves, found)
    call lists(found, [4, 2, 3], 'chains')
    call synhull_pareto_ranks(xy, found)
    call lists(found, [0, 0, 0, 1], 'ranks')
    call synhull_analyze_hull(xy, analysis, ends)
    call lists([analysis%output, ends(1), ends(analysis%runs + 1)], [3, 1, 5], 'the analysis of a hull')
    call synhull_analyze_maxima(xy, analysis, ends, synhull_options(flags=SYNHULL_MINIMIZE_X))
    call check(analysis%output == 1, 'the analysis of a front')
    write (message, '(i0, 2(".", i0))') SYNHULL_VERSION_MAJOR, SYNHULL_VERSION_MINOR, SYNHULL_VERSION_PATCH
    call check(synhull_version() == message, 'the version')
    call check(any(synhull_simd_level() == ['avx512', 'avx2  ', 'neon  ', 'scalar']), 'the SIMD level')
    call check(index(synhull_status_text(SYNHULL_ERROR_MEMORY), 'memory') > 0, 'a status text')
  end subroutine

  subroutine failures()
    real(real64) :: holed(2, 4)
    holed = xy
    holed(2, 2) = ieee_value(1.0_real64, ieee_quiet_nan)
    call synhull_hull(holed, found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(found), 'no result after a failure')
    call synhull_pareto_ranks(holed, found, synhull_options(flags=SYNHULL_SKIP_NAN), stat)
    call lists([found, int(stat, synhull_index)], [0, -1, 0, 1, SYNHULL_OK], 'a skipped rank')
    call synhull_hull(xy(1, :), xy(2, :3), found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'differ')
    call synhull_maxima(transpose(xy), found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'extent')
    call synhull_hull_batch(xy, halves - 1, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'offset')
  end subroutine

  subroutine merges()
    integer, parameter :: hulls(2, 4) = reshape([1, 1, 0, 0, 4, 0, 0, 3], [2, 4]), x(3) = [0, 4, 1], y(3) = [3, 2, 1]
    integer(synhull_index), parameter :: rings(3) = [1, 2, 5], fronts(3) = [1, 3, 4]
    type(synhull_block), allocatable :: blocks(:)
    type(synhull_certificate) :: proof

    call synhull_merge_hulls(hulls, rings, blocks)
    call lists([blocks%part, blocks%start, blocks%length], [2, 1, 3], 'merged hulls')
    call synhull_merge_maxima(x, y, fronts, blocks)
    call lists([blocks%part, blocks%start, blocks%length], [1, 1, 2], 'merged fronts')
    call synhull_merge_hulls(hulls, rings + 1, blocks, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'offsets')
    call synhull_merge_hulls(hulls, rings(:0), blocks)
    call check(size(blocks) == 0, 'no parts')
    call synhull_certify_hulls(hulls, rings, proof)
    call synhull_check_hulls(hulls, rings, proof%blocks, proof%arguments)
    call synhull_check_hulls(hulls, rings, proof%blocks, proof%arguments(:0), stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_CERTIFICATE, 'part')
    call synhull_certify_maxima(x, y, fronts, proof)
    call synhull_check_maxima(x, y, fronts, proof%blocks, proof%arguments)
    associate (why => proof%arguments(1))
      call lists([why%range%part, why%range%start, why%first%part, why%first%index], [2, 1, 1, 2], 'an argument')
    end associate
  end subroutine

  subroutine live_hulls()
    type(synhull_live_hull) :: hull, copy
    type(synhull_live_front) :: front
    type(synhull_measures) :: measures
    real(real64), allocatable :: members(:, :)
    real(real64) :: vertex(2)
    integer(int64), allocatable :: positions(:)
    integer(int8), allocatable :: locations(:)
    integer(int64) :: position, corner(2), seen
    integer(synhull_index) :: count
    logical :: kept

    call synhull_live_add(hull, xy, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'null')
    call synhull_live_create(hull)
    call synhull_live_extreme(hull, 1.0_real64, 0.0_real64, vertex, position)
    call synhull_live_read(hull, members)
    call check(position == 0 .and. size(members) == 0, 'an empty hull')
    call synhull_live_add(hull, xy)
    call synhull_live_add_point(hull, 1.0_real64, 1.0_real64, kept)
    call check(.not. kept, 'a point inside')
    call synhull_live_add_point(hull, 9_int64, 9_int64, kept, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'type')
    call synhull_live_read(hull, members, positions)
    call synhull_live_count(hull, count, seen)
    call lists([count, seen, positions, nint(members, int64)], [3, 5, 4, 2, 3, 0, 0, 4, 0, 0, 3], 'members')
    call synhull_live_extreme(hull, 1.0_real64, 0.0_real64, vertex, position)
    call lists([position, nint(vertex, int64)], [2, 4, 0], 'the extreme')
    call synhull_live_measure(hull, measures)
    call lists([nint(measures%area, int64), sum(measures%diameter_ends)], [6, 5], 'measures')
    call synhull_live_locate(hull, xy(:, :2), locations)
    call check(all(locations == [SYNHULL_INSIDE, SYNHULL_BOUNDARY]), 'locations')

    call synhull_live_create(copy)
    call synhull_live_absorb_members(copy, members, positions(:2), seen, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'differ')
    call synhull_live_absorb_members(copy, members, positions, seen)
    call synhull_live_absorb(copy, hull)
    call synhull_live_read(copy, members, positions)
    call synhull_live_count(copy, count, seen)
    call lists([seen, positions], [10, 4, 2, 3], 'absorbing')
    call synhull_live_create(front)
    call synhull_live_absorb(copy, front, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'a hull and a front')

    call synhull_live_create(copy, SYNHULL_I64)
    call synhull_live_add_point(copy, 7_int64, 8_int64)
    call synhull_live_extreme(copy, 0_int64, 1_int64, corner)
    call lists(corner, [7, 8], 'an integer extreme')
    call synhull_live_free(front)
    call synhull_live_free(copy)
    call synhull_live_free(hull)
    call synhull_live_free(hull)
  end subroutine

  subroutine live_fronts()
    type(synhull_live_front) :: front
    integer(int64), allocatable :: members(:, :)
    real(real64) :: area
    logical :: kept

    call synhull_live_create(front, SYNHULL_I64, synhull_options(flags=SYNHULL_MINIMIZE_X + SYNHULL_MINIMIZE_Y))
    call synhull_live_add_point(front, 2_int64, 1_int64)
    call synhull_live_add_point(front, 1_int64, 3_int64, kept)
    call synhull_live_read(front, members)
    call synhull_live_hypervolume(front, 4_int64, 4_int64, area)
    call check(kept, 'a new member')
    call lists([members, nint(area, int64)], [1, 3, 2, 1, 7], 'an archive')
    call synhull_live_hypervolume(front, 4.0_real64, 4.0_real64, area, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'type')

    call synhull_live_create(front)
    call synhull_live_add(front, xy)
    call synhull_live_hypervolume(front, -1.0_real64, 0.0_real64, area)
    call check(nint(area) == 4, 'a real hypervolume')
    call synhull_live_free(front)
  end subroutine

  subroutine herds()
    real, parameter :: east(5) = [0., 9., 6., 9., 0.], north(5) = [0., 9., 0., 7., 3.]
    integer, parameter :: animals(5) = [7, 3, 7, 3, 7]
    type(synhull_groups) :: herd
    type(synhull_measure_table) :: table

    call synhull_group(animals, herd)
    call synhull_hull_batch(east, north, herd, found, ends)
    call synhull_measure_hulls(east, north, herd, [SYNHULL_AREA, SYNHULL_CENTROID], table)
    call lists([herd%labels, found, ends], [3, 7, 4, 2, 1, 3, 5, 1, 3, 6], 'hulls by label')
    call lists(nint([table%area, table%centroid], int64), [0, 9, 9, 8, 2, 1], 'measures by label')
  end subroutine
end program
