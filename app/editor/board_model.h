// What the two boards show: the document, or while a gesture lasts, the instance that it would leave.
// A preview runs the very edit that the gesture will apply, so the two cannot differ.
#pragma once

#include "app/render/boards/object_style.h"
#include "app/session/document.h"
#include "app/session/edits.h"

#include <array>

namespace poppush {

class BoardModel : public QObject {
    Q_OBJECT

public:
    using Change = std::function<Instance(const Instance&)>;

    explicit BoardModel(Document& document);

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] const Instance& shown() const { return shown_; }
    [[nodiscard]] const ObjectStyles& styles() const { return styles_; }
    [[nodiscard]] const std::vector<ObjectId>& stuck() const { return stuck_; }
    /// At stack -1 if that side lacks it.
    [[nodiscard]] Position positionOf(Side side, ObjectId object) const;

    /// If the edit would be refused, leaves the boards as they are, keeps the reason and returns false.
    bool preview(const Change& change);
    void endPreview();
    [[nodiscard]] bool isPreview() const { return isPreview_; }
    [[nodiscard]] const QString& problem() const { return problem_; }
    /// As Document::edit for an edit that adds or names objects on `side`, with a notice of what else it
    /// had to change.
    bool place(const QString& undoText, Side side, const Change& change,
               Document::Step step = Document::Step::New);

    void pointAt(Side side, std::optional<Position> slot);
    /// The object pointed at on the other board, and its copies.
    [[nodiscard]] std::vector<ObjectId> lit(Side side) const;

signals:
    /// The document has changed, so whatever a gesture has in hand is out of date.
    void edited();
    void changed();
    void litChanged();

private:
    void show(Instance instance);

    Document& document_;
    Instance shown_;
    ObjectStyles styles_;
    std::vector<ObjectId> stuck_;
    std::array<std::vector<Position>, 2> positions_;
    std::array<std::optional<ObjectId>, 2> pointed_;
    bool isPreview_ = false;
    QString problem_;
};

} // namespace poppush
