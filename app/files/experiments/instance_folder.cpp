#include "app/files/experiments/instance_folder.h"

#include "app/files/experiments/experiment_row.h"
#include "app/files/instances/kind_words.h"
#include "app/files/text/csv_cells.h"
#include "app/files/text/text_input.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QRegularExpression>
#include <QtEndian>

namespace poppush {
namespace {

constexpr qint64 maxFolderBytes = 512 * mebibyte;

/// Sorts numbers by value, and alike in every locale.
QString sortKeyOf(const QString& name) {
    static const QRegularExpression part(R"((\d+)|\D+)");
    QString key;
    for (const QRegularExpressionMatch& match : part.globalMatch(name)) {
        key += match.hasCaptured(1) ? match.captured().rightJustified(20, '0') : match.captured().toLower();
    }
    return key + QChar() + name;
}

QStringList namesInFolder(const QDir& folder, const ProgressSink& onProgress) {
    QMap<QString, QString> sorted;
    for (QDirIterator entry(folder.path(), QDir::Files | QDir::System, QDirIterator::Subdirectories);
         entry.hasNext();) {
        const QString name = folder.relativeFilePath(entry.next());
        sorted.insert(sortKeyOf(name), name);
        reportShare(onProgress, 0);
        if (sorted.size() > maxFolderFiles) {
            throw InputError("the folder is past the limit of " + std::to_string(maxFolderFiles) + " files");
        }
    }
    return sorted.values();
}

/// One that comes back from a CSV cell as it went in, and is harmless on a terminal.
QString cellNameOf(QString name) {
    for (qsizetype place = 0; place < name.size(); ++place) {
        const bool isAtAnEnd = place == 0 || place == name.size() - 1;
        if (name[place].category() == QChar::Other_Control || (isAtAnEnd && name[place].isSpace()) ||
            (place == 0 && name[place] == '\'')) {
            name[place] = '_';
        }
    }
    return name;
}

bool isExperimentsCsv(const QByteArray& bytes) {
    std::string_view head = viewOf(bytes).substr(0, 1000);
    return skipToCsvHeader(head, ExperimentColumns::isHeader).has_value();
}

/// Of what makes the problem, and not of how a release writes it. Short enough for a spreadsheet.
std::uint32_t checksumOf(const Instance& instance) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const auto add = [&hash](std::string_view text) {
        hash.addData(QByteArrayView(text.data(), std::ssize(text)));
        hash.addData(QByteArrayView("\n"));
    };
    add(matchId(instance.match));
    add(ruleId(instance.rule));
    for (const Arrangement* arrangement : {&instance.start, &instance.goal}) {
        for (int stack = 0; stack < std::ssize(*arrangement); ++stack) {
            add(std::to_string(instance.depthOf(stack)));
            add(std::to_string((*arrangement)[stack].size()));
            for (const ObjectId object : (*arrangement)[stack]) {
                add(instance.names[object]);
            }
        }
    }
    for (const int stack : instance.open) {
        add(std::to_string(stack));
    }
    add(instance.exit ? "exit" : "");
    for (const ObjectId leaver : instance.exit.value_or(std::vector<ObjectId>())) {
        add(instance.names[leaver]);
    }
    return qFromBigEndian<quint32>(hash.result().constData());
}

/// Returns the bytes that it keeps. Throws InputError.
qint64 addFile(InstanceFolder& folder, const QString& path, const std::string& name,
               const KindOverrides& overrides, InstanceReading& reading) {
    if (!QFileInfo(path).isFile()) { // Waiting for a pipe cannot be cancelled.
        throw InputError("this is not an ordinary file");
    }
    if (folder.files.contains(name)) {
        throw InputError("its name differs from another's only in what cannot be shown");
    }
    if (QFile file(path); file.open(QIODevice::ReadOnly) && isExperimentsCsv(file.peek(1000))) {
        return 0;
    }
    const QByteArray bytes = readBytes(path, maxFileBytes);
    InstanceFile file = readInstance(bytes, path, overrides, reading);
    file.plans.clear();
    const Instance& instance = file.instance;
    const ExperimentSize size{instance.stackCount(), instance.depth, instance.objectCount()};
    folder.instances.push_back(
        {{name, checksumOf(instance), size, instance.match}, std::make_shared<Instance>(instance)});
    folder.files.emplace(name, std::move(file));
    return bytes.size();
}

} // namespace

const InstanceFile* InstanceFolder::find(const ExperimentFile& file) const {
    const auto found = files.find(file.name);
    return found != files.end() && checksumOf(found->second.instance) == file.checksum ? &found->second
                                                                                       : nullptr;
}

InstanceFolder readInstanceFolder(const QString& path, const KindOverrides& overrides,
                                  const ProgressSink& onProgress) {
    if (const QFileInfo info(path); !info.isDir() || !info.isReadable()) {
        throw InputError(!info.exists() ? "there is no such folder"
                         : info.isDir() ? "the folder cannot be read"
                                        : "this is a file, not a folder");
    }
    const QDir dir(QDir(path).absolutePath());
    InstanceFolder folder;
    folder.path = dir.path();
    const QStringList names = namesInFolder(dir, onProgress);
    QMap<QString, QStringList> filesByNotice;
    qint64 bytes = 0;
    for (qsizetype index = 0; index < names.size(); ++index) {
        reportShare(onProgress, static_cast<double>(index) / static_cast<double>(names.size()));
        const QString name = cellNameOf(names[index]);
        try {
            InstanceReading reading;
            bytes += addFile(folder, dir.filePath(names[index]), name.toStdString(), overrides, reading);
            for (const QString& notice : std::as_const(reading.notices)) {
                filesByNotice[notice] << name;
            }
        } catch (const InputError& error) {
            folder.leftOut << QString("%1: %2").arg(name, textOf(error.what()));
        }
        if (bytes > maxFolderBytes) {
            throw InputError("the folder's instances are past the limit of 512 MiB");
        }
    }
    for (auto entry = filesByNotice.cbegin(); entry != filesByNotice.cend(); ++entry) {
        const QString others = entry->size() > 1 ? QString(" and %1 more").arg(entry->size() - 1) : QString();
        folder.notices << QString("%1%2: %3").arg(entry->front(), others, entry.key());
    }
    return folder;
}

} // namespace poppush
