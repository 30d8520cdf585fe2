target_sources(lasal_client PRIVATE access.cpp drive.cpp listing.cpp)
