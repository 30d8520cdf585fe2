find_package(CLI11 REQUIRED)

add_library(lasal_tool_common STATIC common/stop_signal.cpp)
target_include_directories(lasal_tool_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(lasal_tool_common PUBLIC CLI11::CLI11 fmt::fmt Boost::headers Threads::Threads)

lasal_add_parts()
