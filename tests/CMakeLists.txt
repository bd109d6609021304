find_package(Qt6 6.4 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

# One Qt Test program from NAME_test.cpp, linked with the remaining arguments.
function(poppush_test name)
    add_executable(${name}_test ${name}_test.cpp)
    set_target_properties(${name}_test PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_include_directories(${name}_test PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${name}_test PRIVATE POPPUSH_TEST_DATA="${PROJECT_SOURCE_DIR}/tests/data")
    target_link_libraries(${name}_test PRIVATE Qt6::Test poppush::core ${ARGN})
    add_test(NAME ${name} COMMAND ${name}_test)
    # A home of its own keeps a test away from the settings and unsaved work of whoever runs it.
    set(home ${PROJECT_BINARY_DIR}/tests/home/${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;RC_PARAMS=seed=1;XDG_CONFIG_HOME=${home};XDG_DATA_HOME=${home}")
endfunction()

add_subdirectory(core)
add_subdirectory(files)
add_subdirectory(cli)
add_subdirectory(app)
add_subdirectory(bench)
add_subdirectory(fuzz)
