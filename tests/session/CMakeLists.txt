poppush_test_names(names)
foreach(name ${names})
    poppush_test(${name} poppush_session)
    set_target_properties(${name}_test PROPERTIES DISABLE_PRECOMPILE_HEADERS ON) # They are made without Qt Gui.
endforeach()
