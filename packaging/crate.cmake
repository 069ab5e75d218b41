# What the crate and the Rust compiler say of themselves.

get_filename_component(SYNHULL_ROOT "${CMAKE_CURRENT_LIST_DIR}/.." ABSOLUTE)
include("${CMAKE_CURRENT_LIST_DIR}/synhull-targets.cmake")

file(STRINGS "${SYNHULL_ROOT}/Cargo.toml" SYNHULL_VERSION REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" SYNHULL_VERSION "${SYNHULL_VERSION}")
file(STRINGS "${SYNHULL_ROOT}/build.rs" SYNHULL_ABI REGEX "^const ABI_VERSION")
string(REGEX REPLACE ".*= ([0-9]+).*" "\\1" SYNHULL_ABI "${SYNHULL_ABI}")

# Runs a command, or stops with what it said. Sets `printed` to both of its streams.
function(_synhull_run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE printed ERROR_VARIABLE printed)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "${ARGV0} failed: ${status}\n${printed}")
  endif()
  set(printed "${printed}" PARENT_SCOPE)
endfunction()

function(_synhull_host_target rustc result)
  _synhull_run("${rustc}" -vV)
  string(REGEX MATCH "host: ([^\r\n]+)" line "${printed}")
  set(${result} "${CMAKE_MATCH_1}" PARENT_SCOPE)
endfunction()

# What a program that links the archive must link too. Stops if Rust cannot build for the target.
function(_synhull_system_libraries rustc target scratch result)
  file(WRITE "${scratch}/empty.rs" "")
  execute_process(COMMAND "${rustc}" --target ${target} --crate-type staticlib --print native-static-libs
    "${scratch}/empty.rs" -o "${scratch}/empty.a" RESULT_VARIABLE status ERROR_VARIABLE printed)
  file(REMOVE "${scratch}/empty.rs" "${scratch}/empty.a")
  if(NOT status EQUAL 0 OR NOT printed MATCHES "native-static-libs: ([^\r\n]*)")
    message(FATAL_ERROR "Rust cannot build synhull for ${target}. Try: rustup target add ${target}\n${printed}")
  endif()
  # The host chooses its C runtime, and on Linux its unwinder, which a fully static link takes from elsewhere.
  string(REGEX REPLACE " */defaultlib:[a-z]+" "" libraries "${CMAKE_MATCH_1}")
  if(target MATCHES "-linux-")
    set(libraries "-lm -lpthread -ldl")
  endif()
  set(${result} "${libraries}" PARENT_SCOPE)
endfunction()
