include(GNUInstallDirs)
install(FILES lasal.lua DESTINATION ${CMAKE_INSTALL_DATADIR}/lasal/wireshark COMPONENT tools)
