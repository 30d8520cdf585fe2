add_test(NAME samples.main_job COMMAND sample_main_job)
add_test(NAME samples.by_name COMMAND sample_by_name)
