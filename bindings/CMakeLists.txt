# The native glue of the Python and C# packages. Without SWIG there is none, and nothing else depends on it.
find_package(SWIG 4.0 QUIET)
if(NOT SWIG_FOUND OR NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

# SWIG follows no #include, so the vendor headers that the interface does not name are listed for it.
set(include_folder ${PROJECT_SOURCE_DIR}/api/include)
file(GLOB public_headers CONFIGURE_DEPENDS ${include_folder}/*/*.h)
file(GLOB interface_files CONFIGURE_DEPENDS swig/*.i)
file(GLOB vendor_headers RELATIVE ${include_folder} ${include_folder}/Lasal32/*.h)
file(READ swig/lasal.i interface)
set(other_headers "")
foreach(header IN LISTS vendor_headers)
  if(NOT interface MATCHES "${header}")
    string(APPEND other_headers "%include \"${header}\"\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT other_headers.i CONTENT "${other_headers}")

# A module of glue, generated with these options, that finds the libraries beside itself once it is installed.
function(lasal_glue name component)
  cmake_parse_arguments(ARG "" "" "OPTIONS;BYPRODUCTS" ${ARGN})
  add_custom_command(OUTPUT ${name}.cpp ${ARG_BYPRODUCTS}
    COMMAND ${SWIG_EXECUTABLE} -c++ ${ARG_OPTIONS} -I${include_folder} -I${CMAKE_CURRENT_BINARY_DIR}
            -o ${name}.cpp ${CMAKE_CURRENT_SOURCE_DIR}/swig/lasal.i
    DEPENDS ${interface_files} ${public_headers} VERBATIM)
  add_library(${name} MODULE EXCLUDE_FROM_ALL ${name}.cpp)
  target_link_libraries(${name} PRIVATE Lasal32::Lasal32)
  if(NOT MSVC)
    set_source_files_properties(${name}.cpp PROPERTIES COMPILE_OPTIONS "-O1;-w")
  endif()
  if(NOT WIN32)
    # Unlike a RUNPATH, an RPATH also serves the libraries that libLasal32 needs in turn.
    target_link_options(${name} PRIVATE LINKER:--disable-new-dtags)
    set_target_properties(${name} PROPERTIES INSTALL_RPATH $ORIGIN)
  endif()
  install(TARGETS ${name} LIBRARY DESTINATION lib COMPONENT ${component} EXCLUDE_FROM_ALL)
endfunction()

lasal_glue(LasalNet csharp BYPRODUCTS Lasal32.cs
  OPTIONS -csharp -namespace Lasal.Vendor -dllimport LasalNet -outfile Lasal32.cs
          -DSWIG_CSHARP_NO_EXCEPTION_HELPER -DSWIG_CSHARP_NO_STRING_HELPER -DSWIG_CSHARP_NO_IMCLASS_STATIC_CONSTRUCTOR)
if(WIN32)
  set_target_properties(LasalNet PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} EXCLUDE_FROM_ALL OFF)
  if(MINGW)
    target_link_options(LasalNet PRIVATE -static LINKER:--kill-at)
  endif()
  return()
endif()
# The package loads it by its path, and the runtime then asks for it by this name.
target_link_options(LasalNet PRIVATE LINKER:-soname,libLasalNet.so)

if(NOT CMAKE_CROSSCOMPILING)
  if(NOT DEFINED Python3_EXECUTABLE AND EXISTS /usr/bin/python3)
    set(Python3_EXECUTABLE /usr/bin/python3)
  endif()
  find_package(Python3 3.11 QUIET COMPONENTS Interpreter Development.Module)
endif()
if(Python3_FOUND)
  lasal_glue(lasal_python python OPTIONS -python -builtin -doxygen -interface _native -w560)
  target_sources(lasal_python PRIVATE python/glue/callbacks.cpp python/glue/interpreter.cpp python/glue/values.cpp)
  target_include_directories(lasal_python PRIVATE python)
  target_link_libraries(lasal_python PRIVATE Python3::Module Lasal32::Peer)
  set_target_properties(lasal_python PROPERTIES PREFIX "" OUTPUT_NAME _native SUFFIX .${Python3_SOABI}.so)
endif()
