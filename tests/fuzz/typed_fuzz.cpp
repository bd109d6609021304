#include "app/files/instances/typed_form.h"
#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    checkTextReader(bytes, parseTypedForm);
    // Telling the forms apart is mostly a matter of typed lines.
    unlessRefused([&] { return parseInstanceFile(bytes); });
    return 0;
}
