// synhull for C++17. What each call computes is specified in synhull.h.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef SYNHULL_HPP
#define SYNHULL_HPP

#include <synhull.h>

// MSVC tells its dialect only in _MSVC_LANG.
#if !(defined(__cplusplus) && __cplusplus >= 201703L) && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L)
#error "synhull.hpp needs C++17. For C or an older C++, include synhull.h instead."
#else

#include "synhull/groups.hpp"
#include "synhull/live.hpp"
#include "synhull/measure.hpp"
#include "synhull/merge.hpp"
#include "synhull/pairs.hpp"
#include "synhull/solve.hpp"

#endif // C++17
#endif
