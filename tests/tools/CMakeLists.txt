if(LASAL_BUILD_TOOLS)
  lasal_pytest(tools .)
endif()
