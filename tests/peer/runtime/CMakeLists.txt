lasal_test(runtime SOURCES runtime_test.cpp USES Lasal32::Lasal32 Lasal32::Peer)
target_compile_definitions(test_runtime PRIVATE SAMPLE_MODULE="$<TARGET_FILE:sample_module>")
add_dependencies(test_runtime sample_module)
lasal_pytest(runtime.process test_process.py)
