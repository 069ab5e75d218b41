! synhull for Fortran 2018. Compile this one file, and `use synhull`; the other modules are its parts.
! What each call computes is specified in synhull.h, but here indices count from 1.
! SPDX-License-Identifier: MIT OR Apache-2.0

#include "synhull/types.f90"
#include "synhull/c.f90"
#include "synhull/calls.f90"
#include "synhull/solving.f90"
#include "synhull/merging.f90"
#include "synhull/live.f90"

#define COORDINATE real(c_double)
#define SCALAR SYNHULL_F64
#define COLUMNS_MODULE synhull_real64_columns
#define PAIRS_MODULE synhull_real64_pairs
#define LIVE_MODULE synhull_real64_live
#include "synhull/scalar.inc"

#define COORDINATE real(c_float)
#define SCALAR SYNHULL_F32
#define COLUMNS_MODULE synhull_real32_columns
#define PAIRS_MODULE synhull_real32_pairs
#include "synhull/scalar.inc"

#define COORDINATE integer(c_int32_t)
#define SCALAR SYNHULL_I32
#define COLUMNS_MODULE synhull_int32_columns
#define PAIRS_MODULE synhull_int32_pairs
#include "synhull/scalar.inc"

#define COORDINATE integer(c_int64_t)
#define SCALAR SYNHULL_I64
#define COLUMNS_MODULE synhull_int64_columns
#define PAIRS_MODULE synhull_int64_pairs
#define LIVE_MODULE synhull_int64_live
#include "synhull/scalar.inc"

module synhull
  use synhull_types
  use synhull_calls, only: synhull_version, synhull_simd_level, synhull_status_text
  use synhull_merging, only: synhull_certificate
  use synhull_live, only: synhull_live_hull, synhull_live_front, synhull_live_create, synhull_live_free, &
                          synhull_live_absorb, synhull_live_count, synhull_live_measure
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
  implicit none
end module
