! The body of a module for points held as xy(2, n).
#define ARRAYS xy
#define SHAPED_ARRAYS xy(:, :)
#define POINT_AT_ROW xy(:, row)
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
#undef ARRAYS
#undef SHAPED_ARRAYS
#undef POINT_AT_ROW
