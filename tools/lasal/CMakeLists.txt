# What reads the user's files and the controller's logs is a library, which the fuzz targets share.
set(readers cpu_states event_log json local_files log_catalogue manifest output recipe remote_files sheet_numbers text)
list(TRANSFORM readers REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/\\0.cpp")
add_library(lasal_tool_readers STATIC ${readers})
target_link_libraries(lasal_tool_readers PUBLIC lasal_tool_common Lasal32::Lasal32)
lasal_use_precompiled(lasal_tool_readers lasal_common_headers)

lasal_sources_in(sources .)
list(REMOVE_ITEM sources ${readers})
add_executable(lasal ${sources})
target_link_libraries(lasal PRIVATE lasal_tool_readers)
# It waits for a controller or for its user, so more optimising would only lengthen the build.
if(NOT MSVC)
  target_compile_options(lasal_tool_readers PRIVATE $<$<CONFIG:Release>:-O1>)
  target_compile_options(lasal PRIVATE $<$<CONFIG:Release>:-O1>)
endif()

include(GNUInstallDirs)

# The program writes its own manual page and completions, so they cannot fall behind it.
if(UNIX AND (NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR))
  add_custom_command(OUTPUT lasal.1 lasal.bash _lasal DEPENDS lasal
    COMMAND lasal manual > lasal.1
    COMMAND lasal completion bash > lasal.bash
    COMMAND lasal completion zsh > _lasal)
  add_custom_target(lasal_manual ALL DEPENDS lasal.1 lasal.bash _lasal)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lasal.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT tools)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/lasal.bash RENAME lasal
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT tools)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/_lasal
    DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions COMPONENT tools)
endif()
