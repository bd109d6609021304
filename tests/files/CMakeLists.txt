poppush_test(instance_file poppush_files)
poppush_test(plan_file poppush_files)
poppush_test(text_forms poppush_files)
poppush_test(round_trip poppush_files)
