add_library(lasal_peer_os INTERFACE)
