add_executable(lasal-repeater main.cpp password.cpp)
target_link_libraries(lasal-repeater PRIVATE lasal_tool_common lasal_repeater)
target_compile_definitions(lasal-repeater PRIVATE LASAL_VERSION="${PROJECT_VERSION}")
lasal_version_resource(lasal-repeater "Repeater and agent for LASAL controllers")
install(TARGETS lasal-repeater COMPONENT tools)

if(NOT WIN32)
  install(FILES lasal-repeater.service lasal-repeater-agent@.service DESTINATION lib/systemd/system COMPONENT tools)
endif()
