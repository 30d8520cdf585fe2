lasal_test(peer_os SOURCES drives_test.cpp shell_test.cpp USES lasal_peer_os)
