if(WIN32)
  return()
endif()
add_library(lasal_test_cable STATIC cable.cpp)
target_include_directories(lasal_test_cable PUBLIC ..)

lasal_test(reliability
  SOURCES cuts_test.cpp field_reports_test.cpp recovery_test.cpp threads_test.cpp
  USES Lasal32::Lasal32 Lasal32::Peer lasal_repeater lasal_test_cable lasal_test_identity)

# It takes the headers, and must not link to the library.
add_executable(reliability_host host.c)
set_target_properties(reliability_host PROPERTIES C_STANDARD 11)
target_compile_definitions(reliability_host PRIVATE _POSIX_C_SOURCE=200809L)
target_include_directories(reliability_host PRIVATE ${PROJECT_SOURCE_DIR}/api/include)
target_link_libraries(reliability_host PRIVATE ${CMAKE_DL_LIBS})
lasal_pytest(reliability.processes test_processes.py)
