program survey
  use synhull
  implicit none
  real :: east(4) = [0., 4., 1., 0.], north(4) = [0., 0., 1., 3.]
  integer, allocatable :: corners(:)
  type(synhull_live_hull) :: region
  type(synhull_measures) :: measures

  call synhull_hull(east, north, corners)

  call synhull_live_create(region)
  call synhull_live_add(region, east, north)
  call synhull_live_measure(region, measures)
  call synhull_live_free(region)
  print '(3(i0, 1x), a, f0.1)', corners, 'enclose ', measures%area
end program
