#include "app/window/app_style.h"
#include "app/window/main_window.h"
#include "app/window/recovery_offer.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QIcon>
#include <QTimer>

#include <cstdlib>
#include <iostream>

namespace {

constexpr int badUsage = 2;

struct Usage {
    Q_DECLARE_TR_FUNCTIONS(Usage)
};

int refuse(const QString& reason) {
    std::cerr << "poppush: " << reason.toStdString() << '\n';
    return badUsage;
}

/// Without one, Qt would abort with a message about plugins.
bool hasDisplay() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// Needs no display. Returns the exit status, or nothing if the window should open.
std::optional<int> readArguments(int argc, char** argv, QString& path) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription(Usage::tr("Design, solve and watch stack rearrangements."));
    const QCommandLineOption help({"h", "help"}, Usage::tr("Show this help."));
    const QCommandLineOption version({"v", "version"}, Usage::tr("Show the version."));
    parser.addOptions({help, version});
    parser.addPositionalArgument("FILE", Usage::tr("An instance to open."), "[FILE]");
    if (!parser.parse(QCoreApplication::arguments())) {
        return refuse(parser.errorText());
    }
    if (parser.isSet(help) || parser.isSet(version)) {
        std::cout << (parser.isSet(help) ? parser.helpText().toStdString() : "poppush " POPPUSH_VERSION "\n");
        return EXIT_SUCCESS;
    }
    if (parser.positionalArguments().size() > 1) {
        return refuse(Usage::tr("give one file at most"));
    }
    path = parser.positionalArguments().value(0);
    return std::nullopt;
}

} // namespace

int main(int argc, char** argv) {
    QString path;
    if (const std::optional<int> status = readArguments(argc, argv, path)) {
        return *status;
    }
    if (!hasDisplay()) {
        return refuse(Usage::tr("there is no display to open the window on; poppush-cli works without one"));
    }
    const QApplication application(argc, argv);
    QApplication::setApplicationName("poppush");
    QApplication::setWindowIcon(QIcon(":/icons/poppush.svg"));
    poppush::applyAppStyle();
    poppush::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!path.isEmpty()) {
            window.openFile(path);
        }
        poppush::offerRecovery(window);
    });
    return QApplication::exec();
}
