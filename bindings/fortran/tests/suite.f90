! With any argument, it makes a mistake without `stat`, which must stop it.
program suite
  use, intrinsic :: ieee_arithmetic, only: ieee_quiet_nan, ieee_value
  use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
  use synhull
  implicit none

  real(real64), target :: xy(2, 4) = reshape([1, 1, 4, 0, 0, 3, 0, 0], [2, 4])
  integer(synhull_index), allocatable :: found(:), ends(:)
  integer(synhull_index), parameter :: halves(3) = [1, 3, 5]
  character(100) :: message
  integer :: stat

  if (command_argument_count() > 0) call synhull_hull(xy(1, :), xy(2, :3), found)
  call scalars()
  call sections()
  call components()
  call solving()
  call failures()
  call merges()
  call live_hulls()
  call live_fronts()

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop what
  end subroutine

  subroutine lists(actual, expected, what)
    integer(synhull_index), intent(in) :: actual(:)
    integer, intent(in) :: expected(:)
    character(*), intent(in) :: what
    call check(size(actual) == size(expected), what)
    call check(all(actual == expected), what)
  end subroutine

  subroutine refused(status, text)
    integer, intent(in) :: status
    character(*), intent(in) :: text
    call check(stat == status .and. index(message, text) > 0, 'a failure that says ' // text)
    message = ''
  end subroutine

  subroutine scalars()
    call synhull_hull(xy, found)
    call lists(found, [4, 2, 3], 'real64')
    call synhull_hull(real(xy, real32) - 2, found)
    call lists(found, [4, 2, 3], 'real32')
    call synhull_hull(int(xy(1, :), int32) - 2, int(xy(2, :), int32), found)
    call lists(found, [4, 2, 3], 'int32')
    call synhull_maxima(int(xy, int64) - 2_int64**60, found)
    call lists(found, [3, 1, 2], 'int64')
  end subroutine

  subroutine sections()
    real(real64), target :: xyz(0:2, -1:6)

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
    type(station), target :: stations(4), grid(2, 4)
    real(real64), pointer :: x(:), y(:)
    real(real64), allocatable, target :: table(:, :)
    type(synhull_points) :: views(5)
    integer :: i

    ! Filled after the views are made, which only works if nothing was copied.
    stations = station(0, 0, 0, 0)
    grid = stations(1)
    allocate(table(-3:0, 5:6), source=0d0)
    x => stations%x
    y => stations%y
    views(1) = synhull_view(stations%x, stations%y)
    views(2) = synhull_view(x, y)
    views(3) = synhull_view(grid%y)
    views(4) = synhull_view(grid(1, :)%y, table(:, 6))
    views(5) = synhull_view(stations(4:1:-1)%height, table(0:-3:-1, 5))
    stations%x = xy(1, :)
    stations%y = xy(2, :)
    stations%height = xy(1, 4:1:-1)
    grid%y = xy
    table(:, 5) = xy(2, 4:1:-1)
    table(:, 6) = xy(2, :)
    do i = 1, size(views)
      call synhull_hull(views(i), found)
      call lists(found, [4, 2, 3], 'view ' // achar(iachar('0') + i))
    end do
  end subroutine

  subroutine solving()
    type(synhull_analysis) :: analysis
    call synhull_hull(xy, found, synhull_options(flags=SYNHULL_CLOCKWISE, method=SYNHULL_METHOD_SORT, threads=2))
    call lists(found, [4, 3, 2], 'options')
    call synhull_hull_batch(synhull_view(xy), halves, found, ends)
    call lists([found, ends], [1, 2, 4, 3, 1, 3, 5], 'a batch of hulls')
    call synhull_maxima_batch(synhull_view(xy), halves, found, ends)
    call lists([found, ends], [1, 2, 3, 1, 3, 4], 'a batch of fronts')
    call synhull_hull_batch(synhull_view(xy), halves(:0), found, ends)
    call lists([found, ends], [1], 'no sets')
    call synhull_hull_chains(synhull_view(xy), halves, found)
    call lists(found, [4, 2, 3], 'chains')
    call synhull_pareto_ranks(synhull_view(xy), found)
    call lists(found, [0, 0, 0, 1], 'ranks')
    call synhull_analyze_hull(synhull_view(xy), analysis, ends)
    call lists([analysis%output, ends(1), ends(analysis%runs + 1)], [3, 1, 5], 'the analysis of a hull')
    call synhull_analyze_maxima(synhull_view(xy), analysis, ends, synhull_options(flags=SYNHULL_MINIMIZE_X))
    call check(analysis%output == 1, 'the analysis of a front')
    write (message, '(i0, 2(".", i0))') SYNHULL_VERSION_MAJOR, SYNHULL_VERSION_MINOR, SYNHULL_VERSION_PATCH
    call check(synhull_version() == message, 'the version')
    call check(any(synhull_simd_level() == ['avx512', 'avx2  ', 'neon  ', 'scalar']), 'the SIMD level')
    call check(index(synhull_status_text(SYNHULL_ERROR_MEMORY), 'memory') > 0, 'a status text')
  end subroutine

  subroutine failures()
    real(real64), target :: holed(2, 4)
    holed = xy
    holed(2, 2) = ieee_value(1.0_real64, ieee_quiet_nan)
    call synhull_hull(holed, found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_COORDINATE, 'point 1')
    call check(.not. allocated(found), 'no result after a failure')
    call synhull_pareto_ranks(synhull_view(holed), found, synhull_options(flags=SYNHULL_SKIP_NAN), stat)
    call lists([found, int(stat, synhull_index)], [0, -1, 0, 1, SYNHULL_OK], 'a skipped rank')
    call synhull_hull(xy(1, :), xy(2, :3), found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'differ')
    call synhull_maxima(transpose(xy), found, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'extent')
    call synhull_hull_batch(synhull_view(xy), halves - 1, found, ends, stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'offset')
  end subroutine

  subroutine merges()
    real(real64), target :: ring(2, 3), front(2, 2) = reshape([0, 3, 4, 2], [2, 2])
    type(synhull_points) :: hulls(2), fronts(2)
    type(synhull_block), allocatable :: blocks(:)
    type(synhull_certificate) :: proof
    ring = xy(:, [4, 2, 3])
    hulls = [synhull_view(xy(:, 1:1)), synhull_view(ring)]
    fronts = [synhull_view(front), hulls(1)]

    call synhull_merge_hulls(hulls, blocks)
    call lists([blocks%part, blocks%start, blocks%length], [2, 1, 3], 'merged hulls')
    call synhull_merge_maxima(fronts, blocks)
    call lists([blocks%part, blocks%start, blocks%length], [1, 1, 2], 'merged fronts')
    call synhull_certify_hulls(hulls, proof)
    call synhull_check_hulls(hulls, proof%blocks, proof%arguments)
    call synhull_check_hulls(hulls, proof%blocks, proof%arguments(:0), stat=stat, errmsg=message)
    call refused(SYNHULL_ERROR_CERTIFICATE, 'part')
    call synhull_certify_maxima(fronts, proof)
    call synhull_check_maxima(fronts, proof%blocks, proof%arguments)
    associate (why => proof%arguments(1))
      call lists([why%range%part, why%range%start, why%first%part, why%first%index], [2, 1, 1, 2], 'an argument')
    end associate
  end subroutine

  subroutine live_hulls()
    type(synhull_live_hull) :: hull, copy
    type(synhull_live_front) :: front
    type(synhull_measures) :: measures
    real(real64), allocatable, target :: members(:, :)
    real(real64) :: vertex(2)
    integer(int64), allocatable :: positions(:)
    integer(int8), allocatable :: locations(:)
    integer(int64) :: position, corner(2)
    logical :: kept

    call hull%add(synhull_view(xy), stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'null')
    call hull%create()
    call hull%extreme(1d0, 0d0, vertex, position)
    call hull%read(members)
    call check(position == 0 .and. size(members) == 0, 'an empty hull')
    call hull%add(synhull_view(xy))
    call hull%add_point(1d0, 1d0, kept)
    call check(.not. kept, 'a point inside')
    call hull%add_point(9_int64, 9_int64, kept, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'type')
    call hull%read(members, positions)
    call lists([hull%size(), hull%seen(), positions, nint(members, int64)], [3, 5, 4, 2, 3, 0, 0, 4, 0, 0, 3], 'members')
    call hull%extreme(1d0, 0d0, vertex, position)
    call lists([position, nint(vertex, int64)], [2, 4, 0], 'the extreme')
    call hull%measure(measures)
    call lists([nint(measures%area, int64), sum(measures%diameter_ends)], [6, 5], 'measures')
    call hull%locate(synhull_view(xy(:, :2)), locations)
    call check(all(locations == [SYNHULL_INSIDE, SYNHULL_BOUNDARY]), 'locations')

    call copy%create()
    call copy%absorb_members(synhull_view(members), positions(:2), hull%seen(), stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'differ')
    call copy%absorb_members(synhull_view(members), positions, hull%seen())
    call copy%absorb(hull)
    call copy%read(members, positions)
    call lists([copy%seen(), positions], [10, 4, 2, 3], 'absorbing')
    call front%create()
    call copy%absorb(front, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'a hull and a front')

    call copy%create(SYNHULL_I64)
    call copy%add_point(7_int64, 8_int64)
    call copy%extreme(0_int64, 1_int64, corner)
    call lists(corner, [7, 8], 'an integer extreme')
    call front%free()
    call copy%free()
    call hull%free()
    call hull%free()
  end subroutine

  subroutine live_fronts()
    type(synhull_live_front) :: front
    integer(int64), allocatable :: members(:, :)
    real(real64) :: area
    logical :: kept

    call front%create(SYNHULL_I64, synhull_options(flags=SYNHULL_MINIMIZE_X + SYNHULL_MINIMIZE_Y))
    call front%add_point(2_int64, 1_int64)
    call front%add_point(1_int64, 3_int64, kept)
    call front%read(members)
    call front%hypervolume(4_int64, 4_int64, area)
    call check(kept, 'a new member')
    call lists([members, nint(area, int64)], [1, 3, 2, 1, 7], 'an archive')
    call front%hypervolume(4d0, 4d0, area, stat, message)
    call refused(SYNHULL_ERROR_ARGUMENT, 'type')

    call front%create()
    call front%add(synhull_view(xy))
    call front%hypervolume(-1d0, 0d0, area)
    call check(nint(area) == 4, 'a real hypervolume')
    call front%free()
  end subroutine
end program
