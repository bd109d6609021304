# These tests run the real program.
foreach(name commands kind_commands terminal experiment_command)
    poppush_test(${name})
    add_dependencies(${name}_test poppush-cli)
    target_compile_definitions(${name}_test PRIVATE POPPUSH_CLI="$<TARGET_FILE:poppush-cli>")
endforeach()
