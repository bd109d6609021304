// The open instance. Every change goes through here, as one undo step.
#pragma once

#include "app/session/knowledge.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace poppush {

class Document : public QObject {
    Q_OBJECT

public:
    /// What a change is to the undo stack: see replace(), amend() and replaceAndUnlink().
    enum class Step { New, Amending, Unlinking };

    explicit Document(InstanceFile contents, QObject* parent = nullptr);
    ~Document() override;

    [[nodiscard]] const InstanceFile& contents() const { return contents_; }
    [[nodiscard]] const Instance& instance() const { return contents_.instance; }
    /// It is of the present instance before any signal tells of that.
    [[nodiscard]] Knowledge& knowledge() { return knowledge_; }
    [[nodiscard]] const Knowledge& knowledge() const { return knowledge_; }
    /// Empty until opened or saved.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    /// Applies one of Edits. If that throws InputError, gives notice of the reason and returns false.
    bool edit(const QString& undoText, const std::function<Instance(const Instance&)>& change,
              Step step = Step::New);
    /// Swaps in other contents, as a step that can be undone.
    void replace(const QString& undoText, InstanceFile contents);
    /// As replace(), for contents that are no version of the open file: saving them asks for a new name.
    void replaceAndUnlink(const QString& undoText, InstanceFile contents);
    /// As replace(), but joins the last step unless that was saved. A step left with no effect is dropped.
    void amend(const QString& undoText, InstanceFile contents);

    /// The plan of the Solve page; null if there is none.
    [[nodiscard]] const KeptPlan* keptPlan() const;
    /// Saved with the instance from now on. It is no undo step and no reason to ask for a save, since
    /// solving again brings it back.
    void keepPlan(KeptPlan plan);
    /// Replaces the saved comparison. It is no undo step, but a change is a reason to ask for a save.
    void keepComparison(std::vector<KeptPlan> plans);
    /// For work that no undo step stands for.
    void markModified();
    /// Typing that is no instance yet. It cannot be saved, but recovery keeps it.
    [[nodiscard]] const QString& unfinishedText() const { return unfinishedText_; }
    void setUnfinishedText(const QString& text);

    /// Starts afresh, with no history.
    void reset(InstanceFile contents, const QString& path = {});
    /// These two throw InputError, and then leave the document as it was.
    void open(const QString& path);
    void save(const QString& path);

signals:
    /// Another instance, or a fresh start. Not a new title, notes or plans.
    void instanceChanged();
    /// Any step, done or undone, or a fresh start. Follows instanceChanged().
    void contentsChanged();
    /// The path, the title or isModified().
    void stateChanged();
    void unfinishedTextChanged();
    /// Why an edit was refused, or what else it had to change.
    void notice(const QString& text);

private:
    class SwapCommand;

    void push(const QString& undoText, InstanceFile contents, Step step);
    void followContents(bool isNewInstance);
    void learnPlans();
    void announce(const QStringList& notices);

    InstanceFile contents_;
    Knowledge knowledge_;
    QString path_;
    QString unfinishedText_;
    QUndoStack undoStack_;
};

} // namespace poppush
