if(WIN32)
  return()
endif()
lasal_test(reliability
  SOURCES cable.cpp cuts_test.cpp field_reports_test.cpp threads_test.cpp
  USES Lasal32::Lasal32 Lasal32::Peer lasal_drivers)
