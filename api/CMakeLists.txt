lasal_layer(boundary SOURCES shell/last_error.cpp USES lasal_base)
target_include_directories(lasal_boundary PUBLIC ${CMAKE_CURRENT_SOURCE_DIR} include)

# A shared library with a C interface and nothing else.
function(lasal_public_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(${name} SHARED ${ARG_SOURCES})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
  target_link_libraries(${name} PRIVATE lasal_boundary ${ARG_USES})
  target_compile_definitions(${name} PRIVATE LASAL_VERSION="${PROJECT_VERSION}")
  set_target_properties(${name} PROPERTIES SOVERSION 1)
  # Its threads are never joined, so it must stay in memory.
  target_link_options(${name} PRIVATE LINKER:-z,nodelete LINKER:--no-undefined)
endfunction()

lasal_sources_in(functions native vendor)
lasal_public_library(Lasal32 SOURCES shell/call.cpp ${functions} USES lasal_client)

lasal_public_library(LasalPeer
  SOURCES peer/definitions.cpp peer/life_cycle.cpp peer/values.cpp ${PROJECT_SOURCE_DIR}/lib/peer/demo/demo_machine.cpp
  USES lasal_peer)

add_library(Lasal32::Lasal32 ALIAS Lasal32)
add_library(Lasal32::Peer ALIAS LasalPeer)
