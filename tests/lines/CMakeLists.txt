lasal_test(link SOURCES can_test.cpp link_test.cpp USES lasal_drivers)

lasal_test(lines SOURCES driver_test.cpp lines_test.cpp USES Lasal32::Lasal32 Lasal32::Peer)
target_compile_definitions(test_lines PRIVATE LASAL_SAMPLE_DRIVER_FOLDER="$<TARGET_FILE_DIR:lasal-driver-ports>")
add_dependencies(test_lines lasal-driver-ports)

add_library(lasal-driver-pair MODULE pair_driver.cpp)
target_include_directories(lasal-driver-pair PRIVATE ${PROJECT_SOURCE_DIR}/api/include)
target_link_libraries(lasal-driver-pair PRIVATE lasal_drivers)
set_target_properties(lasal-driver-pair PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

lasal_pytest(lines.independent_can test_independent_can.py)
if(TARGET lasal-driver-usbcan)
  lasal_pytest(lines.usbcan test_usbcan.py)
endif()
