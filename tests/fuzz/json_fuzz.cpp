#include "app/files/instances/json_form.h"
#include "tests/fuzz/fuzz_target.h"

using namespace poppush;

int fuzzReader(const char* data, std::size_t size) {
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    QStringList notices;
    checkReadsBack(
        unlessRefused([&] { return parseJsonForm(decodeText(bytes, maxFileBytes, &notices), &notices); }));
    return 0;
}
