find_package(CLI11 REQUIRED)

add_library(lasal_tool_common STATIC common/console.cpp common/secret_input.cpp common/stop_signal.cpp common/terminal.cpp)
target_include_directories(lasal_tool_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(lasal_tool_common PUBLIC CLI11::CLI11 fmt::fmt Boost::headers Threads::Threads)

lasal_add_parts()

foreach(target lasal lasal-peer lasal-repeater lasal_tool_common)
  lasal_use_precompiled(${target} lasal_common_headers)
endforeach()

install(TARGETS lasal lasal-peer COMPONENT tools)
lasal_version_resource(lasal "Diagnosis tool for LASAL controllers")
lasal_version_resource(lasal-peer "Stand-in for a LASAL controller")
