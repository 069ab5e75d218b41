# Defines synhull::shared and synhull::static. Further arguments, such as GLOBAL, go to add_library.
function(_synhull_import lib_dir soname include_dirs static_libs)
  separate_arguments(static_libs)
  add_library(synhull::shared SHARED IMPORTED ${ARGN})
  set_target_properties(synhull::shared PROPERTIES
    IMPORTED_LOCATION "${lib_dir}/${soname}"
    IMPORTED_SONAME "${soname}"
    INTERFACE_INCLUDE_DIRECTORIES "${include_dirs}")
  add_library(synhull::static STATIC IMPORTED ${ARGN})
  set_target_properties(synhull::static PROPERTIES
    IMPORTED_LOCATION "${lib_dir}/libsynhull.a"
    INTERFACE_LINK_LIBRARIES "${static_libs}"
    INTERFACE_INCLUDE_DIRECTORIES "${include_dirs}")
endfunction()
