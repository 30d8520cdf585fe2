include(${PROJECT_SOURCE_DIR}/cmake/PublicLibrary.cmake)

lasal_layer(boundary SOURCES shell/last_error.cpp USES lasal_base)
target_include_directories(lasal_boundary PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} include)

lasal_sources_in(functions native vendor)
lasal_public_library(Lasal32 ALIAS Lasal32 EXPORTS lasal32 DESCRIPTION "Client library for LASAL controllers"
  SOURCES shell/call.cpp ${functions}
  USES lasal_client)

lasal_sources_in(functions peer)
lasal_public_library(LasalPeer ALIAS Peer EXPORTS peer DESCRIPTION "Runtime that stands in for a LASAL controller"
  SOURCES ${functions} ${PROJECT_SOURCE_DIR}/lib/peer/demo/demo_machine.cpp
  USES lasal_peer)

install(DIRECTORY include/ TYPE INCLUDE COMPONENT development)

# Programs that were written on Windows load the library under this name.
if(NOT WIN32)
  set(lower_case $<TARGET_FILE_DIR:Lasal32>/liblasal32.so)
  add_custom_command(TARGET Lasal32 POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_SONAME_FILE_NAME:Lasal32> ${lower_case})
  install(FILES ${lower_case} TYPE LIB COMPONENT runtime)
endif()
