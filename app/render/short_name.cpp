#include "app/render/short_name.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

#include <algorithm>
#include <numeric>

namespace poppush {
namespace {

constexpr qsizetype longestWholeNumber = 5;

bool isWholeNumber(const QString& name) {
    return name.size() <= longestWholeNumber &&
           std::ranges::all_of(name, [](QChar character) { return character.isDigit(); });
}

/// In sorted order, a name parts from the earlier ones where its neighbour does, as far as the two agree.
void addForksAlong(const std::vector<int>& order, const QStringList& names, std::vector<NameForks>& all) {
    NameForks forks;
    for (std::size_t place = 1; place < order.size(); ++place) {
        const QString& name = names[order[place]];
        if (const QString& before = names[order[place - 1]]; name != before) {
            const auto shared = std::min<std::size_t>(std::ranges::mismatch(name, before).in1 - name.begin(),
                                                      forks.size() - 1);
            forks &= ~(~NameForks() << shared);
            forks.set(shared);
        }
        all[order[place]] |= forks;
    }
}

/// A name as pieces that are kept or dropped whole: characters, short numbers, and the thousands of long
/// ones.
class NamePieces {
public:
    explicit NamePieces(const QString& name) : name_(name) {
        QTextBoundaryFinder characters(QTextBoundaryFinder::Grapheme, name);
        for (qsizetype border = 0; border >= 0; border = characters.toNextBoundary()) {
            borders_.push_back(border);
        }
        static const QRegularExpression number(R"(\p{Nd}+([.,:]\p{Nd}+)*)");
        for (const QRegularExpressionMatch& match : number.globalMatch(name)) {
            std::erase_if(borders_, [&match](qsizetype border) {
                const qsizetype after = match.capturedEnd() - border;
                return border > match.capturedStart() && after > 0 &&
                       (match.capturedLength() <= longestWholeNumber || after % 3 != 0);
            });
        }
    }

    [[nodiscard]] int count() const { return static_cast<int>(borders_.size()) - 1; }

    /// The last one for an index past the end.
    [[nodiscard]] int pieceAt(qsizetype index) const {
        const auto next = std::ranges::upper_bound(borders_, index) - borders_.begin();
        return std::min(static_cast<int>(next), count()) - 1;
    }

    /// With an ellipsis for each gap. Empty if one would stand between digits.
    [[nodiscard]] QString joined(const std::vector<bool>& kept) const {
        QString text;
        qsizetype end = 0;
        for (int piece = 0; piece < count(); ++piece) {
            if (!kept[piece]) {
                continue;
            }
            const qsizetype begin = borders_[piece];
            text += bridge(name_.mid(end, begin - end));
            end = borders_[piece + 1];
            text += name_.mid(begin, end - begin);
        }
        static const QRegularExpression spacedGap(R"(\s*…[\s…]*)");
        static const QRegularExpression decimalPoint(R"(\p{Nd}…\p{Nd})");
        text += bridge(name_.mid(end));
        text.replace(spacedGap, QString(u'…'));
        return text.contains(decimalPoint) ? QString() : text;
    }

private:
    /// One character takes no more room than an ellipsis.
    static QString bridge(const QString& gap) { return gap.size() > 1 ? QString(u'…') : gap; }

    QString name_;
    std::vector<qsizetype> borders_;
};

} // namespace

std::vector<NameForks> forksOf(const QStringList& names) {
    std::vector<NameForks> forks(names.size());
    if (!std::ranges::all_of(names, isWholeNumber)) {
        std::vector<int> order(names.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, [&names](int one, int other) { return names[one] < names[other]; });
        addForksAlong(order, names, forks);
        std::ranges::reverse(order);
        addForksAlong(order, names, forks);
    }
    return forks;
}

QString shortenedName(const QString& name, NameForks forks, const std::function<bool(const QString&)>& fits) {
    if (name.isEmpty() || fits(name)) {
        return name;
    }
    const NamePieces pieces(name);
    std::vector<bool> kept(pieces.count());
    QString best;
    const auto keep = [&](int first, int last) {
        std::vector<bool> more = kept;
        std::fill(more.begin() + first, more.begin() + std::min(last + 1, pieces.count()), true);
        const QString text = pieces.joined(more);
        if (text.isEmpty() || !fits(text)) {
            return false;
        }
        kept = std::move(more);
        best = text;
        return true;
    };

    std::vector<int> telling{0};
    for (std::size_t index = 0; index < forks.size(); ++index) {
        if (forks[index]) {
            telling.push_back(pieces.pieceAt(static_cast<qsizetype>(index)));
        }
    }
    const int key = telling.back();
    if (!keep(0, key)) {
        if (!keep(key, key)) {
            return {};
        }
        // The first entry is no fork, and only stands in where there is none.
        std::for_each(telling.rbegin(), telling.rend() - 1, [&keep](int piece) { keep(piece, piece); });
        keep(key, key + 3);
    }
    int head = 0;
    while (head < pieces.count() && keep(head, head)) {
        ++head;
    }
    for (int tail = key - 1; head == 0 && tail > 0 && keep(tail, tail);) {
        --tail;
    }
    return best;
}

} // namespace poppush
