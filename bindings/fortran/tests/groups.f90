! Batches whose sets are given by labels.
program groups
  use, intrinsic :: ieee_arithmetic, only: ieee_positive_inf, ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use synhull
  implicit none

  ! Label 7 has a triangle with one corner twice, and label -3 a segment.
  real(real64) :: xy(2, 6) = reshape([0, 0, 9, 9, 6, 0, 9, 7, 0, 3, 6, 0], [2, 6])
  integer(int32) :: labels(6) = int([7, -3, 7, -3, 7, 7], int32)
  integer(synhull_index), allocatable :: found(:), ends(:)
  type(synhull_groups) :: sets
  type(synhull_measure_table) :: table
  character(100) :: message = ''
  integer :: stat

  call kinds_of_label()
  call batches()
  call unusable_points()
  call unfit_groups()

contains

  include 'checks.inc'

  subroutine kinds_of_label()
    integer(int64) :: far(3) = [huge(0_int64), 0_int64, -huge(0_int64)]
    call synhull_group(far(::2), sets)
    call check(all(sets%labels == far(3:1:-2)) .and. all(sets%rows == [2, 1]), 'a section of wide labels')
    call synhull_group(labels(:0), sets)
    call synhull_hull_batch(xy(:, :0), sets, found, ends)
    call lists([sets%labels, found, ends], [1], 'no labels')
    call synhull_group(labels, sets)
    call lists([sets%labels, sets%rows, sets%offsets], [-3, 7, 2, 4, 1, 3, 5, 6, 1, 3, 7], 'groups')
  end subroutine

  subroutine batches()
    integer(int32), allocatable :: narrow(:), narrow_ends(:)
    call synhull_hull_batch(xy, sets, found, ends)
    call lists([found, ends], [4, 2, 1, 3, 5, 1, 3, 6], 'real64')
    call synhull_hull_batch(real(xy(1, :), real32), real(xy(2, :), real32), sets, narrow, narrow_ends)
    call lists(int([narrow, narrow_ends], int64), [4, 2, 1, 3, 5, 1, 3, 6], 'real32')
    call synhull_maxima_batch(int(xy, int32), sets, found, ends, synhull_options(flags=SYNHULL_KEEP_DUPLICATES))
    call lists([found, ends], [2, 5, 3, 6, 1, 2, 5], 'int32')
    call synhull_measure_hulls(int(xy, int64) + 2_int64**60, sets, [SYNHULL_AREA], table)
    call lists(nint(table%area, int64), [0, 9], 'int64')
  end subroutine

  subroutine unusable_points()
    real(real64) :: holed(2, 6)
    holed = xy
    holed(1, 3) = ieee_value(1.0_real64, ieee_positive_inf)
    call synhull_hull_batch(holed, sets, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 2 has an infinite')
    call synhull_maxima_batch(holed, sets, found, ends, synhull_options(flags=SYNHULL_CONVEX), stat, message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 2 has an infinite')
    holed(1, 3) = ieee_value(1.0_real64, ieee_quiet_nan)
    call synhull_measure_hulls(holed, sets, [SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 2 has a NaN')
  end subroutine

  subroutine unfit_groups()
    type(synhull_groups) :: unmade
    call synhull_hull_batch(xy, unmade, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'groups')
    call synhull_measure_hulls(xy(:, :5), sets, [SYNHULL_AREA], table, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'groups')
    call synhull_hull_batch(xy(1, :), xy(2, :5), sets, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'differ')
    sets%rows(1) = 7
    call synhull_maxima_batch(xy, sets, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'groups')
  end subroutine
end program
