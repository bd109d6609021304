// The kind of an experiment's instances, in one line. Its parts are in a panel that drops down from it.
#pragma once

#include <poppush/random.h>

#include <QComboBox>

class QFrame;
class QLineEdit;
class QSpinBox;

namespace poppush {

class KindField : public QComboBox {
    Q_OBJECT

public:
    explicit KindField(QWidget* parent = nullptr);

    void setKind(const RandomKind& kind);
    /// Throws InputError for depths that cannot be read.
    [[nodiscard]] RandomKind kind() const;

    void showPopup() override;

signals:
    void changed();

private:
    void setUpParts();
    void followParts();
    [[nodiscard]] RandomKind kindWithoutDepths() const;

    QFrame* panel_;
    QComboBox* match_;
    QComboBox* rule_;
    QSpinBox* copies_;
    QSpinBox* free_;
    QLineEdit* depths_;
};

} // namespace poppush
