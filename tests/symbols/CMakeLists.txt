lasal_test(symbols SOURCES files_test.cpp project_test.cpp value_test.cpp USES lasal_symbols)
