add_executable(lasal commands.cpp main.cpp output.cpp)
target_link_libraries(lasal PRIVATE lasal_tool_common Lasal32::Lasal32)
