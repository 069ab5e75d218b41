! The procedures that take arrays, for the one scalar type that names in x and y implicitly have.
  private
  public :: synhull_view, synhull_hull, synhull_maxima

  interface synhull_view
    module procedure view_columns, view_pairs
  end interface

  interface synhull_hull
    module procedure hull_columns, hull_pairs
  end interface

  interface synhull_maxima
    module procedure maxima_columns, maxima_pairs
  end interface

contains

  subroutine hull_columns(x, y, indices, options, stat, errmsg)
    target :: x(:), y(:)
    intent(in) :: x, y
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call synhull_hull(view_columns(x, y), indices, options, stat, errmsg)
  end subroutine

  subroutine hull_pairs(xy, indices, options, stat, errmsg)
    target :: xy(:, :)
    intent(in) :: xy
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call synhull_hull(view_pairs(xy), indices, options, stat, errmsg)
  end subroutine

  subroutine maxima_columns(x, y, indices, options, stat, errmsg)
    target :: x(:), y(:)
    intent(in) :: x, y
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call synhull_maxima(view_columns(x, y), indices, options, stat, errmsg)
  end subroutine

  subroutine maxima_pairs(xy, indices, options, stat, errmsg)
    target :: xy(:, :)
    intent(in) :: xy
    integer(c_size_t), allocatable, intent(out) :: indices(:)
    include 'synhull/options.inc'
    call synhull_maxima(view_pairs(xy), indices, options, stat, errmsg)
  end subroutine
