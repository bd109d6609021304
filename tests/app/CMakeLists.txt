poppush_test(window poppush_window)
poppush_test(window_parts poppush_window)
poppush_test(view poppush_window)
poppush_test(examples poppush_window)
