cmake_minimum_required(VERSION 3.16)
project(consumer C CXX Fortran)

if(SYNHULL_URL)
  include(FetchContent)
  FetchContent_Declare(synhull GIT_REPOSITORY ${SYNHULL_URL} GIT_TAG main)
  FetchContent_MakeAvailable(synhull)
elseif(SYNHULL_CHECKOUT)
  add_subdirectory(${SYNHULL_CHECKOUT} synhull)
else()
  find_package(synhull 0.1 REQUIRED)
  find_package(synhull 999 QUIET)
  if(synhull_FOUND)
    message(FATAL_ERROR "The package claims a version that it does not have")
  endif()
endif()

add_executable(hull hull.c)
target_link_libraries(hull PRIVATE synhull::static)

add_executable(towns example.cpp)
target_compile_features(towns PRIVATE cxx_std_17)
target_link_libraries(towns PRIVATE synhull::shared)

add_executable(survey example.f90 ${synhull_FORTRAN_SOURCE})
target_link_libraries(survey PRIVATE synhull::shared)

install(TARGETS hull towns survey)
