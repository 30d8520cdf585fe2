# Shared libraries with a C interface and nothing else.

# The names in api/exports/LISTS-*.txt, which have one a line, and comments that start with "#".
function(lasal_exported_names result lists)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/api/exports/${lists}-*.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  foreach(file IN LISTS files)
    file(STRINGS ${file} names REGEX "^[A-Za-z_]")
    list(APPEND all ${names})
  endforeach()
  list(TRANSFORM all STRIP)
  list(REMOVE_DUPLICATES all)
  list(SORT all)
  set(${result} ${all} PARENT_SCOPE)
endfunction()

function(lasal_export_from_elf target names)
  set(script ${CMAKE_CURRENT_BINARY_DIR}/${target}.map)
  string(TOUPPER ${target}_1 node)
  list(JOIN names ";\n    " lines)
  file(CONFIGURE OUTPUT ${script} CONTENT "${node} {\n  global:\n    ${lines};\n  local: *;\n};\n")
  set_target_properties(${target} PROPERTIES SOVERSION 1 LINK_DEPENDS ${script})
  # Its threads are never joined, so it must stay in memory.
  target_link_options(${target} PRIVATE LINKER:--version-script=${script} LINKER:-z,nodelete)
  # ThreadSanitizer's functions are in the program.
  if(NOT LASAL_SANITIZED STREQUAL "thread")
    target_link_options(${target} PRIVATE LINKER:--no-undefined)
  endif()
endfunction()

function(lasal_export_from_dll target names)
  set(definition ${PROJECT_BINARY_DIR}/lib/${target}.def)
  list(JOIN names "\n" lines)
  file(CONFIGURE OUTPUT ${definition} CONTENT "LIBRARY ${target}.dll\nEXPORTS\n${lines}\n")
  target_sources(${target} PRIVATE ${definition})
  set_target_properties(${target} PROPERTIES PREFIX "" ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  install(FILES ${definition} TYPE LIB COMPONENT development)
  if(NOT MINGW)
    return()
  endif()

  # Lets the plain name in the definition find the function _Name@N.
  target_link_options(${target} PRIVATE LINKER:--enable-stdcall-fixup)
  find_program(LASAL_LLVM_DLLTOOL NAMES llvm-dlltool llvm-dlltool-14)
  add_custom_command(TARGET ${target} POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DDLLTOOL=${CMAKE_DLLTOOL} -DLLVM_DLLTOOL=${LASAL_LLVM_DLLTOOL}
            -DPOINTER_SIZE=${CMAKE_SIZEOF_VOID_P} -DDEFINITION=${definition} -DDLL=$<TARGET_FILE:${target}>
            -DIMPORT_LIBRARY=$<TARGET_LINKER_FILE:${target}>
            -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/make_import_libraries.cmake)
  install(FILES ${PROJECT_BINARY_DIR}/lib/${target}.lib ${PROJECT_BINARY_DIR}/lib/${target}-stdcall.def
    TYPE LIB COMPONENT development OPTIONAL)
endfunction()

# It exports the functions in api/exports/EXPORTS-*.txt, and is Lasal32::ALIAS to programs.
function(lasal_public_library target)
  cmake_parse_arguments(ARG "" "ALIAS;EXPORTS;DESCRIPTION" "SOURCES;USES" ${ARGN})
  add_library(${target} SHARED ${ARG_SOURCES})
  add_library(Lasal32::${ARG_ALIAS} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${ARG_ALIAS})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>)
  target_link_libraries(${target} PRIVATE lasal_boundary ${ARG_USES})
  target_compile_definitions(${target} PRIVATE LASAL_VERSION="${PROJECT_VERSION}")
  lasal_use_precompiled(${target} lasal_common_headers)
  lasal_version_resource(${target} "${ARG_DESCRIPTION}")

  lasal_exported_names(names ${ARG_EXPORTS})
  if(WIN32)
    lasal_export_from_dll(${target} "${names}")
  else()
    lasal_export_from_elf(${target} "${names}")
  endif()
  if(CMAKE_NM AND NOT MSVC)
    set(comparison ${CMAKE_CURRENT_BINARY_DIR}/${target}-$<CONFIG>-exports.cmake)
    file(GENERATE OUTPUT ${comparison} CONTENT
      "set(listed \"${names}\")\nset(objects \"$<TARGET_OBJECTS:${target}>\")\nset(lists ${ARG_EXPORTS})\n")
    add_custom_command(TARGET ${target} PRE_LINK VERBATIM
      COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DCOMPARISON=${comparison}
              -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_exports.cmake)
  endif()

  install(TARGETS ${target} EXPORT Lasal32
    RUNTIME COMPONENT runtime
    LIBRARY COMPONENT runtime NAMELINK_COMPONENT development
    ARCHIVE COMPONENT development
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endfunction()
