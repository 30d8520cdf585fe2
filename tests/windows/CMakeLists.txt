if(NOT WIN32)
  return()
endif()

lasal_test(windows SOURCES windows_test.cpp USES Lasal32::Lasal32 Lasal32::Peer lasal_base version)
target_compile_definitions(test_windows PRIVATE LASAL_VERSION="${PROJECT_VERSION}")

# It takes the headers, and must not link to the library.
add_executable(load_library load_library.c)
target_include_directories(load_library PRIVATE ${PROJECT_SOURCE_DIR}/api/include)

if(CMAKE_CROSSCOMPILING)
  set(tests ${PROJECT_SOURCE_DIR}/tests)
  foreach(subject IN ITEMS binaries from_linux)
    add_test(NAME windows.${subject}
      COMMAND /usr/bin/python3 -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/test_${subject}.py)
    set_tests_properties(windows.${subject} PROPERTIES ENVIRONMENT
      "LASAL_WINDOWS_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${tests}/support:${tests}/ftp;PYTHONDONTWRITEBYTECODE=1")
  endforeach()
endif()
