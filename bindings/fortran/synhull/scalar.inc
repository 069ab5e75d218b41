! The modules of one scalar type. Generic names join them all again in the module synhull.
!
! Every call takes the arrays themselves. A view that outlived a call would be unsafe: gfortran 12 passes
! records%y as a short-lived copy, and miscompiles it for pointer and bind(c) arguments.

#define ARRAYS x, y
#define SHAPED_ARRAYS x(:), y(:)
module COLUMNS_MODULE
#include "arrays.inc"

  type(points_view) function view(x, y)
    COORDINATE, target, intent(in) :: x(:), y(:)
    integer(c_size_t) :: n, next
    n = size(x, kind=c_size_t)
    next = min(n, 2_c_size_t)
    view = points_view(c_points(scalar=SCALAR), merge(SYNHULL_OK, MISSHAPEN, size(y, kind=c_size_t) == n))
    if (view%status == SYNHULL_OK .and. n > 0) call aim(view, n, c_loc(x(1)), c_loc(y(1)), c_loc(x(next)), c_loc(y(next)))
  end function
end module
#undef ARRAYS
#undef SHAPED_ARRAYS

#define ARRAYS xy
#define SHAPED_ARRAYS xy(:, :)
module PAIRS_MODULE
#include "arrays.inc"

  type(points_view) function view(xy)
    COORDINATE, target, intent(in) :: xy(:, :)
    integer(c_size_t) :: n, next
    n = size(xy, 2, c_size_t)
    next = min(n, 2_c_size_t)
    view = points_view(c_points(scalar=SCALAR), merge(SYNHULL_OK, MISSHAPEN, size(xy, 1, c_size_t) == 2))
    if (view%status == SYNHULL_OK .and. n > 0) &
      call aim(view, n, c_loc(xy(1, 1)), c_loc(xy(2, 1)), c_loc(xy(1, next)), c_loc(xy(2, next)))
  end function
end module
#undef ARRAYS
#undef SHAPED_ARRAYS

#ifdef LIVE_MODULE
#include "coordinates.inc"
#undef LIVE_MODULE
#endif

#undef COORDINATE
#undef SCALAR
#undef COLUMNS_MODULE
#undef PAIRS_MODULE
