add_subdirectory(os)
lasal_layer(peer
  SOURCES agenda.cpp faults.cpp journal.cpp peer.cpp settings.cpp
          app/application.cpp app/interpreter.cpp app/projects.cpp app/retentive_store.cpp app/runtime.cpp
          app/system_variables.cpp
          net/cell_lists.cpp net/comlink_service.cpp net/direct_service.cpp net/extension_service.cpp
          net/file_handles.cpp net/online_service.cpp net/sessions.cpp
  USES lasal_peer_os lasal_protocol lasal_symbols lasal_drivers)
