add_library(state_space STATIC state_space.cpp)
target_include_directories(state_space PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(state_space PUBLIC poppush::core)

poppush_test(model state_space)
poppush_test(heuristics state_space)
poppush_test(solvers state_space)
poppush_test(limits state_space)
poppush_test(poly)
