// A message that floats over the top of its parent for a while, without interrupting.
#pragma once

#include <QLabel>
#include <QTimer>

namespace poppush {

class NoticeBar : public QLabel {
public:
    explicit NoticeBar(QWidget* parent);

    void announce(const QString& text);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    QTimer hideTimer_;
};

} // namespace poppush
