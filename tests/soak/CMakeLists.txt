# The program behind ./sdk soak. It reads /proc.
if(WIN32)
  return()
endif()
add_executable(soak main.cpp)
target_compile_definitions(soak PRIVATE LASAL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(soak PRIVATE Lasal32::Lasal32 Lasal32::Peer lasal_test_cable)
add_test(NAME reliability.soak COMMAND soak 3 --seed 1)
