lasal_sources_in(sources .)
lasal_test(conformance SOURCES ${sources} USES Lasal32::Lasal32 Lasal32::Peer)
lasal_add_parts()
