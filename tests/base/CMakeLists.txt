lasal_test(base SOURCES base_test.cpp USES lasal_base)
