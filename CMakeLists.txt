# For FetchContent and add_subdirectory: offers what the installed package does, built by `make library`.
cmake_minimum_required(VERSION 3.16)
project(synhull LANGUAGES NONE)

set(SYNHULL_BUILD_DIR "${PROJECT_BINARY_DIR}/target" CACHE PATH "Where cargo builds synhull")
if(SYNHULL_BUILD_DIR MATCHES " ")
  message(FATAL_ERROR "make cannot build in '${SYNHULL_BUILD_DIR}': set SYNHULL_BUILD_DIR to a path without spaces")
endif()
find_program(SYNHULL_MAKE NAMES gmake make)
find_program(SYNHULL_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin")
if(NOT SYNHULL_MAKE OR NOT SYNHULL_CARGO)
  message(FATAL_ERROR "Building synhull needs GNU make and cargo")
endif()

# The flags of a make that runs this build are not meant for ours.
set(make "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS
  "${SYNHULL_MAKE}" --silent -C "${PROJECT_SOURCE_DIR}" -f packaging/library.mk
  "BUILD=${SYNHULL_BUILD_DIR}" "CARGO=${SYNHULL_CARGO}")
foreach(name LIB SONAME STATIC_LIBS)
  execute_process(COMMAND ${make} "--eval=show: ; @echo $(${name})" show
    OUTPUT_VARIABLE ${name} OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR "${SYNHULL_MAKE} could not read packaging/library.mk")
  endif()
endforeach()

add_custom_target(synhull_build ALL COMMAND ${make} library
  BYPRODUCTS "${LIB}/${SONAME}" "${LIB}/libsynhull.a" USES_TERMINAL VERBATIM)

include(packaging/synhull-targets.cmake)
_synhull_import("${LIB}" "${SONAME}" "${PROJECT_SOURCE_DIR}/include;${PROJECT_SOURCE_DIR}/bindings/cpp" "${STATIC_LIBS}" GLOBAL)
add_dependencies(synhull::shared synhull_build)
add_dependencies(synhull::static synhull_build)
set(synhull_FORTRAN_SOURCE "${PROJECT_SOURCE_DIR}/bindings/fortran/synhull.F90" CACHE INTERNAL "")
