// The user's own solver and heuristic programs. Their commands are kept in the user's settings, and nowhere
// else.
#pragma once

#include "app/programs/named_programs.h"

#include <QObject>

class QComboBox;

namespace poppush {

class Document;

class OwnPrograms : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const std::vector<OwnProgram>& all() const { return programs_; }
    /// Gives them distinct names, and keeps them. Throws InputError for a bad command.
    void setAll(std::vector<OwnProgram> programs);
    /// Takes up what another window has kept.
    void reload();

    /// The same code until the list changes. `code().optionsFor(solverId, heuristicId)` takes the data of
    /// the rows of combo boxes, whether built in or not.
    [[nodiscard]] const OwnCode& code() const { return code_; }
    /// One for each program: a solver as it is, and a heuristic under A*.
    [[nodiscard]] std::vector<SolveOptions> settings() const;

    /// The options with the programs as they are now. Nothing if one of them has gone.
    [[nodiscard]] std::optional<SolveOptions> withPresentCode(SolveOptions options) const;

signals:
    void changed();

private:
    void adopt(std::vector<OwnProgram> programs);

    std::vector<OwnProgram> programs_;
    OwnCode code_;
};

/// The one list, for the window's thread.
OwnPrograms& ownPrograms();

/// Adds a row for each program after those of addChoice(), with data such as "own=mine.py", and keeps the
/// rows in step with the list. If the chosen program goes, the default solver or heuristic is chosen.
void offerOwnPrograms(QComboBox* box, OwnProgram::Kind kind);

/// Greys out the programs' rows in a box of heuristics if this solver cannot take them, and back.
void greyOutOwnHeuristics(QComboBox* box, const std::string& solverId);

InstanceOrigin originOf(const Document& document);

/// One run on an instance, in which a solver program gets the instance's file for its `{}`.
class ProgramRun {
public:
    ProgramRun() = default;
    ProgramRun(SolveOptions options, const InstanceOrigin& origin,
               const std::vector<OwnProgram>& programs = ownPrograms().all());

    [[nodiscard]] const SolveOptions& options() const { return options_; }
    /// Once the run has ended: what a program did wrong, or how its plan was read. Plain text, of several
    /// lines; empty if there is nothing to tell.
    [[nodiscard]] QString report(const SolveResult& result) const;

private:
    SolveOptions options_;
    std::shared_ptr<QStringList> notices_ = std::make_shared<QStringList>();
};

} // namespace poppush
