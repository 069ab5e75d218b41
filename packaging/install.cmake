# Installs what build.cmake has left in LIB. make runs this with `cmake -D... -P`; `cmake --install` includes it.
#
#   PREFIX             where; the environment's DESTDIR is put before it
#   LIBDIR, BINDIR     relative to PREFIX, so that the installed tree can be moved; BINDIR is for the DLL
#   PKG_CONFIG_PREFIX  PREFIX unless given
cmake_policy(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/crate.cmake")

function(fill_in path)
  get_filename_component(name "${path}" NAME)
  file(READ "${SYNHULL_ROOT}/packaging/${name}.in" text)
  string(CONFIGURE "${text}" text @ONLY)
  file(WRITE "$ENV{DESTDIR}${lib}/${path}" "${text}")
  set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${lib}/${path}" PARENT_SCOPE)
endfunction()

if(IS_ABSOLUTE "${LIBDIR}")
  message(FATAL_ERROR "LIBDIR must be relative to PREFIX")
endif()
get_filename_component(LIB "${LIB}" ABSOLUTE)
if(PREFIX)
  get_filename_component(PREFIX "${PREFIX}" ABSOLUTE)
endif()
file(STRINGS "${LIB}/built.txt" record)
list(POP_FRONT record RUST_TARGET SYSTEM_LIBRARIES)
_synhull_name_files(${RUST_TARGET} ${SYNHULL_VERSION} ${SYNHULL_ABI})
set(lib "${PREFIX}/${LIBDIR}")
set(readable FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)
set(runnable ${readable} OWNER_EXECUTE GROUP_EXECUTE WORLD_EXECUTE)

file(INSTALL "${SYNHULL_ROOT}/include/synhull.h" "${SYNHULL_ROOT}/bindings/cpp/synhull.hpp"
  "${SYNHULL_ROOT}/bindings/cpp/synhull" DESTINATION "${PREFIX}/include" ${readable})
file(INSTALL "${SYNHULL_ROOT}/bindings/fortran/synhull.F90" "${SYNHULL_ROOT}/bindings/fortran/synhull"
  DESTINATION "${PREFIX}/share/synhull" ${readable})
file(INSTALL "${LIB}/${_synhull_static}" "${LIB}/${_synhull_linked}" DESTINATION "${lib}" ${readable})
if(_synhull_system STREQUAL "Windows")
  file(INSTALL "${LIB}/${_synhull_shared}" DESTINATION "${PREFIX}/${BINDIR}" ${runnable})
else()
  file(INSTALL "${LIB}/${_synhull_shared}" "${LIB}/${_synhull_loaded}" DESTINATION "${lib}" ${runnable})
endif()

string(REGEX REPLACE "[^/]+" ".." LIBDIR_TO_PREFIX "${LIBDIR}")
if(NOT DEFINED PKG_CONFIG_PREFIX)
  string(REPLACE " " "\\ " PKG_CONFIG_PREFIX "${PREFIX}")
endif()
# macOS finds a library named @rpath/... only through the program's own list.
if(_synhull_system STREQUAL "Darwin")
  set(RPATH_OPTION " -Wl,-rpath,\${libdir}")
endif()
file(INSTALL "${SYNHULL_ROOT}/packaging/synhull-targets.cmake" DESTINATION "${lib}/cmake/synhull" ${readable})
fill_in(cmake/synhull/synhull-config.cmake)
fill_in(cmake/synhull/synhull-config-version.cmake)
fill_in(pkgconfig/synhull.pc)
