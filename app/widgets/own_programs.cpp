#include "app/widgets/own_programs.h"

#include "app/render/verdict.h"
#include "app/session/document.h"
#include "app/widgets/applicability.h"
#include "app/widgets/option_fields.h"
#include "app/widgets/preferences.h"

namespace poppush {
namespace {

constexpr const char* programsKey = "programs";

QString summaryOf(const OwnProgram& program) {
    return OwnPrograms::tr("Your program: %1").arg(program.command);
}

void listPrograms(QComboBox* box, OwnProgram::Kind kind) {
    const QVariant chosen = box->currentData();
    const int chosenRow = box->currentIndex();
    {
        const QSignalBlocker quiet(box);
        while (ownNameIn(box->itemData(box->count() - 1).toString().toStdString())) {
            box->removeItem(box->count() - 1);
        }
        for (const OwnProgram& program : ownPrograms().all()) {
            if (program.kind == kind) {
                struct Row {
                    std::string id, name, summary;
                };
                addChoice(box,
                          Row{program.id(), OwnPrograms::tr("%1 (yours)").arg(program.name).toStdString(),
                              summaryOf(program).toStdString()});
            }
        }
        const SolveOptions usual;
        const int row = box->findData(chosen);
        const int usualRow =
            box->findData(toQString(kind == OwnProgram::Kind::Solver ? usual.solver : usual.heuristic));
        box->setCurrentIndex(row >= 0 ? row : std::max(0, usualRow));
    }
    // Its row may be the same while its command is not.
    if (box->currentIndex() != chosenRow || ownNameIn(chosen.toString().toStdString())) {
        emit box->currentIndexChanged(box->currentIndex());
    }
}

} // namespace

void OwnPrograms::setAll(std::vector<OwnProgram> programs) {
    adopt(withDistinctNames(std::move(programs)));
    if (!isRemembering()) {
        return;
    }
    QSettings kept = userSettings();
    kept.remove(programsKey);
    kept.beginWriteArray(programsKey);
    for (int index = 0; const OwnProgram& program : programs_) {
        kept.setArrayIndex(index++);
        kept.setValue("kind", program.kind == OwnProgram::Kind::Solver ? "solver" : "heuristic");
        kept.setValue("name", program.name);
        kept.setValue("command", program.command);
    }
    kept.endArray();
}

void OwnPrograms::reload() {
    if (!isRemembering()) {
        return;
    }
    constexpr int mostPrograms = 1000;
    QSettings kept = userSettings();
    std::vector<OwnProgram> programs;
    const int count = std::min(kept.beginReadArray(programsKey), mostPrograms);
    for (int index = 0; index < count; ++index) {
        kept.setArrayIndex(index);
        const auto kind =
            kept.value("kind") == "heuristic" ? OwnProgram::Kind::Heuristic : OwnProgram::Kind::Solver;
        try {
            programs.push_back(
                withDistinctNames({{kind, kept.value("name").toString(), kept.value("command").toString()}})
                    .front());
        } catch (const InputError&) { // A damaged entry must not cost the others.
        }
    }
    adopt(withDistinctNames(std::move(programs)));
}

void OwnPrograms::adopt(std::vector<OwnProgram> programs) {
    if (programs != programs_) {
        code_ = codeOf(programs);
        programs_ = std::move(programs);
        emit changed();
    }
}

std::vector<SolveOptions> OwnPrograms::settings() const {
    std::vector<SolveOptions> settings;
    settings.reserve(programs_.size());
    for (const OwnProgram& program : programs_) {
        settings.push_back(program.kind == OwnProgram::Kind::Solver
                               ? code_.optionsFor(program.id(), {})
                               : code_.optionsFor("astar", program.id()));
    }
    return settings;
}

std::optional<SolveOptions> OwnPrograms::withPresentCode(SolveOptions options) const {
    options.ownSolver = options.ownSolver ? code_.solver(options.ownSolver->name) : nullptr;
    options.ownHeuristic = options.ownHeuristic ? code_.heuristic(options.ownHeuristic->name) : nullptr;
    const bool lacksCode = (options.solver == ownId && !options.ownSolver) ||
                           (options.heuristic == ownId && !options.ownHeuristic);
    return lacksCode ? std::nullopt : std::optional(options);
}

OwnPrograms& ownPrograms() {
    static OwnPrograms programs;
    static bool isLoaded = false;
    if (isRemembering() && !std::exchange(isLoaded, true)) {
        programs.reload();
    }
    return programs;
}

void offerOwnPrograms(QComboBox* box, OwnProgram::Kind kind) {
    listPrograms(box, kind);
    QObject::connect(&ownPrograms(), &OwnPrograms::changed, box, [box, kind] { listPrograms(box, kind); });
}

void greyOutOwnHeuristics(QComboBox* box, const std::string& solverId) {
    const QString objection = objectionToOwnHeuristics(solverId);
    for (const OwnProgram& program : ownPrograms().all()) {
        if (const int row = box->findData(toQString(program.id())); row >= 0) {
            setOffered(box, row, objection, summaryOf(program));
        }
    }
}

InstanceOrigin originOf(const Document& document) {
    return document.contents().source;
}

ProgramRun::ProgramRun(SolveOptions options, const InstanceOrigin& origin,
                       const std::vector<OwnProgram>& programs)
    : options_(std::move(options)) {
    if (options_.solver == ownId) {
        const auto hear = [notices = notices_](const QString& notice) { notices->append(notice); };
        options_.ownSolver = codeOf(programs, origin, hear).optionsFor(namedSolverId(options_), {}).ownSolver;
    }
}

QString ProgramRun::report(const SolveResult& result) const {
    const QString fault = Verdict::faultOf(result);
    return fault.isEmpty() ? notices_->join('\n') : fault;
}

} // namespace poppush
