# For repeater_ways.cpp.
target_link_libraries(test_conformance PRIVATE lasal_repeater)

lasal_test(repeater SOURCES files_test.cpp repeater_test.cpp USES lasal_repeater Lasal32::Lasal32 Lasal32::Peer)
if(LASAL_BUILD_TOOLS)
  lasal_pytest(repeater_program test_program.py)
endif()
