// Runs the real poppush-cli.
#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace poppush {

inline constexpr auto examplePath = POPPUSH_TEST_DATA "/version-1.poppush";

struct Outcome {
    int status = -1;
    QByteArray output;
    QByteArray errors;

    [[nodiscard]] QJsonValue key(const QString& name) const {
        return QJsonDocument::fromJson(output).object().value(name);
    }
};

/// EXAMPLE in `line` stands for the paper's example.
inline Outcome cli(const QString& line, const QByteArray& input = {}) {
    QProcess process;
    process.start(POPPUSH_CLI, QProcess::splitCommand(line).replaceInStrings("EXAMPLE", examplePath));
    process.write(input);
    process.closeWriteChannel();
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace poppush
