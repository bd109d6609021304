#include "app/pages/practice/attempt_store.h"

#include "app/session/linked_file.h"
#include "app/session/plan_keeping.h"
#include "app/widgets/preferences.h"

namespace poppush {
namespace {

constexpr auto attemptsKey = "practice/attempts";
constexpr int mostAttempts = 100;

QString keyOf(const Instance& instance) {
    return QString::fromLatin1(LinkedFile::digestOf(structureOf(instance)));
}

} // namespace

QStringList AttemptStore::attempts() const {
    return isRemembering() ? userSettings().value(attemptsKey).toStringList() : unremembered_;
}

Plan AttemptStore::recall(const Instance& instance) const {
    const QStringList words = attempts().filter(keyOf(instance)).value(0).split(' ');
    Plan moves;
    for (qsizetype word = 1; word + 1 < words.size(); word += 2) {
        moves.push_back({words[word].toInt(), words[word + 1].toInt()});
    }
    moves.resize(replay(instance, moves).legalMoves);
    return moves;
}

void AttemptStore::keep(const Instance& instance, const Plan& moves) {
    QString attempt = keyOf(instance);
    QStringList all = attempts();
    const bool hadOne =
        all.removeIf([&attempt](const QString& other) { return other.startsWith(attempt); }) > 0;
    for (const Move move : moves) {
        attempt += QString(" %1 %2").arg(move.from).arg(move.to);
    }
    if (!moves.empty()) {
        all.prepend(attempt);
    }
    unremembered_ = all.mid(0, mostAttempts);
    if (isRemembering() && (hadOne || !moves.empty())) {
        userSettings().setValue(attemptsKey, unremembered_);
    }
}

} // namespace poppush
