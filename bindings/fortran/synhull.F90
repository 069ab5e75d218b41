! synhull for Fortran 2018. Compile this one file, and `use synhull`; the other modules are its parts.
! What each call computes is specified in synhull.h, but here indices count from 1.
! SPDX-License-Identifier: MIT OR Apache-2.0

#include "synhull/types.f90"
#include "synhull/c.f90"
#include "synhull/calls.f90"
#include "synhull/grouping.f90"
#include "synhull/measuring.f90"
#include "synhull/merging.f90"
#include "synhull/live.f90"

! The same procedures for each kind of index, scalar and form of array, joined again by their generic names.
! The modules are named here and not by macros, which the dependency scanner of CMake does not expand.

#define INDEX_BITS 64
#define INDEX_TYPE integer(c_int64_t)
#define OTHER_INDEX_TYPE integer(c_int32_t)
module synhull_solving_index64
#include "synhull/solving.inc"
end module

#define REFERENCE_TYPE real(c_double)

#define COORDINATE real(c_double)
#define SCALAR SYNHULL_F64
module synhull_real64_columns
#include "synhull/columns.inc"
end module
module synhull_real64_pairs
#include "synhull/pairs.inc"
end module
module synhull_real64_live
#include "synhull/coordinates.inc"
end module
#undef COORDINATE
#undef SCALAR

#define COORDINATE real(c_float)
#define SCALAR SYNHULL_F32
module synhull_real32_columns
#include "synhull/columns.inc"
end module
module synhull_real32_pairs
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#define COORDINATE integer(c_int32_t)
#define SCALAR SYNHULL_I32
module synhull_int32_columns
#include "synhull/columns.inc"
end module
module synhull_int32_pairs
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#undef REFERENCE_TYPE
#define REFERENCE_TYPE integer(c_int64_t)

#define COORDINATE integer(c_int64_t)
#define SCALAR SYNHULL_I64
module synhull_int64_columns
#include "synhull/columns.inc"
end module
module synhull_int64_pairs
#include "synhull/pairs.inc"
end module
module synhull_int64_live
#include "synhull/coordinates.inc"
end module
#undef COORDINATE
#undef SCALAR

#undef INDEX_BITS
#undef INDEX_TYPE
#undef OTHER_INDEX_TYPE
#undef REFERENCE_TYPE

#define INDEX_BITS 32
#define INDEX_TYPE integer(c_int32_t)
#define OTHER_INDEX_TYPE integer(c_int64_t)
module synhull_solving_index32
#include "synhull/solving.inc"
end module

#define REFERENCE_TYPE real(c_double)

#define COORDINATE real(c_double)
#define SCALAR SYNHULL_F64
module synhull_real64_columns_index32
#include "synhull/columns.inc"
end module
module synhull_real64_pairs_index32
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#define COORDINATE real(c_float)
#define SCALAR SYNHULL_F32
module synhull_real32_columns_index32
#include "synhull/columns.inc"
end module
module synhull_real32_pairs_index32
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#define COORDINATE integer(c_int32_t)
#define SCALAR SYNHULL_I32
module synhull_int32_columns_index32
#include "synhull/columns.inc"
end module
module synhull_int32_pairs_index32
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#undef REFERENCE_TYPE
#define REFERENCE_TYPE integer(c_int64_t)

#define COORDINATE integer(c_int64_t)
#define SCALAR SYNHULL_I64
module synhull_int64_columns_index32
#include "synhull/columns.inc"
end module
module synhull_int64_pairs_index32
#include "synhull/pairs.inc"
end module
#undef COORDINATE
#undef SCALAR

#undef INDEX_BITS
#undef INDEX_TYPE
#undef OTHER_INDEX_TYPE
#undef REFERENCE_TYPE

module synhull
  use synhull_types
  use synhull_calls, only: synhull_version, synhull_simd_level, synhull_status_text
  use synhull_grouping, only: synhull_groups, synhull_group
  use synhull_measuring, only: synhull_measure_table
  use synhull_merging, only: synhull_certificate
  use synhull_live, only: synhull_live_hull, synhull_live_front, synhull_live_create, synhull_live_free, &
                          synhull_live_absorb, synhull_live_count, synhull_live_measure, &
                          synhull_live_measure_columns, synhull_live_equations, synhull_live_intersection
  use synhull_real64_columns
  use synhull_real64_pairs
  use synhull_real64_live
  use synhull_real32_columns
  use synhull_real32_pairs
  use synhull_int32_columns
  use synhull_int32_pairs
  use synhull_int64_columns
  use synhull_int64_pairs
  use synhull_int64_live
  use synhull_real64_columns_index32
  use synhull_real64_pairs_index32
  use synhull_real32_columns_index32
  use synhull_real32_pairs_index32
  use synhull_int32_columns_index32
  use synhull_int32_pairs_index32
  use synhull_int64_columns_index32
  use synhull_int64_pairs_index32
  implicit none
end module
