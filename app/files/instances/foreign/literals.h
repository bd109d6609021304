// The values in a piece of Python, JSON or the like, each with the words that lead up to it. The code or
// prose between them is passed over.
#pragma once

#include <QString>

#include <vector>

namespace poppush::foreign {

struct Literal {
    enum class Kind { Word, Text, List };

    Kind kind = Kind::Word;
    qint64 line = 0;
    QString key{};                ///< What stands before its "=" or ":", if anything.
    QString text{};               ///< Without quotes. Words with only spaces between them are one.
    std::vector<Literal> items{}; ///< Of a list, a tuple or a dictionary.
    bool isUnbracketed = false;   ///< Lists side by side, which may also be a row of a drawing.
    bool isBesideKey = false;     ///< It begins on the line of its key.

    [[nodiscard]] bool isList() const { return kind == Kind::List; }
};

/// The lists, and the other values that have a key. Lists side by side on one line are put into one more.
/// Throws LineError for brackets that do not pair up, and past the limits.
std::vector<Literal> literalsIn(QStringView text);

} // namespace poppush::foreign
