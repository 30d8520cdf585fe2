lasal_sources_in(sources .)
target_sources(lasal_drivers PRIVATE ${sources})
