add_library(lasal_test_identity STATIC identity.cpp)
target_link_libraries(lasal_test_identity PRIVATE lasal_test_support lasal_tls)
target_link_libraries(test_conformance PRIVATE lasal_test_identity)

lasal_test(security SOURCES password_test.cpp routing_test.cpp tls_test.cpp
           USES Lasal32::Lasal32 Lasal32::Peer lasal_test_identity)
lasal_test(security_parts SOURCES parts_test.cpp USES lasal_client lasal_test_identity)
lasal_pytest(security_programs test_security_programs.py)
