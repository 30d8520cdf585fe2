lasal_layer(client
  SOURCES command_link.cpp connection.cpp control.cpp direct_connection.cpp drives.cpp environment.cpp link.cpp
          memory.cpp names.cpp online_link.cpp plc.cpp refresh_channel.cpp refresh_list.cpp refresh_session.cpp
          target.cpp transfer.cpp turns.cpp variables.cpp watcher.cpp
  USES lasal_protocol lasal_symbols lasal_drivers)
