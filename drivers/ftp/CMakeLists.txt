option(LASAL_WITH_FTP "Build the FTP module, if libcurl is found" ON)

target_sources(lasal_drivers PRIVATE session.cpp)

# Only this module links libcurl, so that the library loads where libcurl is missing.
if(LASAL_WITH_FTP)
  find_package(CURL 7.85)
endif()
if(LASAL_WITH_FTP AND CURL_FOUND)
  add_library(LasalFtp MODULE module.cpp)
  target_link_libraries(LasalFtp PRIVATE CURL::libcurl)
  lasal_version_resource(LasalFtp "FTP module of the client library")
  set(folder ${CMAKE_INSTALL_LIBDIR})
  if(WIN32)
    set(folder ${CMAKE_INSTALL_BINDIR})
    set_target_properties(LasalFtp PROPERTIES PREFIX "")
  endif()
  install(TARGETS LasalFtp LIBRARY DESTINATION ${folder} COMPONENT runtime)
endif()
