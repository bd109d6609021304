poppush_test(window poppush_window)
poppush_test(window_parts poppush_window)
