// A JSON reader that is asked for one value at a time and builds no tree. Beyond JSON, it takes what a word
// processor makes of it: curly quotes and no-break spaces, and also semicolons for commas.
// QJsonDocument would not do: it lets a repeated key win, rounds long numbers and forgets line numbers.
#pragma once

#include <QByteArray>

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace poppush {

/// Each function throws InputError with the line and the cause. `what` names the value in that message.
class JsonReader {
public:
    /// `text` comes from decodeText().
    explicit JsonReader(QByteArray text);

    /// `onProgress` gets the share of the text that has been read, every so many items. It may throw.
    void setProgressCallback(std::function<void(double)> onProgress) { onProgress_ = std::move(onProgress); }

    /// `readValue` must read or skip the value of the key that it is given. Compare keys with sameWord().
    void readObject(std::string_view what, const std::function<void(const std::string& key)>& readValue);
    /// `readItem` must read or skip one value.
    void readList(std::string_view what, const std::function<void()>& readItem);
    std::string readText(std::string_view what);
    /// A number keeps its digits as written.
    std::string readTextOrNumber(std::string_view what);
    int readInteger(std::string_view what);
    qint64 readCount(std::string_view what);
    double readReal(std::string_view what);
    bool readBoolean(std::string_view what);
    /// Reads nothing unless the next value is null.
    bool readNull();
    /// Whether the next value is a list.
    bool atList() { return peek() == '['; }
    /// A short cut for the millions of moves in a plan. Reads nothing unless the next value is as plain as
    /// [1, 3].
    std::optional<std::array<int, 2>> readPlainPair();
    void skipValue();
    void requireEnd();

    [[nodiscard]] qint64 line() const { return line_; }
    /// Throws for the line that the reader has reached.
    [[noreturn]] void fail(const std::string& cause) const;

private:
    /// The next character after any white space; zero at the end.
    char peek();
    bool accept(char wanted);
    bool acceptWord(std::string_view word);
    bool atNumber();
    bool atText();
    qint64 readWhole(std::string_view what, qint64 least, qint64 most);
    /// After an opening bracket: reads the items and the closing bracket.
    void readItems(char closing, const std::function<void()>& readItem);
    std::string_view readNumber();
    void appendEscapes(std::string& text);
    char16_t readEscape();
    std::string describeNext();
    [[noreturn]] void failExpecting(const std::string& expected);
    [[noreturn]] void failType(std::string_view what, std::string_view type);

    QByteArray text_;
    std::string_view rest_;
    qint64 line_ = 1;
    int nesting_ = 0;
    qint64 itemCount_ = 0;
    std::function<void(double)> onProgress_;
};

} // namespace poppush
