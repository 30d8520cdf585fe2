cmake_minimum_required(VERSION 3.25)
project(Lasal32 VERSION 0.1.0 DESCRIPTION "An open SDK for SIGMATEK LASAL controllers" LANGUAGES C CXX)

option(LASAL_BUILD_TOOLS "Build lasal and lasal-peer" ON)
option(LASAL_BUILD_TESTS "Build the tests, samples and benchmarks" OFF)
option(LASAL_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Settings.cmake)

find_package(Threads REQUIRED)
find_package(Boost 1.81 REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)

add_subdirectory(lib)
add_subdirectory(drivers)
add_subdirectory(api)

if(LASAL_BUILD_TOOLS)
  add_subdirectory(tools)
endif()

if(EXISTS ${PROJECT_SOURCE_DIR}/bindings/CMakeLists.txt)
  add_subdirectory(bindings)
endif()

if(LASAL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(samples)
  add_subdirectory(tests)
endif()
