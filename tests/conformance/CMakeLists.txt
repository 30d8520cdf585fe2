lasal_test(conformance
  SOURCES main_job_test.cpp
          tcp_ways.cpp
  USES Lasal32::Lasal32 Lasal32::Peer)
