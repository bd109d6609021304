poppush_test_names(names)
foreach(name ${names})
    poppush_test(${name} poppush_session)
endforeach()
