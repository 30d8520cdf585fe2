# What a controller needs in order to dial out.
lasal_layer(dialer SOURCES config.cpp dialer.cpp text_lines.cpp USES lasal_drivers lasal_tls)

lasal_layer(repeater SOURCES agent.cpp attempts.cpp controller_list.cpp line.cpp server.cpp USES lasal_dialer)
if(WIN32)
  # Asio must be configured as in the drivers, with which it shares a program.
  target_compile_definitions(lasal_repeater PRIVATE BOOST_ASIO_DISABLE_IOCP)
endif()
