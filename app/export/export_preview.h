// A figure as it will come out. It is painted on another thread, since a storyboard can hold many large
// boards.
#pragma once

#include "app/render/figure.h"
#include "app/session/task.h"

#include <QImage>
#include <QWidget>

namespace poppush {

class ExportPreview : public QWidget {
    Q_OBJECT

public:
    explicit ExportPreview(QWidget* parent = nullptr);

    /// `shape` gives the proportions.
    void setFigure(Figure figure, QSize shape, const Theme& theme);
    /// Null while it is being painted.
    [[nodiscard]] const QImage& image() const { return image_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { render(); }

private:
    void render();

    Figure figure_;
    QSize shape_;
    Theme theme_;
    QImage image_;
    QString failure_;
    Task task_;
};

} // namespace poppush
