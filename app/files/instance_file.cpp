#include "app/files/instance_file.h"

#include "app/files/json_form.h"
#include "app/files/text_input.h"

#include <QSaveFile>

namespace poppush {

InstanceFile parseInstanceFile(const QByteArray& bytes) {
    const QByteArray text = decodeText(bytes, maxFileBytes);
    if (QByteArrayView(text).trimmed().isEmpty()) {
        throw InputError("the file is empty");
    }
    return parseJsonForm(text);
}

InstanceFile openInstanceFile(const QString& path) {
    return parseInstanceFile(readBytes(path, maxFileBytes));
}

void saveInstanceFile(const QString& path, const InstanceFile& file) {
    validate(file.instance);
    const QByteArray json = toJson(file);
    parseInstanceFile(json); // A file that would not open must never replace one that does.

    QSaveFile output(path);
    if (!output.open(QIODevice::WriteOnly) || output.write(json) != json.size() || !output.commit()) {
        throw InputError("cannot be written: " + output.errorString().toStdString());
    }
}

} // namespace poppush
