# The tests here need installed packages, so ./sdk bindings runs them, not CTest.
if(NOT WIN32)
  add_executable(read_loop EXCLUDE_FROM_ALL read_loop.c)
  target_compile_options(read_loop PRIVATE -O2)
  target_link_libraries(read_loop PRIVATE Lasal32::Lasal32)
endif()
