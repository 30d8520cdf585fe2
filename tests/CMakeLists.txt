find_package(GTest REQUIRED)
include(GoogleTest)

# Optimising the tests would double the time that they take to build.
if(NOT MSVC)
  add_compile_options(-O0)
endif()

add_library(lasal_test_support INTERFACE)
target_include_directories(lasal_test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(lasal_test_support INTERFACE LASAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(lasal_test_support INTERFACE GTest::gmock GTest::gtest)

lasal_precompile(lasal_test_headers HEADERS gmock/gmock.h fstream random USES lasal_test_support)

# A test program; each of its cases becomes a CTest test. Under Wine, where a start is slow, the program is one test.
function(lasal_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(test_${name} ${ARG_SOURCES})
  target_link_libraries(test_${name} PRIVATE lasal_test_support GTest::gtest_main ${ARG_USES})
  lasal_use_precompiled(test_${name} lasal_test_headers)
  if(tests_left_out)
    return()
  elseif(CMAKE_CROSSCOMPILING)
    add_test(NAME ${name} COMMAND test_${name} --gtest_brief=1)
  else()
    gtest_discover_tests(test_${name} TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
  endif()
endfunction()

# What a test in Python needs under AddressSanitizer follows from what it uses.
function(lasal_sanitize_pytest name path)
  file(GLOB files ${path}/*.py)
  if(NOT IS_DIRECTORY ${path})
    set(files ${path})
  endif()
  foreach(file IN LISTS files)
    file(READ ${file} text)
    string(APPEND code "${text}")
  endforeach()
  if(code MATCHES "CDLL|ftp_rig")
    # The runtime intercepts functions of the other two, which it looks for when it starts.
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT PYTEST_PLUGINS=sanitized LSAN_OPTIONS=detect_leaks=0
      "LD_PRELOAD=${LASAL_SANITIZER_RUNTIME} libstdc++.so.6 libcrypt.so.1")
  endif()
  if(code MATCHES "import CanUsb")
    # For a log file the runtime calls mkdir() at its start, when umockdev's is not ready.
    set_property(TEST ${name} APPEND PROPERTY ENVIRONMENT_MODIFICATION
      "ASAN_OPTIONS=string_append: log_path=stderr" "UBSAN_OPTIONS=string_append: log_path=stderr")
  endif()
endfunction()

# A file or folder of tests for pytest. They find the build through LASAL_BUILD, and tests/support on their path.
function(lasal_pytest name path)
  if(CMAKE_CROSSCOMPILING OR LASAL_SANITIZED STREQUAL "thread")
    return()
  endif()
  add_test(NAME ${name} COMMAND /usr/bin/python3 -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/${path})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "LASAL_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;PYTHONDONTWRITEBYTECODE=1")
  if(LASAL_SANITIZED)
    lasal_sanitize_pytest(${name} ${CMAKE_CURRENT_SOURCE_DIR}/${path})
  endif()
endfunction()

if(WIN32)
  # The tests of the layers are the same on every system, so Windows has those of the C interfaces only.
  set(folders api conformance samples windows)
  set(lenders repeater security)
elseif(LASAL_SANITIZED STREQUAL "thread")
  # The tests in which threads meet.
  set(folders api conformance reliability repeater soak)
  set(lenders lines security)
else()
  lasal_add_parts()
  return()
endif()

foreach(folder IN LISTS folders)
  add_subdirectory(${folder})
endforeach()
# These only lend the conformance suite what its ways need.
set(tests_left_out ON)
foreach(folder IN LISTS lenders)
  add_subdirectory(${folder} EXCLUDE_FROM_ALL)
endforeach()
