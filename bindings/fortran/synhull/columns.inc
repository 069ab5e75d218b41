! The body of a module for points held as x(:), y(:).
#define ARRAYS x, y
#define SHAPED_ARRAYS x(:), y(:)
#define POINT_AT_ROW [x(row), y(row)]
#include "arrays.inc"

  type(points_view) function view(x, y)
    COORDINATE, target, intent(in) :: x(:), y(:)
    integer(c_size_t) :: n, next
    n = size(x, kind=c_size_t)
    next = min(n, 2_c_size_t)
    view = points_view(c_points(scalar=SCALAR), merge(SYNHULL_OK, MISSHAPEN, size(y, kind=c_size_t) == n))
    if (view%status == SYNHULL_OK .and. n > 0) call aim(view, n, c_loc(x(1)), c_loc(y(1)), c_loc(x(next)), c_loc(y(next)))
  end function
#undef ARRAYS
#undef SHAPED_ARRAYS
#undef POINT_AT_ROW
