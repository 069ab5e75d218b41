# Builds and installs the library by calling cargo. Under FetchContent or add_subdirectory, it also offers the
# targets that the installed package does.
cmake_minimum_required(VERSION 3.16)
project(synhull LANGUAGES NONE)

set(SYNHULL_BUILD_DIR "${PROJECT_BINARY_DIR}/target" CACHE PATH "Where cargo builds synhull")
set(SYNHULL_RUST_TARGET "" CACHE STRING "The Rust target, if not the one that matches the compiler")
option(SYNHULL_INSTALL "Install synhull with the project" ON)

set(language C)
if(CMAKE_CXX_COMPILER_LOADED AND NOT CMAKE_C_COMPILER_LOADED)
  set(language CXX)
endif()
enable_language(${language})

set(rustup_bins "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" "$ENV{USERPROFILE}/.cargo/bin")
if(DEFINED ENV{RUSTC})
  set(SYNHULL_RUSTC "$ENV{RUSTC}" CACHE FILEPATH "")
endif()
find_program(SYNHULL_CARGO cargo PATHS ${rustup_bins} NO_CMAKE_FIND_ROOT_PATH)
find_program(SYNHULL_RUSTC rustc PATHS ${rustup_bins} NO_CMAKE_FIND_ROOT_PATH)
if(NOT SYNHULL_CARGO OR NOT SYNHULL_RUSTC)
  message(FATAL_ERROR "Building synhull needs Rust: put cargo and rustc on the PATH")
endif()

include(packaging/crate.cmake)
include(packaging/rust-target.cmake)
_synhull_host_target("${SYNHULL_RUSTC}" host)
_synhull_choose_target(${language} ${host} target)
_synhull_system_libraries("${SYNHULL_RUSTC}" ${target} "${PROJECT_BINARY_DIR}" system_libraries)
_synhull_name_files(${target} ${SYNHULL_VERSION} ${SYNHULL_ABI})
message(STATUS "synhull ${SYNHULL_VERSION} is built for ${target}")

set(lib "${SYNHULL_BUILD_DIR}/lib")
set(rust_flags "")
if(NOT target STREQUAL host)
  set(lib "${SYNHULL_BUILD_DIR}/${target}/lib")
  _synhull_cross_flags(${language} ${target} rust_flags)
endif()
set(products "${lib}/${_synhull_loaded}" "${lib}/${_synhull_linked}" "${lib}/${_synhull_static}")
add_custom_target(synhull_build ALL
  COMMAND "${CMAKE_COMMAND}" "-DCARGO=${SYNHULL_CARGO}" "-DRUSTC=${SYNHULL_RUSTC}" "-DBUILD=${SYNHULL_BUILD_DIR}"
    "-DLIB=${lib}" "-DRUST_TARGET=${target}" "-DRUST_FLAGS=${rust_flags}"
    "-DLD=${CMAKE_LINKER}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}"
    -P "${PROJECT_SOURCE_DIR}/packaging/build.cmake"
  BYPRODUCTS ${products} USES_TERMINAL VERBATIM)

_synhull_import("${lib}" "${lib}" "${PROJECT_SOURCE_DIR}/include;${PROJECT_SOURCE_DIR}/bindings/cpp"
  "${system_libraries}" GLOBAL)
add_dependencies(synhull::shared synhull_build)
add_dependencies(synhull::static synhull_build)
set(synhull_FORTRAN_SOURCE "${PROJECT_SOURCE_DIR}/bindings/fortran/synhull.F90" CACHE INTERNAL "")

if(NOT SYNHULL_INSTALL)
  return()
endif()

# Not GNUInstallDirs, whose cached choices would change where the project around this one installs its own files.
foreach(kind lib bin)
  string(TOUPPER "CMAKE_INSTALL_${kind}DIR" setting)
  set(${kind}dir ${kind})
  if(IS_ABSOLUTE "${${setting}}")
    file(RELATIVE_PATH ${kind}dir "${CMAKE_INSTALL_PREFIX}" "${${setting}}")
  elseif(${setting})
    set(${kind}dir "${${setting}}")
  endif()
endforeach()
install(CODE "
  function(_synhull_install LIB LIBDIR BINDIR)
    set(PREFIX \"\${CMAKE_INSTALL_PREFIX}\")
    include([[${PROJECT_SOURCE_DIR}/packaging/install.cmake]])
    set(CMAKE_INSTALL_MANIFEST_FILES \${CMAKE_INSTALL_MANIFEST_FILES} PARENT_SCOPE)
  endfunction()
  _synhull_install([[${lib}]] [[${libdir}]] [[${bindir}]])")

# An installed program finds the library that was installed with it. On Windows they share a directory.
if(NOT WIN32 AND NOT CMAKE_SKIP_RPATH AND NOT CMAKE_SKIP_INSTALL_RPATH)
  file(RELATIVE_PATH bin_to_lib "/${bindir}" "/${libdir}")
  if(APPLE)
    # The dot keeps it apart from the same path of the project's own, for macOS refuses one twice.
    set(rpath_option "LINKER:-rpath,@loader_path/${bin_to_lib}/.")
  else()
    # In a file, because CMake's generators each quote a dollar sign differently.
    file(WRITE "${PROJECT_BINARY_DIR}/rpath.txt" "-Wl,-rpath,$ORIGIN/${bin_to_lib}")
    set(rpath_option "@${PROJECT_BINARY_DIR}/rpath.txt")
  endif()
  set_target_properties(synhull::shared PROPERTIES INTERFACE_LINK_OPTIONS "${rpath_option}")
endif()
