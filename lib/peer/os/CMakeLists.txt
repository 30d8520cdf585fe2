lasal_layer(peer_os
  SOURCES attribute_store.cpp command_line.cpp commands_absent.cpp commands_batch.cpp commands_files.cpp
          commands_listing.cpp commands_machine.cpp commands_settings.cpp drives.cpp
          drives_upload.cpp drives_volume.cpp event_log.cpp host_files.cpp interpreter.cpp shell.cpp
  USES lasal_protocol)
