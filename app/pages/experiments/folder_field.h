// The folder of the user's instances that an experiment runs on, and what to take in place of its files' own
// words. It reads the folder in the background.
#pragma once

#include "app/files/experiments/instance_folder.h"
#include "app/pages/experiments/experiment_store.h"
#include "app/session/task.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace poppush {

class ProgramReport;

class FolderField : public QWidget {
    Q_OBJECT

public:
    explicit FolderField(QWidget* parent = nullptr);

    [[nodiscard]] FolderChoice choice() const;
    /// Reads the folder, also if it is the same.
    void setChoice(const FolderChoice& choice);
    /// Null while there is no folder with an instance.
    [[nodiscard]] const std::shared_ptr<const InstanceFolder>& folder() const { return folder_; }
    /// Why there is none, as a clause.
    [[nodiscard]] const QString& lack() const { return lack_; }

signals:
    void changed();

private:
    void askForFolder();
    void read();
    void take(std::shared_ptr<const InstanceFolder> folder);
    void showLack(const QString& lack);

    QString path_;
    QLabel* name_;
    QLineEdit* depths_;
    QComboBox* match_;
    QComboBox* rule_;
    ProgramReport* report_;
    std::shared_ptr<const InstanceFolder> folder_;
    QString lack_;
    Task reading_;
};

} // namespace poppush
