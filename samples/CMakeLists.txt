add_executable(sample_main_job c/main_job.c)
target_link_libraries(sample_main_job PRIVATE Lasal32::Lasal32)

add_executable(sample_by_name cpp/by_name.cpp)
target_link_libraries(sample_by_name PRIVATE Lasal32::Lasal32)

add_library(sample_module MODULE module/tank.c)
target_link_libraries(sample_module PRIVATE Lasal32::Peer)

lasal_add_parts()
