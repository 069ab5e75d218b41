cmake_minimum_required(VERSION 3.16)
project(consumer C)

find_package(synhull REQUIRED)
foreach(kind shared static)
  add_executable(${kind} ../../install/consumer/hull.c)
  target_link_libraries(${kind} PRIVATE synhull::${kind})
endforeach()
