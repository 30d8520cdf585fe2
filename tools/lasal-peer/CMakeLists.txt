add_executable(lasal-peer line_options.cpp main.cpp)
target_link_libraries(lasal-peer PRIVATE lasal_tool_common Lasal32::Peer)
target_compile_definitions(lasal-peer PRIVATE LASAL_VERSION="${PROJECT_VERSION}")
