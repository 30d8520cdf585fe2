# What lets find_package() and pkg-config find the installed libraries, wherever they are moved.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Lasal32)
install(EXPORT Lasal32 FILE Lasal32Config.cmake NAMESPACE Lasal32:: DESTINATION ${package_folder} COMPONENT development)
# Every later release serves the programs of an earlier one.
write_basic_package_version_file(Lasal32ConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/Lasal32ConfigVersion.cmake DESTINATION ${package_folder} COMPONENT development)

function(lasal_pkg_config name library)
  file(RELATIVE_PATH headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/library.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig COMPONENT development)
endfunction()
lasal_pkg_config(lasal32 Lasal32)
lasal_pkg_config(lasal32-peer LasalPeer)
