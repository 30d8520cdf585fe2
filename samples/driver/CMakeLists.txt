# A driver module needs the SDK's headers, and none of its libraries.
add_library(lasal-driver-ports MODULE ports.c)
set_target_properties(lasal-driver-ports PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(lasal-driver-ports PRIVATE $<TARGET_PROPERTY:Lasal32::Lasal32,INTERFACE_INCLUDE_DIRECTORIES>)
if(WIN32)
  target_link_libraries(lasal-driver-ports PRIVATE ws2_32)
endif()
