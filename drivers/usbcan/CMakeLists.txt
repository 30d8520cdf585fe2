# A module of its own, so that the library loads where libusb is not installed.
find_path(LIBUSB_INCLUDE_DIR libusb.h PATH_SUFFIXES libusb-1.0)
find_library(LIBUSB_LIBRARY usb-1.0)
if(NOT LIBUSB_INCLUDE_DIR OR NOT LIBUSB_LIBRARY)
  message(STATUS "libusb 1.0 was not found, so there will be no driver for USBCAN")
  return()
endif()

add_library(lasal-driver-usbcan MODULE usbcan.cpp)
set_target_properties(lasal-driver-usbcan PROPERTIES PREFIX "")
target_include_directories(lasal-driver-usbcan PRIVATE ${PROJECT_SOURCE_DIR}/api/include)
target_include_directories(lasal-driver-usbcan SYSTEM PRIVATE ${LIBUSB_INCLUDE_DIR})
target_link_libraries(lasal-driver-usbcan PRIVATE ${LIBUSB_LIBRARY})
lasal_version_resource(lasal-driver-usbcan "Driver module for USBCAN")
if(NOT WIN32)
  install(TARGETS lasal-driver-usbcan DESTINATION ${CMAKE_INSTALL_LIBDIR} COMPONENT runtime)
  return()
endif()
install(TARGETS lasal-driver-usbcan DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT runtime)

# Windows has no libusb of its own, so the DLL goes wherever the module goes.
cmake_path(GET LIBUSB_LIBRARY PARENT_PATH folder)
cmake_path(SET dll NORMALIZE ${folder}/../bin/libusb-1.0.dll)
if(EXISTS ${dll})
  add_custom_command(TARGET lasal-driver-usbcan POST_BUILD VERBATIM
    COMMAND ${CMAKE_COMMAND} -E copy ${dll} $<TARGET_FILE_DIR:lasal-driver-usbcan>)
  install(FILES ${dll} TYPE BIN COMPONENT runtime)
endif()
