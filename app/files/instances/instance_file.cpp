#include "app/files/instances/instance_file.h"

#include "app/files/instances/bwp_form.h"
#include "app/files/instances/heading.h"
#include "app/files/instances/json_form.h"
#include "app/files/instances/typed_form.h"
#include "app/files/instances/typed_line.h"
#include "app/files/text/atomic_file.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

namespace poppush {
namespace {

/// JSON below a title or comments. Blank lines take their place, so that errors keep their line numbers.
InstanceFile parseHeadedJson(const Heading& heading, const TextLines& lines, QStringList* notices,
                             const KindOverrides& overrides) {
    InstanceFile file =
        parseJsonForm(QByteArray(lines.number() - 1, '\n') + lines.fromHereOn().toUtf8(), notices, overrides);
    heading.fillIn(file);
    return file;
}

} // namespace

// Any form may have a heading, so the first line that belongs to one form alone decides.
InstanceFile parseInstanceFile(const QByteArray& bytes, QStringList* notices,
                               const KindOverrides& overrides) {
    const QByteArray utf8 = decodeText(bytes, maxFileBytes, notices);
    if (utf8.startsWith("{\\rtf")) {
        throw InputError("this is rich text (RTF); save the file as plain text");
    }
    if (QByteArrayView(utf8).trimmed().startsWith('{')) {
        return parseJsonForm(utf8, notices, overrides);
    }
    const QString text = QString::fromUtf8(utf8);
    const QStringView content = withoutBlanks(text);
    if (content.isEmpty()) {
        throw InputError("the file is empty");
    }
    const bool isList = content.startsWith('[');
    Heading heading;
    for (TextLines lines(text); lines.next() && !heading.isTooLong();) {
        if (lines.line().isEmpty() || isFillerLine(lines.line())) {
            continue;
        }
        if (lines.line().startsWith('{')) {
            return isList ? parseJsonForm(utf8, notices, overrides)
                          : parseHeadedJson(heading, lines, notices, overrides);
        }
        if (isBwpDivider(lines.line())) {
            return parseBwpForm(text, notices, overrides);
        }
        if (asKeywordLine(lines.line())) {
            return parseTypedForm(text, notices, overrides);
        }
        heading.add(lines.line());
    }
    return isList ? parseJsonForm(utf8, notices, overrides) : parseTypedForm(text, notices, overrides);
}

InstanceFile openInstanceFile(const QString& path, QStringList* notices, const KindOverrides& overrides) {
    return parseInstanceFile(readBytes(path, maxFileBytes), notices, overrides);
}

QStringList saveInstanceFile(const QString& path, const InstanceFile& file) {
    validate(file.instance);
    QStringList notices;
    const QByteArray json = toJson(file, &notices);
    parseInstanceFile(json, &notices); // A file that would not open must never replace one that does.

    writeAtomically(path, json);
    return notices;
}

} // namespace poppush
