# Compiler settings and output folders that every target shares.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_C_STANDARD 99)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
# A project that includes this one may want the DLLs beside its programs.
if(PROJECT_IS_TOP_LEVEL OR NOT CMAKE_RUNTIME_OUTPUT_DIRECTORY)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
if(WIN32)
  # Modules lie beside the library.
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endif()

# Programs and modules find the libraries wherever the whole is installed.
include(GNUInstallDirs)
file(RELATIVE_PATH lib_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set(CMAKE_INSTALL_RPATH $ORIGIN $ORIGIN/../lib $ORIGIN/${lib_from_bin})
# Otherwise CMake pads the path with empty entries, which make the loader search the current folder.
set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME tools)

if(MSVC)
  add_compile_options(/W4 /utf-8 $<$<BOOL:${LASAL_WERROR}>:/WX>)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${LASAL_WERROR}>:-Werror>)
  # GCC 12 reports overflows that do not exist inside inlined std::vector and std::string code.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
    # In a unity build it takes the sources for headers.
    add_compile_options($<$<AND:$<BOOL:${CMAKE_UNITY_BUILD}>,$<COMPILE_LANGUAGE:CXX>>:-Wno-subobject-linkage>)
  endif()
endif()

if(MINGW)
  # Unoptimised templates overflow the 32,767 sections of a plain object file.
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
  # From -O2 on, GCC 12 for Windows relies on which registers its own copy of an inline function leaves alone. If
  # the linker takes another file's copy, values are garbled.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-fno-ipa-ra>)
endif()

if(WIN32)
  add_compile_definitions(_WIN32_WINNT=0x0601 WIN32_LEAN_AND_MEAN NOMINMAX)
  # The drivers need it, and all files of a program must agree on it.
  add_compile_definitions(BOOST_ASIO_DISABLE_IOCP)
else()
  add_compile_definitions(_FILE_OFFSET_BITS=64)
endif()

# The .cpp files directly in these folders.
function(lasal_sources_in result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  list(TRANSFORM sources REPLACE "/\\./" "/")
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Adds each folder in this one that has a CMakeLists.txt.
macro(lasal_add_parts)
  file(GLOB parts CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(part IN LISTS parts)
    cmake_path(GET part PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endmacro()

# One layer of the SDK: a static library whose headers are included as "layer/file.hpp".
function(lasal_layer name)
  cmake_parse_arguments(ARG "" "" "SOURCES;FOLDERS;USES" ${ARGN})
  if(ARG_FOLDERS)
    list(TRANSFORM ARG_FOLDERS PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
    lasal_sources_in(found ${ARG_FOLDERS})
  endif()
  add_library(lasal_${name} STATIC ${ARG_SOURCES} ${found})
  target_link_libraries(lasal_${name} PUBLIC ${ARG_USES})
  lasal_use_precompiled(lasal_${name} lasal_common_headers)
endfunction()

# Gives a DLL or a program for Windows its version resource.
function(lasal_version_resource target description)
  if(NOT WIN32)
    return()
  endif()
  get_target_property(type ${target} TYPE)
  if(type STREQUAL "EXECUTABLE")
    set(file_name ${target}.exe)
    set(file_type VFT_APP)
  else()
    set(file_name ${target}.dll)
    set(file_type VFT_DLL)
  endif()
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/version.rc.in ${target}.rc @ONLY)
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.rc)
endfunction()
