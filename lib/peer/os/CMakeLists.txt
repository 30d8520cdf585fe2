lasal_layer(peer_os
  SOURCES attribute_store.cpp drive_path.cpp drives.cpp drives_upload.cpp drives_volume.cpp event_log.cpp
          host_files.cpp
  USES lasal_protocol)
