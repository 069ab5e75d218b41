! The body of view_pairs, for any scalar.
integer(c_size_t) :: count, i, j, next

points = misshapen_view()
if (.not. associated(xy)) return
if (size(xy, 1, c_size_t) /= 2) return
count = size(xy, 2, c_size_t)
points = empty_view(scalar)
if (count == 0) return
i = lbound(xy, 1, c_size_t)
j = lbound(xy, 2, c_size_t)
next = j + min(count - 1, 1_c_size_t)
points = view_of(scalar, count, [c_loc(xy(i, j)), c_loc(xy(i + 1, j))], [c_loc(xy(i, next)), c_loc(xy(i + 1, next))])
