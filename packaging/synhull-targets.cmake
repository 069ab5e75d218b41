# What the libraries are called on each system, and the imported targets that stand for them.

# For a Rust target and the two versions, sets _synhull_system to its CMAKE_SYSTEM_NAME, and these file names:
#   _synhull_static   the archive
#   _synhull_linked   what a linker is given: the shared library, a link to it, or an import library
#   _synhull_loaded   what a linked program asks the loader for
#   _synhull_shared   the shared library itself
macro(_synhull_name_files target version abi)
  set(_synhull_static libsynhull.a)
  if("${target}" MATCHES "-windows-")
    set(_synhull_system Windows)
    set(_synhull_linked libsynhull.dll.a)
    set(_synhull_loaded synhull.dll)
    set(_synhull_shared synhull.dll)
    if("${target}" MATCHES "-msvc$")
      set(_synhull_static synhull.lib)
      set(_synhull_linked synhull.dll.lib)
    endif()
  elseif("${target}" MATCHES "-apple-")
    set(_synhull_system Darwin)
    set(_synhull_linked libsynhull.dylib)
    set(_synhull_loaded libsynhull.${abi}.dylib)
    set(_synhull_shared libsynhull.${version}.dylib)
  else()
    set(_synhull_system Linux)
    set(_synhull_linked libsynhull.so)
    set(_synhull_loaded libsynhull.so.${abi})
    set(_synhull_shared libsynhull.so.${version})
  endif()
endmacro()

# Defines synhull::shared and synhull::static from those names. Further arguments, such as GLOBAL, go to add_library.
function(_synhull_import lib_dir dll_dir include_dirs system_libraries)
  add_library(synhull::shared SHARED IMPORTED ${ARGN})
  set_target_properties(synhull::shared PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${include_dirs}")
  if(_synhull_system MATCHES "Windows")
    set_target_properties(synhull::shared PROPERTIES
      IMPORTED_LOCATION "${dll_dir}/${_synhull_loaded}" IMPORTED_IMPLIB "${lib_dir}/${_synhull_linked}")
    # MSVC can call MinGW's DLL, but cannot link its archive.
    if(MSVC AND NOT _synhull_static MATCHES "lib$")
      if(EXISTS "${lib_dir}/synhull.dll.lib")
        set_target_properties(synhull::shared PROPERTIES IMPORTED_IMPLIB "${lib_dir}/synhull.dll.lib")
      endif()
      return()
    endif()
  else()
    set(soname "${_synhull_loaded}")
    if(_synhull_system MATCHES "Darwin")
      set(soname "@rpath/${soname}")
    endif()
    set_target_properties(synhull::shared PROPERTIES
      IMPORTED_LOCATION "${lib_dir}/${_synhull_loaded}" IMPORTED_SONAME "${soname}")
  endif()

  separate_arguments(system_libraries)
  add_library(synhull::static STATIC IMPORTED ${ARGN})
  set_target_properties(synhull::static PROPERTIES
    IMPORTED_LOCATION "${lib_dir}/${_synhull_static}"
    INTERFACE_LINK_LIBRARIES "${system_libraries}"
    INTERFACE_INCLUDE_DIRECTORIES "${include_dirs}")
endfunction()
