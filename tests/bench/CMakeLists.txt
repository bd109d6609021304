find_package(benchmark REQUIRED)

# Benchmarks are built with the tests, so that they keep compiling, and are run by hand from build/bench/.
function(poppush_bench name)
    add_executable(${name}_bench ${name}_bench.cpp)
    set_target_properties(${name}_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
    target_include_directories(${name}_bench PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(${name}_bench PRIVATE benchmark::benchmark_main poppush::core ${ARGN})
endfunction()

poppush_bench(searches)
poppush_bench(constructions)
poppush_bench(review)
poppush_bench(programs poppush_programs)
target_compile_definitions(programs_bench PRIVATE POPPUSH_STARTERS="${PROJECT_SOURCE_DIR}/resources/programs")
poppush_bench(view poppush_window)
poppush_bench(stall poppush_window)
poppush_bench(editing poppush_editor)
poppush_bench(best)
