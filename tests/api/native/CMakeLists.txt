lasal_test(native SOURCES subscriptions_test.cpp variables_test.cpp USES Lasal32::Lasal32 Lasal32::Peer)
