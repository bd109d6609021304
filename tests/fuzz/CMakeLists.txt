# resources/scripts/fuzz.sh links and runs these with Clang. Here they are only compiled, so that they keep
# compiling and are linted.
file(GLOB sources CONFIGURE_DEPENDS *_fuzz.cpp)
add_library(fuzz_targets OBJECT ${sources})
target_include_directories(fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_targets PRIVATE poppush_files)
