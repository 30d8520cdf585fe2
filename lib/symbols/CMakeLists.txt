# Filled with the readers of projects.
add_library(lasal_symbols INTERFACE)
