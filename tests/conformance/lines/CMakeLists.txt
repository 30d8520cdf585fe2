# What line_ways.cpp needs. This folder is also built for Windows, which tests/lines is not.
target_compile_definitions(test_conformance PRIVATE LASAL_SAMPLE_DRIVER_FOLDER="$<TARGET_FILE_DIR:lasal-driver-ports>")
add_dependencies(test_conformance lasal-driver-ports)

if(NOT WIN32)
  target_compile_definitions(test_conformance PRIVATE LASAL_TEST_DRIVER_FOLDER="$<TARGET_FILE_DIR:lasal-driver-pair>")
  add_dependencies(test_conformance lasal-driver-pair)
elseif(CMAKE_CROSSCOMPILING)
  add_test(NAME lines.wine
    COMMAND /usr/bin/python3 -m pytest -q -p no:cacheprovider ${PROJECT_SOURCE_DIR}/tests/lines/test_wine.py)
  set_tests_properties(lines.wine PROPERTIES ENVIRONMENT
    "LASAL_WINDOWS_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support;PYTHONDONTWRITEBYTECODE=1")
endif()
