! Measures, layers, crowding and hypervolumes, of points at hand and of live objects.
program figures
  use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use synhull
  implicit none

  ! A rectangle with a point inside, then an upright segment.
  real(real64) :: xy(2, 7) = reshape([0, 0, 8, 0, 8, 6, 0, 6, 1, 1, 9, 1, 9, 3], [2, 7]), holed(2, 7)
  real(real64), allocatable :: values(:)
  type(synhull_measure_table) :: table
  character(100) :: message = ''
  integer :: stat

  holed = xy
  holed(2, 2) = ieee_value(1.0_real64, ieee_quiet_nan)
  call measures()
  call refused_measures()
  call peeling()
  call hypervolumes()
  call subsets()
  call live_hulls()
  call live_fronts()

contains

  include 'checks.inc'
  include 'equals.inc'

  subroutine measures()
    integer :: measure
    call synhull_measure_hulls(xy, [1, 6, 8], [(measure, measure = SYNHULL_CIRCLE_RADIUS, SYNHULL_AREA, -1)], table)
    call equals([table%area, table%perimeter, table%centroid], [48, 0, 28, 4, 4, 3, 9, 2], 'sizes and centroids')
    call equals([table%diameter, table%width, table%width_direction], [10, 2, 6, 0, 0, 1, 1, 0], 'calipers')
    call equals([table%rectangle(:, :, 1), table%rectangle(:, 1, 2)], [0, 0, 8, 0, 8, 6, 0, 6, 9, 1], 'corners')
    call equals([table%rectangle_area, table%rectangle_sides], [48, 0, 8, 6, 2, 0], 'rectangles')
    call equals(table%rectangle_angle / acos(0.0_real64), [0, 1], 'angles')
    call equals([table%circle_center, table%circle_radius], [4, 3, 9, 2, 5, 1], 'circles')

    call synhull_measure_hulls(real(xy(1, :), real32), real(xy(2, :), real32), [1_int64, 6_int64], [SYNHULL_AREA], table)
    call equals(table%area, [48], 'real32')
    call check(.not. allocated(table%perimeter), 'only what was asked for')
    call synhull_measure_hulls(int(xy, int32), [1_int32, 6_int32], [SYNHULL_WIDTH], table)
    call equals(table%width, [6], 'int32')
    call synhull_measure_hulls(int(xy, int64) + 2_int64**60, [1, 5], [SYNHULL_AREA], table, &
                               synhull_options(flags=SYNHULL_TRUST_INPUT))
    call equals(table%area, [48], 'int64, on trust')
    call synhull_measure_hulls([0, 6, 0] + 10**9, [0, 0, 6] + 10**9, [1, 4, 4], [SYNHULL_SECOND_MOMENTS], table)
    call equals([table%second_moments(:, 1), table%second_moments(:, 2)], [36, 36, -18, 0, 0, 0], 'second moments')
    call synhull_measure_hulls(xy, [integer ::], [SYNHULL_RECTANGLE], table)
    call check(all(shape(table%rectangle) == [2, 4, 0]), 'no sets')
  end subroutine

  subroutine refused_measures()
    call synhull_measure_hulls(xy, [1, 6], [SYNHULL_AREA, 99], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'measure 99')
    call check(.not. allocated(table%area), 'no table after a failure')
    call synhull_measure_hulls(xy, [1, 6], [SYNHULL_AREA, SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'twice')
    call synhull_measure_hulls(xy, [1, 6], [SYNHULL_INTERSECTS], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'a measure of pairs')
    call synhull_measure_hulls(xy, [0, 6], [SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'offset')
  end subroutine

  subroutine peeling()
    integer, parameter :: x(4) = [0, 1, 4, 1], y(4) = [4, 2, 0, 2]
    integer(int64), allocatable :: found(:)
    integer(int32), allocatable :: narrow(:)
    call synhull_convex_layers(xy, found)
    call lists(found, [0, 0, 0, 0, 1, 0, 0], 'layers')
    call synhull_convex_layers(holed(:, :3), narrow, synhull_options(flags=SYNHULL_SKIP_NAN))
    call lists(int(narrow, int64), [0, -1, 0], 'a skipped layer')
    call synhull_maxima(x, y, found, synhull_options(flags=SYNHULL_CONVEX))
    call lists(found, [1, 3], 'a frontier')
    call synhull_crowding_distances(x, y, values)
    call equals(values(2::2), [2, 0], 'crowding')
    call check(all(values(1::2) > huge(values)), 'the ends of a rank')
    call synhull_crowding_distances(holed, values, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(values), 'no distances after a failure')
  end subroutine

  subroutine hypervolumes()
    integer(int32), parameter :: costs(2, 3) = int(reshape([1, 3, 2, 1, 3, 3], [2, 3]), int32)
    real(real64), parameter :: worst(2) = [4, 5]
    type(synhull_options), parameter :: least = synhull_options(flags=SYNHULL_MINIMIZE_X + SYNHULL_MINIMIZE_Y)
    real(real64) :: area
    call synhull_hypervolume(costs, worst, area, values, least)
    call equals([area, values], [10, 2, 4, 0], 'contributions')
    call synhull_hypervolume(real(costs(1, :), real32), real(costs(2, :), real32), worst, area, options=least)
    call equals([area], [10], 'a hypervolume alone')
    call synhull_hypervolume(costs + 2_int64**60, [1, 0] + 2_int64**60, area)
    call equals([area], [6], 'an int64 reference')
    call synhull_hypervolume(holed, worst, area, values, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(values), 'no contributions after a failure')
  end subroutine

  subroutine subsets()
    integer(int32), parameter :: costs(2, 3) = int(reshape([2, 2, 4, 0, 0, 4], [2, 3]), int32)
    real(real64), parameter :: worst(2) = 8
    type(synhull_options), parameter :: least = synhull_options(flags=SYNHULL_MINIMIZE_X + SYNHULL_MINIMIZE_Y)
    integer, allocatable :: chosen(:)
    integer(int64), allocatable :: wide(:)
    call synhull_hypervolume_subset(costs, 2, worst, chosen, least)
    call lists(int(chosen, int64), [3, 2], 'the best two')
    call synhull_hypervolume_subset(real(costs(1, :), real32), real(costs(2, :), real32), huge(0_int64), worst, wide, least)
    call lists(wide, [3, 1, 2], 'a whole front')
    call synhull_hypervolume_subset(costs + 2_int64**60, 1, [1, 1] + 2_int64**60, chosen)
    call lists(int(chosen, int64), [1], 'a subset of int64')
    call synhull_hypervolume_subset(costs, 0, worst, chosen, least)
    call check(size(chosen) == 0, 'a subset of none')
    call synhull_hypervolume_subset(costs, -1, worst, chosen, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'negative')
    call synhull_hypervolume_subset(holed, 2, worst, chosen, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(chosen), 'no subset after a failure')
  end subroutine

  subroutine live_hulls()
    type(synhull_live_hull) :: hull
    real(real64), allocatable :: equations(:, :)
    call synhull_live_equations(hull, equations, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'null')
    call synhull_live_measure_columns(hull, [SYNHULL_AREA], table, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'null')
    call check(.not. (allocated(equations) .or. allocated(table%area)), 'nothing of a hull that was not created')
    call synhull_live_create(hull)
    call synhull_live_add(hull, xy(:, :1))
    call synhull_live_equations(hull, equations)
    call check(all(shape(equations) == [3, 0]), 'the edges of a point')
    call synhull_live_add(hull, xy(:, :5))
    call synhull_live_equations(hull, equations)
    call equals([equations], [0, -1, 0, 1, 0, -8, 0, 1, -6, -1, 0, 0], 'equations')
    call synhull_live_measure_columns(hull, [SYNHULL_CIRCLE_RADIUS, SYNHULL_CENTROID], table)
    call equals([table%circle_radius, table%centroid], [5, 4, 3], 'measures of a live hull')
    call synhull_live_distances(hull, [1., 2., 11.], [1., -2., 10.], values)
    call equals(values, [0, 2, 5], 'distances')
    call synhull_live_free(hull)
  end subroutine

  subroutine live_fronts()
    integer(int64), parameter :: members(2, 2) = reshape([1, 3, 3, 1], [2, 2]), tried(3) = [2, 1, 4], worst(2) = [0, -1]
    type(synhull_live_front) :: front
    call synhull_live_create(front, SYNHULL_I64)
    call synhull_live_add(front, members)
    call synhull_live_gains(front, tried, tried, worst, values)
    call equals(values, [1, 0, 12], 'gains')
    call synhull_live_gains(front, int(members, int32), real(worst, real64), values, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, '64-bit')
    call synhull_live_create(front)
    call synhull_live_gains(front, real(members, real32), real(worst, real64), values)
    call equals(values, [4, 6], 'gains of an empty front')
    call synhull_live_free(front)
  end subroutine
end program
