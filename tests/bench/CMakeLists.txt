# Each NAME_bench.cpp here is the program bench_NAME. They start POSIX processes, and only ./sdk bench builds them.
if(WIN32)
  return()
endif()
find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(modbus REQUIRED IMPORTED_TARGET libmodbus)

add_library(lasal_bench_cells MODULE EXCLUDE_FROM_ALL cells.c)
target_compile_options(lasal_bench_cells PRIVATE -O2)
target_link_libraries(lasal_bench_cells PRIVATE Lasal32::Peer)

add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  string(REGEX REPLACE "(.*)_bench" "bench_\\1" name ${name})
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  # GCC takes the free() in a replaced operator delete for a mismatch.
  target_compile_options(${name} PRIVATE -O2 $<$<CXX_COMPILER_ID:GNU>:-Wno-mismatched-new-delete>)
  target_compile_definitions(${name} PRIVATE
    LASAL_PEER_PROGRAM="$<TARGET_FILE:lasal-peer>"
    LASAL_REPEATER_PROGRAM="$<TARGET_FILE:lasal-repeater>"
    LASAL_BENCH_CELLS="$<TARGET_FILE:lasal_bench_cells>")
  target_link_libraries(${name} PRIVATE lasal_test_support benchmark::benchmark Lasal32::Lasal32 Lasal32::Peer)
  add_dependencies(${name} lasal-peer lasal-repeater lasal_bench_cells)
  add_dependencies(benchmarks ${name})
endforeach()
target_link_libraries(bench_read PRIVATE PkgConfig::modbus ${CMAKE_DL_LIBS})
