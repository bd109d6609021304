// Lines and blanks as people's editors leave them.
#pragma once

#include <QStringView>

#include <string>
#include <string_view>

namespace poppush {

/// Any space, also a no-break one, and the invisible marks that come along with copied text.
bool isBlank(QChar character);
/// In bytes, of the blank that `utf8` begins with; 0 if there is none.
std::size_t blankSize(std::string_view utf8);
inline bool isVisibleAscii(char letter) {
    return letter > ' ' && letter <= '~';
}
/// A blank, a comma or a semicolon.
bool isSeparator(QChar character);

/// These trim both ends.
QStringView withoutBlanks(QStringView text);
std::string_view withoutBlanks(std::string_view utf8);
QStringView withoutSeparators(QStringView text);
/// What comes before any #, without separators at its ends.
QStringView withoutComment(QStringView text);

/// With a plain space for each tab, no-break space and the like.
QString withPlainSpaces(QStringView text);

/// As quotedExcerpt().
std::string excerptOf(QStringView text);

/// From 1 to `most`, in the digits of any script. Throws InputError that begins with `what`.
int countUpTo(int most, QStringView digits, const std::string& what);

/// Walks over a text's lines, which may also end in Unicode's line and paragraph separators.
class TextLines {
public:
    explicit TextLines(QStringView text) : text_(text) {}

    /// False at the end. Call it before the first line too.
    bool next();
    /// Without blanks at its ends.
    [[nodiscard]] QStringView line() const { return line_; }
    [[nodiscard]] qint64 number() const { return number_; }
    /// This line and all after it.
    [[nodiscard]] QStringView fromHereOn() const { return text_.sliced(begin_); }

private:
    QStringView text_;
    QStringView line_;
    qsizetype begin_ = 0;
    qsizetype nextBegin_ = 0;
    qint64 number_ = 0;
};

} // namespace poppush
