# Instruments all targets for the sanitizers that LASAL_SANITIZED names.
if(NOT LASAL_SANITIZED)
  return()
elseif(NOT CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  message(FATAL_ERROR "LASAL_SANITIZED needs clang; use the preset 'address' or 'thread'")
elseif(LASAL_SANITIZED STREQUAL "address")
  # The check of function types tells apart equal types that two libraries each keep hidden.
  set(sanitizers -fsanitize=address,undefined -fno-sanitize=function -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  # The runtime is a shared library, so that Python can load it too.
  execute_process(
    COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libclang_rt.asan-${CMAKE_SYSTEM_PROCESSOR}.so
    OUTPUT_VARIABLE LASAL_SANITIZER_RUNTIME OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
  cmake_path(GET LASAL_SANITIZER_RUNTIME PARENT_PATH runtime_folder)
  list(APPEND CMAKE_INSTALL_RPATH ${runtime_folder})
  add_link_options(-shared-libsan)
elseif(LASAL_SANITIZED STREQUAL "thread")
  set(sanitizers -fsanitize=thread)
else()
  message(FATAL_ERROR "LASAL_SANITIZED is 'address' or 'thread', not '${LASAL_SANITIZED}'")
endif()

add_compile_definitions(LASAL_SANITIZED)
add_compile_options(${sanitizers} -gline-tables-only)
add_link_options(${sanitizers} -fuse-ld=lld)
