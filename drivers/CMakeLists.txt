lasal_layer(drivers FOLDERS . loop tcp USES lasal_base)
target_include_directories(lasal_drivers PUBLIC ${PROJECT_SOURCE_DIR} PRIVATE ${PROJECT_SOURCE_DIR}/api/include)
if(WIN32)
  # Sockets are handed from Asio to blocking code and back, which a completion port does not allow.
  target_compile_definitions(lasal_drivers PRIVATE BOOST_ASIO_DISABLE_IOCP)
  target_link_libraries(lasal_drivers PUBLIC ws2_32 mswsock iphlpapi)
endif()
lasal_add_parts()
