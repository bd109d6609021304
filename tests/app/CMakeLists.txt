function(poppush_widget_test name)
    poppush_test(${name} ${ARGN} Qt6::Widgets)
    target_precompile_headers(${name}_test REUSE_FROM poppush_qt_headers)
    # Test code need not be fast, and optimising it takes longer than running it. GCC takes the
    # precompiled headers only with the -Wpedantic that they were made with.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        target_compile_options(${name}_test PRIVATE $<$<CONFIG:Release>:-O1> -Wpedantic)
    endif()
endfunction()

poppush_widget_test(window poppush_window)
poppush_widget_test(window_parts poppush_window)
poppush_widget_test(view poppush_window)
poppush_widget_test(examples poppush_window)
poppush_widget_test(edits poppush_document)
poppush_widget_test(editor poppush_window)
poppush_widget_test(analysis poppush_window)
poppush_widget_test(text_view poppush_window)
poppush_widget_test(keeping poppush_window)
