// Shows how other people's text was read, and lets each guess be changed before the instance is taken.
#pragma once

#include "app/files/instances/instance_file.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace poppush {

/// One reading of a file or of pasted text, which may have failed.
struct Import {
    /// Any thread may read.
    Import(QByteArray bytes, QString fileName);

    /// Whether something was guessed, or must be asked.
    [[nodiscard]] bool needsPreview() const { return reading.hasGuess || question; }

    QByteArray source;
    QString name; ///< Empty for pasted text.
    InstanceReading reading;
    std::optional<InstanceFile> file;
    QString error;                  ///< Why there is no file.
    std::optional<Layout> question; ///< What would settle it, if two readings fit.
};

/// Shows the preview if it is needed. Returns false if that is cancelled, and else `import` has a file, and
/// only such notices as the user has not seen. Throws InputError if there is neither a file nor a preview.
bool settleImport(Import& import, QWidget* parent);

class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// Keeps `import` as the fields say.
    ImportDialog(Import& import, QWidget* parent);

private:
    class Picture;

    QWidget* makeFields();
    QWidget* makeQuestion();
    void readAgain();
    void showReading();
    void showLayoutFields();

    Import& import_;
    QString text_;
    QStringList aboutEncoding_;
    KindOverrides stated_;
    QLabel* headline_;
    Picture* picture_;
    QLabel* message_;
    QLabel* notices_;
    std::array<QPushButton*, 2> answers_{};
    QFormLayout* form_ = nullptr;
    QLineEdit* depth_;
    QComboBox* match_;
    QComboBox* rule_;
    std::map<Layout, QComboBox*> layouts_;
    QPushButton* accept_ = nullptr;
};

} // namespace poppush
