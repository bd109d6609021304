#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    checkForeignReader({data, static_cast<qsizetype>(size)}, foreign::readCrane);
    return 0;
}
