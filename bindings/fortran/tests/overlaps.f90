! How a hull lies to another, to points and to its own contour.
program overlaps
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan, ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use synhull
  implicit none

  ! A square, a box that overlaps it, a point, and an empty set.
  real(real64) :: xy(2, 9) = reshape([0, 0, 4, 0, 4, 4, 0, 4, 2, 1, 8, 1, 8, 3, 2, 3, 0, 7], [2, 9]), holed(2, 9)
  integer, parameter :: offsets(5) = [1, 5, 9, 10, 10], pairs(2, 3) = reshape([1, 2, 1, 3, 4, 1], [2, 3])
  type(synhull_measure_table) :: table
  character(100) :: message = ''
  integer :: stat

  holed = xy
  holed(2, 2) = ieee_value(1.0_real64, ieee_quiet_nan)
  call pairs_of_sets()
  call refused_pairs()
  call pairs_of_groups()
  call defects()
  call margins()
  call intersections()

contains

  include 'checks.inc'
  include 'equals.inc'

  subroutine pairs_of_sets()
    call synhull_measure_pairs(xy, offsets, pairs, &
                               [SYNHULL_GAP_DIRECTION, SYNHULL_INTERSECTS, SYNHULL_OVERLAP_AREA, SYNHULL_GAP], table)
    call check(all(table%intersects .eqv. [.true., .false., .false.]), 'intersects')
    call equals([table%overlap_area, table%gap(:2), table%gap_direction(:, :2)], [4, 0, 0, -2, 3, 1, 0, 0, 1], 'pairs')
    call check(table%gap(3) > huge(xy) .and. all(ieee_is_nan(table%gap_direction(:, 3))), 'an empty set')
    call synhull_measure_pairs(real(xy(1, :), real32), real(xy(2, :), real32), int(offsets, int32), &
                               int(pairs(:, :2), int64), [SYNHULL_GAP], table)
    call equals(table%gap, [-2, 3], 'narrow offsets and wide pairs')
    call check(.not. allocated(table%intersects), 'only what was asked for')
    call synhull_measure_pairs(int(xy, int64) + 2_int64**60, int(offsets, int64), int(pairs, int32), &
                               [SYNHULL_OVERLAP_AREA], table, synhull_options(flags=SYNHULL_TRUST_INPUT))
    call equals(table%overlap_area, [4, 0, 0], 'wide offsets and narrow pairs, on trust')
    call synhull_measure_pairs(xy, offsets, pairs(:, :0), [SYNHULL_INTERSECTS], table)
    call check(size(table%intersects) == 0, 'no pairs')
  end subroutine

  subroutine refused_pairs()
    integer :: step
    do step = -1, 1, 2
      call synhull_measure_pairs(xy, offsets, pairs + step, [SYNHULL_GAP], table, stat=stat, errmsg=message)
      call refused(SYNHULL_ERROR_ARGUMENT, 'a set that is not there')
    end do
    call synhull_measure_pairs(xy, offsets, transpose(pairs), [SYNHULL_GAP], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'extent of pairs')
    call synhull_measure_pairs(xy, offsets, pairs, [SYNHULL_GAP, SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'single hulls')
    call check(.not. allocated(table%gap), 'no table after a failure')
  end subroutine

  subroutine pairs_of_groups()
    type(synhull_groups) :: sets
    call synhull_group([7, 7, 7, 7, 5, 5, 5, 5, 6], sets)
    call synhull_measure_pairs(xy, sets, reshape([3, 1, 3, 2], [2, 2]), [SYNHULL_GAP], table)
    call equals(table%gap, [-2, 3], 'pairs of groups')
    call synhull_measure_pairs(holed, sets, pairs(:, :1), [SYNHULL_GAP], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1 ')
  end subroutine

  subroutine defects()
    type(synhull_defect), allocatable :: found(:)
    call synhull_convexity_defects([0, 6, 6, 4, 3, 2, 0], [0, 0, 4, 3, 1, 3, 4], found)
    call lists([found%start, found%end, found%deepest], [3, 7, 5], 'a defect')
    call equals([found%depth], [3], 'its depth')
    call synhull_convexity_defects(holed(:, :4), found, synhull_options(flags=SYNHULL_SKIP_NAN))
    call check(size(found) == 0, 'a convex contour')
    call synhull_convexity_defects(xy(:, :0), found)
    call check(size(found) == 0, 'an empty contour')
    call synhull_convexity_defects(holed, found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(found), 'no defects after a failure')
  end subroutine

  subroutine margins()
    integer(int32), parameter :: x(3) = [1_int32, 2_int32, 7_int32], y(3) = [1_int32, 0_int32, -4_int32]
    type(synhull_live_hull) :: hull
    real(real64), allocatable :: distances(:), nearest(:, :)
    call synhull_live_create(hull)
    call synhull_live_add(hull, [0., 4., 0.], [0., 0., 3.])
    call synhull_live_signed_distances(hull, x, y, distances)
    call equals(distances, [-1, 0, 5], 'signed distances')
    call synhull_live_nearest(hull, x, y, nearest)
    call equals([nearest], [1, 1, 2, 0, 4, 0], 'nearest points')
    call synhull_live_nearest(hull, xy(:, :0), nearest)
    call check(all(shape(nearest) == [2, 0]), 'no points')
    call synhull_live_signed_distances(hull, holed, distances, stat, message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call synhull_live_nearest(hull, holed, nearest, stat, message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. (allocated(distances) .or. allocated(nearest)), 'no margins after a failure')
    call synhull_live_free(hull)
  end subroutine

  subroutine intersections()
    type(synhull_live_hull) :: square, box
    real(real64), allocatable :: corners(:, :)
    call synhull_live_create(square)
    call synhull_live_add(square, xy(:, :4))
    call synhull_live_intersection(square, box, corners, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'null')
    call check(.not. allocated(corners), 'no corners after a failure')
    call synhull_live_create(box)
    call synhull_live_intersection(square, box, corners)
    call check(all(shape(corners) == [2, 0]), 'an empty overlap')
    call synhull_live_add(box, xy(:, 5:8))
    call synhull_live_intersection(square, box, corners)
    call equals([corners], [2, 1, 4, 1, 4, 3, 2, 3], 'an overlap')
    call synhull_live_free(square)
    call synhull_live_free(box)
  end subroutine
end program
