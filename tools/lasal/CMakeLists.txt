# All but main() is a library, which the fuzz targets share.
lasal_sources_in(sources .)
list(FILTER sources EXCLUDE REGEX "/main[.]cpp$")
add_library(lasal_tool STATIC ${sources})
target_link_libraries(lasal_tool PUBLIC lasal_tool_common Lasal32::Lasal32)
lasal_use_precompiled(lasal_tool lasal_common_headers)
# It waits for a controller or for its user, so more optimising would only lengthen the build.
if(NOT MSVC)
  target_compile_options(lasal_tool PRIVATE $<$<CONFIG:Release>:-O1>)
endif()

add_executable(lasal main.cpp)
target_link_libraries(lasal PRIVATE lasal_tool)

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
