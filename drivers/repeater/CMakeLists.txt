target_sources(lasal_drivers PRIVATE handshake.cpp wire.cpp)
