foreach(subject crowded_peer crowded_repeater kills lies outages)
  lasal_pytest(limits.${subject} test_${subject}.py)
endforeach()

if(TEST limits.crowded_peer)
  # Its thousands of threads would starve a test beside it.
  set_tests_properties(limits.crowded_peer PROPERTIES RUN_SERIAL ON)
endif()
