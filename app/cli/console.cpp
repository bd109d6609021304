#include "app/cli/console.h"

#include "app/files/text/text_input.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <new>

namespace poppush {
namespace {

/// Opens the file, or standard input for "-", as withFile().
void withOperand(const QString& operand, const std::function<void(QFile&, QStringList* notices)>& read) {
    const bool isStandardInput = operand == "-";
    withFile(isStandardInput ? "standard input" : operand, [&](QStringList* notices) {
        QFile file(isStandardInput ? QString() : operand);
        if (!isStandardInput) {
            openForReading(file);
        } else if (!file.open(stdin, QIODevice::ReadOnly)) {
            throw InputError("cannot be read: " + file.errorString().toStdString());
        }
        read(file, notices);
    });
}

template <class Parse>
auto load(const QString& operand, qint64 limit, Parse parse) {
    decltype(parse({}, nullptr)) content;
    withOperand(operand, [&](QFile& file, QStringList* notices) {
        requireWithinLimit(file.size(), limit);
        content = parse(readBytes(file, limit), notices);
    });
    return content;
}

InstanceFile instanceIn(const QByteArray& bytes, const QString& operand, const KindOverrides& overrides,
                        QStringList& notices) {
    InstanceReading reading;
    InstanceFile file = readInstance(bytes, operand, overrides, reading);
    notices += reading.notices;
    if (reading.hasGuess) {
        notices << "To change a guess, use --depth, --match, --rule or --layout.";
    }
    return file;
}

} // namespace

InstanceFile loadInstance(const QString& operand, const KindOverrides& overrides) {
    return load(operand, maxFileBytes, [&](const QByteArray& bytes, QStringList* notices) {
        return instanceIn(bytes, operand, overrides, *notices);
    });
}

InstanceSource loadSource(const QString& operand, const KindOverrides& overrides) {
    return load(operand, maxFileBytes, [&](const QByteArray& bytes, QStringList* notices) {
        return InstanceSource{instanceIn(bytes, operand, overrides, *notices).instance,
                              operand == "-" ? "instance.txt" : QFileInfo(operand).fileName(), bytes};
    });
}

PlanFile loadPlan(const QString& operand, const Instance& instance, const PlanReading& choices) {
    PlanFile read;
    withOperand(operand, [&](QFile& file, QStringList* notices) {
        read = readPlanFile(file, instance, {}, choices);
        *notices = read.notices;
    });
    return read;
}

ExperimentResults loadResults(const QString& operand) {
    return load(operand, maxExperimentFileBytes, [](const QByteArray& bytes, QStringList* notices) {
        return parseExperimentFile(bytes, notices);
    });
}

void withFile(const QString& name, const std::function<void(QStringList* notices)>& action) {
    const std::string source = name.toStdString() + ": ";
    try {
        QStringList notices;
        action(&notices);
        tellNotices(notices, source);
    } catch (const InputError& error) {
        throw InputError(source + error.what());
    }
}

void print(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stdout);
}

void finishPrinting() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw InputError(std::string("the result cannot be written: ") + std::strerror(errno));
    }
}

void tell(const std::string& message) {
    std::fprintf(stderr, "%s: %s\n", qPrintable(QCoreApplication::applicationName()), message.c_str());
}

void tellNotices(const QStringList& notices, const std::string& source) {
    for (const QString& notice : notices) {
        tell("note: " + source + notice.toStdString());
    }
}

std::string decimal(double value, int digits) {
    return QByteArray::number(value, 'f', digits).toStdString();
}

int exitStatusOf(const std::function<ExitStatus()>& work) {
    try {
        const ExitStatus status = work();
        finishPrinting();
        return static_cast<int>(status);
    } catch (const InputError& error) {
        tell(error.what());
        return static_cast<int>(ExitStatus::BadInput);
    } catch (const std::bad_alloc&) {
        tell("out of memory");
    } catch (const std::exception& error) {
        tell(std::string("internal error: ") + error.what());
    }
    return static_cast<int>(ExitStatus::NoPlan);
}

} // namespace poppush
