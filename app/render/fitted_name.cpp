#include "app/render/fitted_name.h"

#include <QCache>
#include <QCoreApplication>
#include <QPainter>
#include <QStaticText>
#include <QTextLayout>
#include <QThread>

#include <algorithm>
#include <optional>

namespace poppush {
namespace {

constexpr int smallestSize = 9;
constexpr double lineSpacing = 1.15;

QFont resized(QFont font, int pixelSize) {
    font.setPixelSize(pixelSize);
    return font;
}

int linesThatFit(int pixelSize, QSizeF room) {
    return std::clamp(static_cast<int>(room.height() / (pixelSize * lineSpacing)), 1, 6);
}

/// The last line takes all that is left, and so may be too wide.
QStringList wrapped(const QString& name, const QFont& font, QSizeF room, QTextOption::WrapMode mode) {
    QTextOption option;
    option.setWrapMode(mode);
    QTextLayout layout(name, font);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(room.width());
        const bool isLast = lines.size() + 1 == linesThatFit(font.pixelSize(), room);
        lines << name.mid(line.textStart(), isLast ? -1 : line.textLength()).trimmed();
        if (isLast) {
            break;
        }
    }
    layout.endLayout();
    return lines;
}

bool allFit(const QStringList& lines, const QFont& font, double width) {
    const QFontMetricsF metrics(font);
    return std::ranges::all_of(lines,
                               [&](const QString& line) { return metrics.horizontalAdvance(line) <= width; });
}

/// Where shrinking would take a short name below the size that is easily read.
std::optional<FittedName> narrowed(const QString& name, QFont font, double width) {
    constexpr int readableSize = 10;
    constexpr double leastCharacterWidth = 4.6;
    if (name.size() > 3 || font.pixelSize() < readableSize ||
        width < leastCharacterWidth * static_cast<double>(name.size())) {
        return std::nullopt;
    }
    font.setPixelSize(readableSize);
    if (allFit({name}, font, width)) {
        return std::nullopt;
    }
    for (int stretch = 94; stretch >= 46; stretch -= 6) {
        font.setStretch(stretch);
        if (allFit({name}, font, width)) {
            return FittedName{readableSize, {name}, stretch};
        }
    }
    return std::nullopt;
}

/// A name with its glyphs chosen and placed: that, not the painting, is what text costs.
struct ShapedName {
    ShapedName(const QString& name, const QFont& largest, QSizeF room, NameForks forks) : font(largest) {
        const FittedName fitted = fitName(name, largest, room, forks);
        if (fitted.pixelSize != largest.pixelSize()) {
            font.setPixelSize(fitted.pixelSize);
        }
        if (fitted.stretch != QFont::Unstretched) {
            font.setStretch(fitted.stretch);
        }
        QTextOption option;
        option.setTextDirection(name.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        option.setAlignment(Qt::AlignLeft | Qt::AlignAbsolute);
        option.setWrapMode(QTextOption::NoWrap);
        for (const QString& text : fitted.lines) {
            QStaticText& line = lines.emplace_back(text);
            line.setTextFormat(Qt::PlainText);
            line.setTextOption(option);
            line.prepare({}, font);
        }
    }

    void paint(QPainter& painter, QPointF centre) const {
        if (!lines.empty() && painter.font() != font) {
            painter.setFont(font);
        }
        const double step = font.pixelSize() * lineSpacing;
        centre.ry() -= step * static_cast<double>(std::ssize(lines) - 1) / 2;
        for (const QStaticText& line : lines) {
            painter.drawStaticText(centre - QPointF(line.size().width(), line.size().height()) / 2, line);
            centre.ry() += step;
        }
    }

    QFont font;
    std::vector<QStaticText> lines;
};

struct NameKey {
    QString name;
    QSize room;
    int pixelSize = 0;
    int weight = 0;
    NameForks forks;

    bool operator==(const NameKey&) const = default;
};

size_t qHash(const NameKey& key, size_t seed) {
    return qHashMulti(seed, key.name, key.room.width(), key.room.height(), key.pixelSize);
}

/// For the main thread alone. It holds more names than a large screen can show.
QCache<NameKey, ShapedName>& shapedNames() {
    static QCache<NameKey, ShapedName> cache = [] {
        qAddPostRoutine([] { shapedNames().clear(); }); // Fonts must not outlive the application.
        return QCache<NameKey, ShapedName>(16384);
    }();
    return cache;
}

} // namespace

FittedName fitName(const QString& name, const QFont& font, QSizeF room, NameForks forks) {
    const int largest = font.pixelSize();
    const double width = QFontMetricsF(font).horizontalAdvance(name);
    if (width <= room.width()) {
        return {largest, {name}};
    }
    if (const std::optional<FittedName> narrow = narrowed(name, font, room.width())) {
        return *narrow;
    }
    const int smallest = std::min(largest, smallestSize);
    for (int size = largest - 1; size >= smallest; size -= 1 + size / 16) {
        const bool wraps = size <= std::max(smallest, largest * 3 / 4) && linesThatFit(size, room) > 1;
        const double leastLines = width * size / largest / room.width();
        if (leastLines <= (wraps ? linesThatFit(size, room) : 1) * 1.15) { // Spares most of the measuring.
            const QFont smaller = resized(font, size);
            const QStringList lines =
                wraps ? wrapped(name, smaller, room, QTextOption::WordWrap) : QStringList{name};
            if (allFit(lines, smaller, room.width())) {
                return {size, lines};
            }
        }
    }
    const QFont least = resized(font, smallest);
    // Words are shortened, not broken, unless the name is one word.
    const auto mode = name.contains(' ') ? QTextOption::WordWrap : QTextOption::WrapAtWordBoundaryOrAnywhere;
    QStringList lines = linesThatFit(smallest, room) > 1 && room.width() > 4 * smallest
                            ? wrapped(name, least, room, mode)
                            : QStringList{name};
    qsizetype begin = 0;
    for (QString& line : lines) {
        begin = name.indexOf(line, begin);
        const std::size_t length = std::min<std::size_t>(line.size() + 1, forks.size());
        const NameForks inLine = (forks >> begin) & ~(~NameForks() << length);
        begin += line.size();
        line = shortenedName(line, inLine,
                             [&](const QString& text) { return allFit({text}, least, room.width()); });
    }
    return {smallest, lines.contains(QString()) ? QStringList() : lines};
}

void paintName(QPainter& painter, const QRectF& room, const QString& name, const QFont& font,
               NameForks forks) {
    const NameKey key{name, room.size().toSize(), font.pixelSize(), font.weight(), forks};
    if (QThread::currentThread() != QCoreApplication::instance()->thread()) {
        ShapedName(name, font, key.room, forks).paint(painter, room.center());
        return;
    }
    ShapedName* shaped = shapedNames().object(key);
    if (shaped == nullptr) {
        shapedNames().insert(key, new ShapedName(name, font, key.room, forks));
        shaped = shapedNames().object(key);
    }
    shaped->paint(painter, room.center());
}

QString isolatedName(const QString& name) {
    const auto turnsText = [](char32_t character) {
        const QChar::Direction direction = QChar::direction(character);
        return direction == QChar::DirR || direction == QChar::DirAL || direction == QChar::DirRLO ||
               direction == QChar::DirRLE;
    };
    constexpr QChar firstStrongIsolate(0x2068);
    constexpr QChar popIsolate(0x2069);
    return std::ranges::any_of(name.toUcs4(), turnsText) ? firstStrongIsolate + name + popIsolate : name;
}

} // namespace poppush
