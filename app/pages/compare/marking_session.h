// The files that are being marked, and the work on them. Marks hold only for the instance that they were made
// for: after an edit they are withheld, and Undo brings them back.
#pragma once

#include "app/files/plans/marking.h"
#include "app/pages/compare/plan_source.h"
#include "app/render/boards/object_style.h"
#include "app/session/knowledge.h"

namespace poppush {

class MarkingSession : public QObject {
    Q_OBJECT

public:
    explicit MarkingSession(Knowledge& knowledge);

    [[nodiscard]] const Knowledge& knowledge() const { return knowledge_; }
    [[nodiscard]] int count() const { return static_cast<int>(rows_.size()); }
    /// Its path from the folder that all files share.
    [[nodiscard]] QString nameOf(int row) const { return rows_[row].path.mid(folder_.size()); }
    [[nodiscard]] const QString& folder() const { return folder_; }
    [[nodiscard]] PlanSource sourceOf(int row) const;
    /// Null until the file is read, and while the marks are stale.
    [[nodiscard]] std::shared_ptr<const MarkedPlan> markOf(int row) const {
        return isStale_ ? nullptr : rows_[row].mark;
    }
    /// Of a valid plan, over a shortest one, once any search has proven that.
    [[nodiscard]] std::optional<int> excessOf(const MarkedPlan& mark) const;
    [[nodiscard]] const ObjectStyles& styles() const { return styles_; }
    [[nodiscard]] bool isRunning() const { return task_.isRunning(); }
    [[nodiscard]] bool isStale() const { return isStale_; }
    [[nodiscard]] double share() const { return share_; }
    /// How many are valid and shortest, and what is missing.
    [[nodiscard]] QString summary() const;
    /// Every row must have its mark.
    [[nodiscard]] std::string toCsv() const;
    [[nodiscard]] bool hasAllMarks() const;

    /// Files and folders, in place of the earlier ones.
    void mark(const QStringList& paths);
    /// The marks of the other files stay.
    void add(const QStringList& paths);
    /// Looks into the folders again, and reads every file again.
    void markAgain();
    /// Reads that file again, by its choices.
    void setReading(const PlanSource& source);
    /// What is known by then stays.
    void stop();
    void abandon() { task_.abandon(); }

signals:
    void rowsAboutToChange();
    void rowsChanged();
    /// Anything else. It comes at intervals.
    void changed();
    void runningChanged(bool isRunning);

private:
    struct Row {
        QString path;
        std::shared_ptr<const MarkedPlan> mark{};
        bool isDone = false; ///< Its costs have been looked for too.
    };
    struct Findings;

    void followInstance();
    void list();
    void setFiles(const QStringList& files);
    void markWhatIsLeft();
    void takeFindings(const std::vector<int>& rows, const Findings& findings);
    void tellKnowledge();
    void fail(const QString& reason);
    void changeSoon();

    Knowledge& knowledge_;
    Instance instance_; ///< What the marks are for.
    ObjectStyles styles_;
    QStringList paths_; ///< As they were given.
    QString folder_;    ///< With its last slash.
    std::vector<Row> rows_;
    std::map<QString, PlanReading> readings_;
    int lowerBound_ = 0;
    bool isImpossible_ = false;
    std::optional<KeptPlan> bestPlan_;
    bool isStale_ = false;
    bool isListing_ = false;
    bool wasStopped_ = false;
    QString failure_;
    double share_ = 0;
    QTimer changeTimer_;
    Task task_;
};

} // namespace poppush
