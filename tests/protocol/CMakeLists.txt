lasal_test(protocol SOURCES protocol_test.cpp USES lasal_protocol)
