#include "app/session/document.h"

namespace poppush {

/// Holds the contents that are not current, so undoing and redoing are the same swap.
class Document::SwapCommand : public QUndoCommand {
public:
    SwapCommand(const QString& text, Document& document, InstanceFile contents, Step step)
        : QUndoCommand(text), document_(document), other_(std::move(contents)), step_(step),
          leavesPlans_(other_.plans == document.contents_.plans) {}

    [[nodiscard]] int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* next) override {
        const bool joins = static_cast<const SwapCommand*>(next)->step_ == Step::Amending;
        setObsolete(joins && step_ != Step::Unlinking && other_ == document_.contents_);
        return joins;
    }

    void undo() override { redo(); }
    void redo() override {
        // Plans that were found after a change of title outlive its undoing.
        if (leavesPlans_ && other_.instance == document_.instance()) {
            other_.plans = document_.contents_.plans;
        }
        std::swap(document_.contents_, other_);
        if (step_ == Step::Unlinking) {
            std::swap(document_.path_, otherPath_);
        }
        document_.followContents(other_.instance != document_.instance());
    }

private:
    Document& document_;
    InstanceFile other_;
    QString otherPath_;
    Step step_;
    bool leavesPlans_;
};

Document::Document(InstanceFile contents, QObject* parent)
    : QObject(parent), contents_(std::move(contents)), knowledge_(contents_) {
    undoStack_.setUndoLimit(500); // A step of the largest instance holds about a megabyte.
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::stateChanged);
}

Document::~Document() {
    undoStack_.disconnect(); // It would signal as it clears itself.
}

bool Document::edit(const QString& undoText, const std::function<Instance(const Instance&)>& change,
                    Step step) {
    InstanceFile edited = contents_;
    try {
        edited.instance = change(instance());
    } catch (const InputError& error) {
        emit notice(tr("Not changed: %1.").arg(QString::fromUtf8(error.what())));
        return false;
    }
    push(undoText, std::move(edited), step);
    return true;
}

void Document::replace(const QString& undoText, InstanceFile contents) {
    push(undoText, std::move(contents), Step::New);
}

void Document::replaceAndUnlink(const QString& undoText, InstanceFile contents) {
    push(undoText, std::move(contents), Step::Unlinking);
}

void Document::amend(const QString& undoText, InstanceFile contents) {
    push(undoText, std::move(contents), Step::Amending);
}

void Document::push(const QString& undoText, InstanceFile contents, Step step) {
    // Plans stay with their instance: they outlive a new title, and never pass to other boards.
    if (contents.instance != instance() && contents.plans == contents_.plans) {
        contents.plans.clear();
    } else if (contents.instance == instance() && contents.plans.empty()) {
        contents.plans = contents_.plans;
    }
    if (contents != contents_) {
        undoStack_.push(new SwapCommand(undoText, *this, std::move(contents), step));
    }
}

const KeptPlan* Document::keptPlan() const {
    const auto found = std::ranges::find(contents_.plans, false, &KeptPlan::isCompared);
    return found == contents_.plans.end() ? nullptr : &*found;
}

void Document::keepPlan(KeptPlan plan) {
    const auto found = std::ranges::find(contents_.plans, false, &KeptPlan::isCompared);
    if (found == contents_.plans.end()) {
        contents_.plans.push_back(std::move(plan));
    } else {
        *found = std::move(plan);
    }
}

void Document::keepComparison(std::vector<KeptPlan> plans) {
    const bool hadAny = std::erase_if(contents_.plans, std::mem_fn(&KeptPlan::isCompared)) > 0;
    std::ranges::move(plans, std::back_inserter(contents_.plans));
    learnPlans();
    if (hadAny || !plans.empty()) {
        markModified();
    }
}

void Document::markModified() {
    undoStack_.resetClean();
    emit stateChanged();
}

void Document::setUnfinishedText(const QString& text) {
    if (std::exchange(unfinishedText_, text) != text) {
        emit unfinishedTextChanged();
    }
}

void Document::reset(InstanceFile contents, const QString& path) {
    contents_ = std::move(contents);
    path_ = path;
    undoStack_.clear();
    undoStack_.setClean(); // Clearing an empty stack leaves markModified() in force.
    followContents(true);
}

void Document::followContents(bool isNewInstance) {
    if (isNewInstance) {
        knowledge_.reset(contents_);
        emit instanceChanged();
    } else {
        learnPlans();
    }
    emit contentsChanged();
    emit stateChanged();
}

void Document::learnPlans() {
    for (const KeptPlan& kept : contents_.plans) {
        knowledge_.learn(knowledge_.revision(), kept);
    }
}

void Document::open(const QString& path) {
    QStringList notices;
    reset(openInstanceFile(path, &notices), path);
    announce(notices);
}

void Document::save(const QString& path) {
    const QStringList notices = saveInstanceFile(path, contents_);
    path_ = path;
    undoStack_.setClean();
    emit stateChanged();
    announce(notices);
}

void Document::announce(const QStringList& notices) {
    if (!notices.isEmpty()) {
        emit notice(notices.join(' '));
    }
}

} // namespace poppush
