lasal_test(ftp_listing SOURCES listing_test.cpp USES lasal_client)
if(TARGET LasalFtp AND LASAL_BUILD_TOOLS)
  lasal_pytest(ftp test_ftp.py)
endif()
