! One module for each scalar. An implicit type lets arrays.inc be written once for reals and integers.
!
! Views take pointers, so that the compiler demands a `target` and never passes a short-lived copy.
! They are bind(c) because otherwise gfortran 12 passes `records%y` with the address of `records`.

module synhull_real64
  use synhull_calls, scalar => SYNHULL_F64
  use synhull_solving
  implicit real(c_double) (x-y)
  include 'synhull/arrays.inc'

  type(synhull_points) function view_columns(x, y) result(points) bind(c, name='')
    real(c_double), pointer, intent(in) :: x(:), y(:)
    include 'synhull/view_columns.inc'
  end function

  type(synhull_points) function view_pairs(xy) result(points) bind(c, name='')
    real(c_double), pointer, intent(in) :: xy(:, :)
    include 'synhull/view_pairs.inc'
  end function
end module

module synhull_real32
  use synhull_calls, scalar => SYNHULL_F32
  use synhull_solving
  implicit real(c_float) (x-y)
  include 'synhull/arrays.inc'

  type(synhull_points) function view_columns(x, y) result(points) bind(c, name='')
    real(c_float), pointer, intent(in) :: x(:), y(:)
    include 'synhull/view_columns.inc'
  end function

  type(synhull_points) function view_pairs(xy) result(points) bind(c, name='')
    real(c_float), pointer, intent(in) :: xy(:, :)
    include 'synhull/view_pairs.inc'
  end function
end module

module synhull_int32
  use synhull_calls, scalar => SYNHULL_I32
  use synhull_solving
  implicit integer(c_int32_t) (x-y)
  include 'synhull/arrays.inc'

  type(synhull_points) function view_columns(x, y) result(points) bind(c, name='')
    integer(c_int32_t), pointer, intent(in) :: x(:), y(:)
    include 'synhull/view_columns.inc'
  end function

  type(synhull_points) function view_pairs(xy) result(points) bind(c, name='')
    integer(c_int32_t), pointer, intent(in) :: xy(:, :)
    include 'synhull/view_pairs.inc'
  end function
end module

module synhull_int64
  use synhull_calls, scalar => SYNHULL_I64
  use synhull_solving
  implicit integer(c_int64_t) (x-y)
  include 'synhull/arrays.inc'

  type(synhull_points) function view_columns(x, y) result(points) bind(c, name='')
    integer(c_int64_t), pointer, intent(in) :: x(:), y(:)
    include 'synhull/view_columns.inc'
  end function

  type(synhull_points) function view_pairs(xy) result(points) bind(c, name='')
    integer(c_int64_t), pointer, intent(in) :: xy(:, :)
    include 'synhull/view_pairs.inc'
  end function
end module
