if(NOT LASAL_BUILD_TOOLS)
  return()
endif()

set(targets arguments client frames links peer projects repeater settings shell tool)
list(TRANSFORM targets APPEND _target.cpp OUTPUT_VARIABLE sources)

add_library(lasal_fuzz_targets OBJECT target.cpp ${sources})
target_include_directories(lasal_fuzz_targets PUBLIC ..)
target_compile_definitions(lasal_fuzz_targets PUBLIC LASAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lasal_fuzz_targets PUBLIC lasal_client lasal_peer lasal_repeater lasal_tool)
# target.cpp sees every exception that lsl::current_error() is about to turn into a refusal.
target_link_options(lasal_fuzz_targets PUBLIC LINKER:--wrap=_ZN3lsl13current_errorEv)
set_source_files_properties(target.cpp PROPERTIES COMPILE_OPTIONS -Wno-return-type-c-linkage)
# Their "using namespace" clash with the others'.
set_source_files_properties(peer_target.cpp repeater_target.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(fuzz_replay replay.cpp)
target_link_libraries(fuzz_replay PRIVATE lasal_fuzz_targets)
foreach(target IN LISTS targets)
  add_test(NAME fuzz.${target} COMMAND fuzz_replay ${target})
  # The stored files are flushed to the disk after each change, which costs nothing there.
  if(IS_DIRECTORY /dev/shm)
    set_tests_properties(fuzz.${target} PROPERTIES ENVIRONMENT TMPDIR=/dev/shm)
  endif()
endforeach()

# ./sdk fuzz makes such a build.
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
  add_executable(fuzzer fuzzer.cpp)
  target_link_libraries(fuzzer PRIVATE lasal_fuzz_targets)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

lasal_test(round_trips SOURCES round_trip_test.cpp USES lasal_client lasal_peer lasal_repeater lasal_tool)
