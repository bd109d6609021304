add_library(state_space STATIC state_space.cpp every_kind.cpp)
target_include_directories(state_space PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(state_space PUBLIC poppush::core)

poppush_test_names(names)
foreach(name ${names})
    poppush_test(${name} state_space)
endforeach()
