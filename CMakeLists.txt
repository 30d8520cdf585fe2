cmake_minimum_required(VERSION 3.25)
project(Lasal32 VERSION 0.1.0 DESCRIPTION "An open SDK for SIGMATEK LASAL controllers" LANGUAGES C CXX)

string(COMPARE NOTEQUAL ${CMAKE_SOURCE_DIR} ${PROJECT_SOURCE_DIR} is_part_of_another)
option(LASAL_BUILD_TOOLS "Build the programs" ${PROJECT_IS_TOP_LEVEL})
option(LASAL_BUILD_TESTS "Build the tests, samples and benchmarks" OFF)
option(LASAL_WERROR "Treat compiler warnings as errors" OFF)
option(LASAL_SELF_CONTAINED "Link Debian's {fmt} and pugixml statically" OFF)
option(LASAL_PRECOMPILE "Use precompiled headers with GCC" ${is_part_of_another})

include(cmake/Settings.cmake)
include(cmake/Precompiled.cmake)
include(cmake/Dependencies.cmake)
lasal_precompile(lasal_common_headers HEADERS fmt/format.h USES fmt::fmt Threads::Threads Boost::headers)

add_subdirectory(lib)
add_subdirectory(drivers)
add_subdirectory(api)
include(cmake/Package.cmake)

if(LASAL_BUILD_TOOLS)
  add_subdirectory(tools)
endif()

if(PROJECT_IS_TOP_LEVEL AND EXISTS ${PROJECT_SOURCE_DIR}/bindings/CMakeLists.txt)
  add_subdirectory(bindings)
endif()

if(LASAL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(samples)
  add_subdirectory(tests)
endif()
