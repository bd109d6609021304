// A PDDL problem as its objects and two lists of facts. PDDL ignores case, so words are in small letters.
#pragma once

#include "app/files/instances/foreign/sketch.h"

namespace poppush::foreign {

struct Fact {
    QStringList words; ///< The predicate, then its arguments. Never empty.
    qint64 line = 0;

    /// With one of these predicates, whatever their "-" and "_", and so many arguments.
    [[nodiscard]] bool is(std::initializer_list<QStringView> predicates, int arguments) const;
    /// For a message.
    [[nodiscard]] std::string excerpt() const;
};

struct PddlObject {
    QString id;
    QString spelling;
    QString comment; ///< At the end of its line.
    qint64 line = 0;
};

struct PddlProblem {
    QString name;
    QString domain;
    qint64 line = 0;
    qint64 goalLine = 0;
    std::vector<PddlObject> objects;
    std::vector<Fact> start;
    std::vector<Fact> goal;
};

/// Takes the first problem, also from below a domain. Throws LineError.
PddlProblem parsePddlProblem(QStringView text);

/// These throw LineError.
Sketch sketchOfBlocks(const PddlProblem& problem, Guesser& guesser);
Sketch sketchOfHanoi(const PddlProblem& problem, Guesser& guesser);
Sketch sketchOfOwnPddl(const PddlProblem& problem);

} // namespace poppush::foreign
