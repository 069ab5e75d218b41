! A host built with -ffpe-trap=invalid,zero,overflow, on points whose products overflow, and on a NaN.
program fortran_traps
   use, intrinsic :: iso_c_binding
   use, intrinsic :: ieee_arithmetic
   implicit none

   type, bind(C) :: points_t
      type(c_ptr) :: x, y
      integer(c_size_t) :: count
      integer(c_ptrdiff_t) :: x_stride = 16, y_stride = 16
      integer(c_int32_t) :: scalar = 0
   end type

   type, bind(C) :: options_t
      integer(c_int32_t) :: size = 16, flags = 0, method = 0, threads = 0
   end type

   abstract interface
      integer(c_int) function solver(points, options, indices, capacity, length) bind(C)
         import
         type(points_t), intent(in) :: points
         type(options_t), intent(in) :: options
         integer(c_size_t), intent(out) :: indices(*), length
         integer(c_size_t), value :: capacity
      end function
   end interface
   procedure(solver), bind(C, name="synhull_hull") :: hull
   procedure(solver), bind(C, name="synhull_maxima") :: maxima

   integer, parameter :: skip_nan = 128, counts(*) = [20, 1000, 600000]
   real(c_double), parameter :: far = huge(1.0_c_double)
   real(c_double), allocatable, target :: xy(:, :)
   integer :: at, method

   allocate (xy(2, maxval(counts)))
   call random_number(xy)
   xy = (xy - 0.5_c_double)*far
   xy(:, 1:4) = reshape([-far, -far, far, -far, far, far, -far, far], [2, 4])
   xy(1, 9) = ieee_value(far, ieee_quiet_nan)

   do at = 1, size(counts)
      do method = 0, merge(0, 4, at == size(counts))
         call expect(hull, [0, 1, 2, 3])
         call expect(maxima, [2])
      end do
   end do

contains

   subroutine expect(solve, right)
      procedure(solver) :: solve
      integer, intent(in) :: right(:)
      integer(c_size_t) :: indices(size(right)), length
      logical :: traps(size(ieee_usual))
      type(points_t) :: points

      points = points_t(c_loc(xy(1, 1)), c_loc(xy(2, 1)), counts(at))
      if (solve(points, options_t(flags=skip_nan, method=method, threads=3), indices, &
                size(indices, kind=c_size_t), length) /= 0) error stop "the call failed"
      if (length /= size(right) .or. any(indices /= right)) error stop "a wrong answer"
      call ieee_get_halting_mode(ieee_usual, traps)
      if (.not. all(traps)) error stop "the traps are off"
   end subroutine

end program
