#include "app/files/instances/foreign/pddl_facts.h"

#include "app/files/instances/foreign/forms.h"
#include "app/files/text/text_lines.h"

#include <QRegularExpression>

#include <algorithm>

namespace poppush::foreign {
namespace {

/// More than the largest problem that pddlProblem() writes within maxFileBytes.
constexpr std::size_t maxPddlWords = 3'000'000;

/// Takes word after word, and keeps no tree, so nesting costs nothing.
class PddlParser {
public:
    void readLine(QStringView line, qint64 number) {
        line_ = number;
        const QStringView code(line.begin(), std::ranges::find(line, QChar(';')));
        const std::size_t objectsBefore = problem_.objects.size();
        const auto endsName = [](QChar next) { return next == '(' || next == ')' || isBlank(next); };
        for (QStringView rest = code; !rest.isEmpty() && !isDone_; rest = withoutBlanks(rest)) {
            const QStringView word(rest.begin(), std::ranges::find_if(rest, endsName));
            if (!word.isEmpty()) {
                takeWord(word);
            } else if (rest.front() == '(') {
                ++nesting_;
                isAtHead_ = true;
            } else if (rest.front() == ')') {
                close();
            }
            rest = rest.mid(std::max<qsizetype>(word.size(), 1));
        }
        if (problem_.objects.size() == objectsBefore + 1) {
            problem_.objects.back().comment = withoutBlanks(line.mid(code.size() + 1)).toString();
        }
    }

    PddlProblem finish() {
        if (problem_.line == 0) {
            throw LineError(1, "this PDDL has no problem in it; a domain holds only the rules");
        }
        if (!isDone_) {
            throw LineError(line_, "the problem ends too soon: a closing bracket is missing");
        }
        if (problem_.goalLine == 0) {
            throw LineError(problem_.line, "the problem has no :goal");
        }
        return std::move(problem_);
    }

private:
    void takeWord(QStringView written) {
        if (++wordCount_ > maxPddlWords) {
            throw LineError(line_, "this is past the limit of " + std::to_string(maxPddlWords) + " words");
        }
        const QString word = written.toString().toLower();
        const bool isHead = std::exchange(isAtHead_, false);
        if (problem_.line == 0) {
            if (isHead && word == u"problem") {
                problem_.line = line_;
                section_ = word;
                nesting_ = 2;
            }
        } else if (isHead && (nesting_ == 2 || word.startsWith(':'))) {
            if (nesting_ != 2) {
                throw LineError(line_, "a closing bracket is missing before " + excerptOf(written));
            }
            section_ = word;
            problem_.goalLine = word == u":goal" ? line_ : problem_.goalLine;
        } else if (section_ == u"problem") {
            problem_.name = written.toString();
        } else if (section_ == u":domain") {
            problem_.domain = word;
        } else if (section_ == u":objects") {
            takeObject(word, written);
        } else if (section_ == u":init" || section_ == u":goal") {
            takeFactWord(word, isHead);
        }
    }

    void takeObject(const QString& word, QStringView written) {
        const bool isType = std::exchange(isAtType_, word == u"-") || word.startsWith('-') || nesting_ > 2;
        if (!isType) {
            requireFewCells(problem_.objects.size(), line_);
            problem_.objects.push_back({word, written.toString(), {}, line_});
        }
    }

    void takeFactWord(const QString& word, bool isHead) {
        const bool isGoal = section_ == u":goal";
        std::vector<Fact>& facts = isGoal ? problem_.goal : problem_.start;
        if (skippedNesting_ != 0 || (isHead && word == u"and")) {
            return;
        }
        if (!isHead) {
            if (factNesting_ == nesting_) {
                facts.back().words << word;
            }
        } else if (QStringList{"not", "or", "imply", "forall", "exists", "="}.contains(word)) {
            if (isGoal) {
                throw LineError(line_, "a goal must be a plain list of facts, without " + excerptOf(word));
            }
            skippedNesting_ = nesting_;
        } else {
            facts.push_back({{word}, line_});
            factNesting_ = nesting_;
        }
    }

    void close() {
        skippedNesting_ = skippedNesting_ == nesting_ ? 0 : skippedNesting_;
        factNesting_ = 0;
        isAtHead_ = false;
        if (--nesting_ <= 1) {
            section_.clear();
        }
        isDone_ = problem_.line != 0 && nesting_ == 0;
    }

    PddlProblem problem_;
    QString section_;
    qint64 line_ = 1;
    qint64 nesting_ = 0;
    qint64 factNesting_ = 0;
    qint64 skippedNesting_ = 0;
    std::size_t wordCount_ = 0;
    bool isAtHead_ = false;
    bool isAtType_ = false;
    bool isDone_ = false;
};

} // namespace

bool Fact::is(std::initializer_list<QStringView> predicates, int arguments) const {
    if (words.size() != arguments + 1) {
        return false;
    }
    const QString plain = QString(words.front()).remove('-').remove('_');
    return std::ranges::find(predicates, plain) != predicates.end();
}

std::string Fact::excerpt() const {
    return excerptOf(QString('(' + words.mid(0, 8).join(' ') + ')'));
}

PddlProblem parsePddlProblem(QStringView text) {
    PddlParser parser;
    for (TextLines lines(text); lines.next();) {
        parser.readLine(lines.line(), lines.number());
    }
    return parser.finish();
}

std::optional<Sketch> readPddl(QStringView text, Guesser& guesser) {
    static const QRegularExpression opening(R"(\(\s*+define\s*+[(;])",
                                            QRegularExpression::CaseInsensitiveOption |
                                                QRegularExpression::UseUnicodePropertiesOption);
    if (!opening.match(text.toString()).hasMatch()) {
        return std::nullopt;
    }
    guesser.claim("a PDDL problem");
    const PddlProblem problem = parsePddlProblem(text);
    const auto hasFact = [&](std::initializer_list<QStringView> predicates, int arguments) {
        return std::ranges::any_of(problem.start,
                                   [&](const Fact& fact) { return fact.is(predicates, arguments); });
    };
    const bool isOwn = problem.domain.startsWith(u"poppush");
    const bool isHanoi = problem.domain.contains(u"hanoi") || hasFact({u"smaller"}, 2);
    Sketch sketch = isOwn     ? sketchOfOwnPddl(problem)
                    : isHanoi ? sketchOfHanoi(problem, guesser)
                              : sketchOfBlocks(problem, guesser);
    sketch.title = isOwn ? QString() : problem.name;
    sketch.isMatchStated = true;
    sketch.order = Confidence::Fixed;
    return sketch;
}

} // namespace poppush::foreign
