program survey
  use synhull
  implicit none
  double precision, target :: east(4) = [0, 4, 1, 0], north(4) = [0, 0, 1, 3]
  integer(synhull_index), allocatable :: corners(:)
  type(synhull_live_hull) :: region
  type(synhull_measures) :: measures

  call synhull_hull(east, north, corners)

  call region%create()
  call region%add(synhull_view(east, north))
  call region%measure(measures)
  call region%free()
  print '(3(i0, 1x), a, f0.1)', corners, 'enclose ', measures%area
end program
