# Builds the libraries as they ship. Both make and CMakeLists.txt run this with `cmake -D... -P`.
#
#   CARGO, RUSTC     the Rust tools
#   BUILD, LIB       cargo's target directory, and where the libraries go
#   RUST_TARGET      the host's unless given
#   RUST_FLAGS       for the crate itself, with | between them
#   LD, OBJCOPY, AR  the target's binutils, used on Linux only
#   FORCE            writes the libraries anew even if cargo had nothing to do
cmake_minimum_required(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/crate.cmake")

function(run_cargo)
  string(REPLACE "|" ";" flags "${RUST_FLAGS}")
  if(_synhull_system STREQUAL "Darwin")
    list(APPEND flags "-Clink-arg=-Wl,-install_name,@rpath/${_synhull_loaded}")
  endif()
  set(ENV{RUSTC} "${RUSTC}")
  # The flags of a make that runs this are not meant for cargo.
  unset(ENV{MAKEFLAGS})
  # With an rlib among its outputs, cargo would skip link-time optimisation.
  execute_process(COMMAND "${CARGO}" rustc --release --locked --lib --crate-type cdylib,staticlib
    --target-dir "${BUILD}" ${ARGN} -- -Cstrip=symbols ${flags}
    WORKING_DIRECTORY "${SYNHULL_ROOT}" RESULT_VARIABLE status)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${CARGO} could not build synhull: ${status}")
  endif()
endfunction()

# One object with only our symbols global, so that it links beside another Rust archive.
function(hide_symbols archive result)
  file(READ "${SYNHULL_ROOT}/include/synhull.h" header)
  string(REGEX MATCHALL "synhull_[a-z0-9_]+[(]" roots "${header}")
  list(TRANSFORM roots REPLACE "(.+)[(]" "--undefined=\\1")
  # A 64-bit linker also serves -m32, but cannot tell so from an archive.
  if(RUST_TARGET MATCHES "^i686-")
    list(APPEND roots -m elf_i386)
  endif()
  set(object "${work}/synhull.o")
  # gold cannot collect sections in a partial link.
  string(REGEX REPLACE "[.]gold$" ".bfd" linker "${LD}")
  _synhull_run("${linker}" -r --gc-sections ${roots} -o "${object}" "${archive}")
  _synhull_run("${OBJCOPY}" --wildcard --keep-global-symbol=synhull_* -R .llvmbc -R .llvmcmd --strip-debug "${object}")
  _synhull_run("${OBJCOPY}" -R .group "${object}")
  _synhull_run("${AR}" rcsD "${result}" "${object}")
endfunction()

# Each file is moved into place whole, so that a failure leaves none that is empty or half written.
function(place source name)
  configure_file("${source}" "${work}/placed" COPYONLY)
  file(RENAME "${work}/placed" "${LIB}/${name}")
endfunction()

function(link name target)
  file(CREATE_LINK "${target}" "${work}/link" SYMBOLIC)
  file(RENAME "${work}/link" "${LIB}/${name}")
endfunction()

get_filename_component(BUILD "${BUILD}" ABSOLUTE)
get_filename_component(LIB "${LIB}" ABSOLUTE)
set(work "${LIB}/synhull.partial")
file(LOCK "${LIB}" DIRECTORY)
file(REMOVE_RECURSE "${work}")

_synhull_host_target("${RUSTC}" host)
if(NOT RUST_TARGET)
  set(RUST_TARGET ${host})
endif()
_synhull_system_libraries("${RUSTC}" ${RUST_TARGET} "${work}" system_libraries)
_synhull_name_files(${RUST_TARGET} ${SYNHULL_VERSION} ${SYNHULL_ABI})

if(RUST_TARGET STREQUAL host AND NOT DEFINED ENV{CARGO_BUILD_TARGET})
  set(built "${BUILD}/release")
  run_cargo()
else()
  set(built "${BUILD}/${RUST_TARGET}/release")
  run_cargo(--target ${RUST_TARGET})
endif()

# What was built, for install.cmake, which must not need Rust.
set(record "${RUST_TARGET}\n${system_libraries}\n")
if(EXISTS "${LIB}/built.txt")
  file(READ "${LIB}/built.txt" last_record)
endif()

if(FORCE OR NOT record STREQUAL last_record OR NOT EXISTS "${LIB}/${_synhull_loaded}"
   OR "${built}/${_synhull_static}" IS_NEWER_THAN "${LIB}/${_synhull_static}")
  if(_synhull_system STREQUAL "Windows")
    place("${built}/${_synhull_shared}" ${_synhull_shared})
    place("${built}/${_synhull_linked}" ${_synhull_linked})
  else()
    place("${built}/${_synhull_linked}" ${_synhull_shared})
    link(${_synhull_loaded} ${_synhull_shared})
    link(${_synhull_linked} ${_synhull_loaded})
  endif()
  file(WRITE "${LIB}/built.txt" "${record}")
  if(_synhull_system STREQUAL "Linux")
    hide_symbols("${built}/${_synhull_static}" "${work}/archive")
    place("${work}/archive" ${_synhull_static})
  else()
    place("${built}/${_synhull_static}" ${_synhull_static})
  endif()
endif()
file(REMOVE_RECURSE "${work}")
