! The body of view_columns, for any scalar.
integer(c_size_t) :: count, i, j, step

points = misshapen_view()
if (.not. (associated(x) .and. associated(y))) return
count = size(x, kind=c_size_t)
if (size(y, kind=c_size_t) /= count) return
points = empty_view(scalar)
if (count == 0) return
i = lbound(x, 1, c_size_t)
j = lbound(y, 1, c_size_t)
step = min(count - 1, 1_c_size_t)
points = view_of(scalar, count, [c_loc(x(i)), c_loc(y(j))], [c_loc(x(i + step)), c_loc(y(j + step))])
