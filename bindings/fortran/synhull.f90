! synhull for Fortran 2018. Compile this one file, and `use synhull`; the other modules are its parts.
! What each call computes is specified in synhull.h, but here indices count from 1.
! SPDX-License-Identifier: MIT OR Apache-2.0

include 'synhull/types.f90'
include 'synhull/c.f90'
include 'synhull/calls.f90'
include 'synhull/solving.f90'
include 'synhull/merging.f90'
include 'synhull/live.f90'
include 'synhull/scalars.f90'

module synhull
  use synhull_types
  use synhull_calls, only: synhull_points, synhull_version, synhull_simd_level, synhull_status_text
  use synhull_solving
  use synhull_merging
  use synhull_live
  use synhull_real64
  use synhull_real32
  use synhull_int32
  use synhull_int64
  implicit none
end module
