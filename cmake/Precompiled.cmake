# Precompiled headers, for builds that start from nothing.

# Compiles the HEADERS once, with the options of the current folder and of the libraries that it USES.
function(lasal_precompile name)
  cmake_parse_arguments(ARG "" "" "HEADERS;USES" ${ARGN})
  if(NOT LASAL_PRECOMPILE OR NOT (CMAKE_CXX_COMPILER_ID STREQUAL "GNU" OR LASAL_SANITIZED))
    return()
  endif()
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE ${ARG_USES})
  list(APPEND ARG_HEADERS algorithm atomic chrono condition_variable deque filesystem functional map memory mutex
       optional set span string thread unordered_map variant vector)
  list(TRANSFORM ARG_HEADERS REPLACE ".+" "<\\0>")
  target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
endfunction()

# Where the target's options differ from those of `name`, GCC reads the headers as usual, and clang refuses.
function(lasal_use_precompiled target name)
  if(NOT TARGET ${name})
    return()
  endif()
  target_precompile_headers(${target} REUSE_FROM ${name})
  if(NOT WIN32)
    # A program would have -fPIE.
    target_compile_options(${target} PRIVATE -fPIC)
  endif()
endfunction()
set(CMAKE_PCH_WARN_INVALID OFF)
