target_sources(lasal_drivers PRIVATE bodies.cpp handshake.cpp wire.cpp)
