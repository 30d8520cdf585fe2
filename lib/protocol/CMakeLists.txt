lasal_layer(protocol SOURCES calendar.cpp cpu_state.cpp files.cpp USES lasal_base)
