#include "app/files/instances/bwp_form.h"
#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    checkTextReader(bytes, parseBwpForm);
    return 0;
}
