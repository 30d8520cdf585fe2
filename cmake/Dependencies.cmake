# The libraries that every build needs. Parts that need more find it themselves.
find_package(Threads REQUIRED)
find_package(Boost 1.81 REQUIRED)

if(NOT LASAL_SELF_CONTAINED)
  find_package(fmt REQUIRED)
  find_package(pugixml REQUIRED)
  return()
endif()

find_library(LASAL_PUGIXML_ARCHIVE libpugixml.a REQUIRED)
add_library(pugixml::pugixml STATIC IMPORTED)
set_target_properties(pugixml::pugixml PROPERTIES IMPORTED_LOCATION ${LASAL_PUGIXML_ARCHIVE})

add_library(lasal_fmt STATIC ${CMAKE_CURRENT_LIST_DIR}/static_fmt.cpp)
add_library(fmt::fmt ALIAS lasal_fmt)
# As with the system's {fmt}, so that all other object files are the same either way.
target_compile_definitions(lasal_fmt PUBLIC FMT_SHARED)
