! Figures of points that are all at hand: the measures of hulls and pairs, defects, crowding and hypervolume.
! Each function returns a status.
module synhull_measuring
  use synhull_calls
  implicit none
  private
  public :: make_columns, measure_sets, measure_set_pairs, find_defects, find_crowding, find_contributions

  ! Only the measures that were asked for are allocated. The last extent is the hull, or the pair.
  type, public :: synhull_measure_table
    real(c_double), allocatable :: area(:), perimeter(:), centroid(:, :), diameter(:), width(:), width_direction(:, :)
    real(c_double), allocatable :: rectangle(:, :, :), rectangle_area(:), rectangle_sides(:, :), rectangle_angle(:)
    real(c_double), allocatable :: circle_center(:, :), circle_radius(:), second_moments(:, :)
    logical, allocatable :: intersects(:)
    real(c_double), allocatable :: overlap_area(:), gap(:), gap_direction(:, :)
  end type

contains

  ! Allocates the measures in the table, and points a column at each. The library refuses one that is unknown
  ! or repeated. It gives `intersects` as numbers, which go beside the table.
  integer function make_columns(measures, rows, table, intersects, columns) result(status)
    integer, intent(in) :: measures(:)
    integer(c_size_t), intent(in) :: rows
    type(synhull_measure_table), target, intent(inout) :: table
    real(c_double), allocatable, target, intent(out) :: intersects(:)
    type(c_column), allocatable, intent(out) :: columns(:)
    integer :: i
    status = WIDE_CONSTANT
    if (.not. all(fits_32_bits(measures))) return
    allocate(columns(size(measures)), stat=status)
    do i = 1, size(measures)
      if (status /= 0) exit
      columns(i) = c_column(int(measures(i), c_int32_t), c_null_ptr)
      select case (measures(i))
      case (SYNHULL_AREA); call make_numbers(table%area)
      case (SYNHULL_PERIMETER); call make_numbers(table%perimeter)
      case (SYNHULL_CENTROID); call make_vectors(table%centroid, 2)
      case (SYNHULL_DIAMETER); call make_numbers(table%diameter)
      case (SYNHULL_WIDTH); call make_numbers(table%width)
      case (SYNHULL_WIDTH_DIRECTION); call make_vectors(table%width_direction, 2)
      case (SYNHULL_RECTANGLE); call make_corners(table%rectangle)
      case (SYNHULL_RECTANGLE_AREA); call make_numbers(table%rectangle_area)
      case (SYNHULL_RECTANGLE_SIDES); call make_vectors(table%rectangle_sides, 2)
      case (SYNHULL_RECTANGLE_ANGLE); call make_numbers(table%rectangle_angle)
      case (SYNHULL_CIRCLE_CENTER); call make_vectors(table%circle_center, 2)
      case (SYNHULL_CIRCLE_RADIUS); call make_numbers(table%circle_radius)
      case (SYNHULL_SECOND_MOMENTS); call make_vectors(table%second_moments, 3)
      case (SYNHULL_INTERSECTS); call make_numbers(intersects)
      case (SYNHULL_OVERLAP_AREA); call make_numbers(table%overlap_area)
      case (SYNHULL_GAP); call make_numbers(table%gap)
      case (SYNHULL_GAP_DIRECTION); call make_vectors(table%gap_direction, 2)
      end select
    end do
    if (status /= 0) status = NO_ROOM

  contains

    subroutine make_numbers(values)
      real(c_double), allocatable, target, intent(inout) :: values(:)
      if (.not. allocated(values)) allocate(values(rows), stat=status)
      if (status == 0 .and. rows > 0) columns(i)%values = c_loc(values)
    end subroutine

    subroutine make_vectors(values, length)
      real(c_double), allocatable, target, intent(inout) :: values(:, :)
      integer, intent(in) :: length
      if (.not. allocated(values)) allocate(values(length, rows), stat=status)
      if (status == 0 .and. rows > 0) columns(i)%values = c_loc(values)
    end subroutine

    subroutine make_corners(values)
      real(c_double), allocatable, target, intent(inout) :: values(:, :, :)
      if (.not. allocated(values)) allocate(values(2, 4, rows), stat=status)
      if (status == 0 .and. rows > 0) columns(i)%values = c_loc(values)
    end subroutine
  end function

  integer function measure_sets(points, offsets, measures, table, options) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), target, intent(inout) :: table
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:)
    real(c_double), allocatable, target :: intersects(:)
    type(c_column), allocatable :: columns(:)
    integer(c_size_t) :: sets
    status = points%status
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    if (status /= SYNHULL_OK) return
    sets = size(starts, kind=c_size_t) - 1
    status = make_columns(measures, sets, table, intersects, columns)
    if (status == SYNHULL_OK) &
      status = c_measure_hulls(points%raw, starts, sets, options, columns, size(columns, kind=c_size_t))
    if (status /= SYNHULL_OK) table = synhull_measure_table()
  end function

  integer function measure_set_pairs(points, offsets, pairs, measures, table, options) result(status)
    type(points_view), intent(in) :: points
    integer(c_size_t), intent(in) :: offsets(:), pairs(:, :)
    integer, intent(in) :: measures(:)
    type(synhull_measure_table), target, intent(inout) :: table
    type(synhull_options), intent(in), optional :: options
    integer(c_size_t), allocatable :: starts(:)
    real(c_double), allocatable, target :: intersects(:)
    type(c_column), allocatable :: columns(:)
    integer(c_size_t) :: sets, rows
    status = points%status
    if (status == SYNHULL_OK) status = count_from_zero(offsets, starts)
    if (status /= SYNHULL_OK) return
    sets = size(starts, kind=c_size_t) - 1
    rows = size(pairs, 2, c_size_t)
    status = BAD_PAIRS
    if (size(pairs, 1, c_size_t) /= 2 .or. any(pairs < 1 .or. pairs > sets)) return
    status = make_columns(measures, rows, table, intersects, columns)
    if (status == SYNHULL_OK) &
      status = c_measure_pairs(points%raw, starts, sets, pairs - 1, rows, options, columns, size(columns, kind=c_size_t))
    if (status == SYNHULL_OK .and. allocated(intersects)) then
      allocate(table%intersects(rows), stat=status)
      if (status /= 0) status = NO_ROOM
      if (status == SYNHULL_OK) table%intersects(:) = intersects > 0
    end if
    if (status /= SYNHULL_OK) table = synhull_measure_table()
  end function

  integer function find_defects(contour, defects, options) result(status)
    type(points_view), intent(in) :: contour
    type(synhull_defect), allocatable, intent(out) :: defects(:)
    type(synhull_options), intent(in), optional :: options
    type(synhull_defect), allocatable :: room(:)
    integer(c_size_t) :: length, i
    status = contour%status
    if (status /= SYNHULL_OK) return
    allocate(room(contour%raw%count / 2), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status == SYNHULL_OK) status = c_convexity_defects(contour%raw, options, room, contour%raw%count / 2, length)
    if (status /= SYNHULL_OK) return
    allocate(defects(length), stat=status)
    if (status /= 0) status = NO_ROOM
    if (status /= SYNHULL_OK) return
    do i = 1, length
      defects(i) = synhull_defect(room(i)%start + 1, room(i)%end + 1, room(i)%deepest + 1, room(i)%depth)
    end do
  end function

  integer function find_crowding(points, distances, options) result(status)
    type(points_view), intent(in) :: points
    real(c_double), allocatable, intent(out) :: distances(:)
    type(synhull_options), intent(in), optional :: options
    real(c_double), allocatable :: room(:)
    status = points%status
    call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_crowding_distances(points%raw, options, room)
    if (status == SYNHULL_OK) call move_alloc(room, distances)
  end function

  integer function find_contributions(points, reference, area, contributions, options) result(status)
    type(points_view), intent(in) :: points
    type(c_ptr), intent(in) :: reference
    real(c_double), intent(out) :: area
    real(c_double), allocatable, intent(inout), optional :: contributions(:)
    type(synhull_options), intent(in), optional :: options
    real(c_double), allocatable :: room(:)
    area = 0
    status = points%status
    ! Unallocated, it passes as absent.
    if (present(contributions)) call reserve(room, points%raw%count, status)
    if (status == SYNHULL_OK) status = c_hypervolume(points%raw, options, reference, area, room)
    if (status == SYNHULL_OK .and. present(contributions)) call move_alloc(room, contributions)
  end function
end module
