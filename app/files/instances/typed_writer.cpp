// toText(), the writer of the typed form.
#include "app/files/instances/heading.h"
#include "app/files/instances/json_form.h"
#include "app/files/instances/typed_ambiguity.h"
#include "app/files/instances/typed_names.h"
#include "app/files/text/text_input.h"
#include "app/files/text/text_lines.h"

#include <QStringTokenizer>

#include <algorithm>

namespace poppush {
namespace {

bool survivesAsComment(QStringView line) {
    return withoutBlanks(line) == line && std::ranges::none_of(line, [](QChar character) {
               return character.category() == QChar::Other_Control ||
                      (character.isSpace() && character != ' ');
           });
}

void appendComment(QString& text, QStringView line) {
    text.append(line.isEmpty() ? u"#" : u"# ").append(line).append('\n');
}

/// Comments where they read back the same, and else keywords with quoted text.
QString headingText(const InstanceFile& file) {
    const auto noteLines = qTokenize(file.notes, u'\n');
    bool areComments = survivesAsComment(file.title) && file.notes.count('\n') + 2 <= maxHeadingLines;
    for (const QStringView line : noteLines) {
        areComments = areComments && survivesAsComment(line);
    }
    QString text;
    if (!areComments) {
        text = "title: " + quotedText(file.title) + '\n';
        return file.notes.isEmpty() ? text : text + "notes: " + quotedText(file.notes) + '\n';
    }
    if (!file.title.isEmpty() || !file.notes.isEmpty()) {
        appendComment(text, file.title);
    }
    if (!file.notes.isEmpty()) {
        for (const QStringView line : noteLines) {
            appendComment(text, line);
        }
    }
    return text;
}

QString stacksText(const NamedStacks& stacks) {
    QString text;
    for (std::size_t stack = 0; stack < stacks.size(); ++stack) {
        QStringList names;
        for (const std::string& name : stacks[stack]) {
            names << typedName(textOf(name));
        }
        if (readsLikeEmpty(names.join(' '))) {
            names.front() = quotedText(names.front());
        }
        names.prepend(QString::number(stack + 1) + ':');
        text += names.join(' ');
        text += '\n';
    }
    return text;
}

} // namespace

QByteArray toText(const InstanceFile& file) {
    const Instance& instance = file.instance;
    const QString text = headingText(file) + "depth: " + QString::number(instance.depth) +
                         "\nmatch: " + textOf(matchId(instance.match)) + "\nstart:\n" +
                         stacksText(namesOf(instance, instance.start)) + "goal:\n" +
                         stacksText(namesOf(instance, instance.goal));
    return text.toUtf8();
}

} // namespace poppush
