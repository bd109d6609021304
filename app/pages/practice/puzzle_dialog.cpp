#include "app/pages/practice/puzzle_dialog.h"

#include "app/render/quantities.h"
#include "app/widgets/card.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSpinBox>

namespace poppush {
namespace {

// Puzzles are for solving by hand.
constexpr int largestPuzzleSide = 20;
constexpr int longestPuzzle = 99;

} // namespace

PuzzleDialog::PuzzleDialog(const Instance& current, int length, QWidget* parent)
    : QDialog(parent), form_(new QFormLayout(this)), size_(form_), objects_(new QSpinBox),
      length_(new QSpinBox), message_(new QLabel), progress_(new QProgressBar),
      create_(new QPushButton(tr("Create"))), takeLongest_(new QPushButton) {
    setWindowTitle(tr("New Puzzle"));
    form_->setSpacing(10);
    form_->setContentsMargins(18, 18, 18, 14);
    addFields(current, length);

    message_->setObjectName("puzzleMessage");
    message_->setWordWrap(true);
    message_->setAlignment(Qt::AlignTop);
    message_->setMinimumSize(340, 3 * message_->fontMetrics().lineSpacing() + 4);
    progress_->setAccessibleName(tr("Making the puzzle"));
    progress_->setRange(0, 0);
    progress_->setFixedHeight(8);
    QSizePolicy keepsItsRoom = progress_->sizePolicy();
    keepsItsRoom.setRetainSizeWhenHidden(true);
    progress_->setSizePolicy(keepsItsRoom);
    create_->setObjectName("puzzleCreate");
    takeLongest_->setObjectName("puzzleLongest");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(create_, QDialogButtonBox::AcceptRole);
    buttons->addButton(takeLongest_, QDialogButtonBox::ResetRole);
    for (QWidget* row : std::initializer_list<QWidget*>{message_, progress_, buttons}) {
        form_->addRow(row);
    }
    create_->setDefault(true);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &task_, &Task::abandon);
    connect(create_, &QPushButton::clicked, this, &PuzzleDialog::start);
    connect(takeLongest_, &QPushButton::clicked, this, &QDialog::accept);
    followFields();
    setWorking(false);
}

void PuzzleDialog::addFields(const Instance& current, int length) {
    const bool suits = std::max(current.stackCount(), current.depth) <= largestPuzzleSide &&
                       current.objectCount() > 0 && current.freeSlots() > 0;
    const PuzzleRequest usual;
    size_.show(current);
    size_.stacks->setRange(2, largestPuzzleSide);
    size_.depth->setMaximum(largestPuzzleSide);
    objects_->setObjectName("puzzleObjects");
    objects_->setRange(1, maxObjects);
    objects_->setValue(suits ? current.objectCount() : usual.objects);
    if (!suits) {
        size_.stacks->setValue(usual.stacks);
        size_.depth->setValue(usual.depth);
    }
    length_->setObjectName("puzzleLength");
    length_->setRange(1, longestPuzzle);
    length_->setValue(suits && length > 0 && length <= 30 ? length : usual.length);
    form_->insertRow(0, tr("Shortest plan, in moves"), length_);
    form_->insertRow(3, tr("Objects"), objects_);
    setTabOrder(length_, size_.stacks);
    setTabOrder(size_.stacks, size_.depth);
    setTabOrder(size_.depth, objects_);
    setTabOrder(objects_, size_.match);
    for (const QSpinBox* field : {length_, size_.stacks, size_.depth, objects_}) {
        connect(field, &QSpinBox::valueChanged, this, &PuzzleDialog::followFields);
    }
    connect(size_.match, &QComboBox::currentIndexChanged, this, &PuzzleDialog::followFields);
}

void PuzzleDialog::followFields() {
    objects_->setMaximum(size_.stacks->value() * size_.depth->value());
    message_->setText(
        tr("The puzzle will need exactly that many moves, with proof. It replaces the open instance; "
           "Undo on the Solve page brings that back."));
    takeLongest_->hide();
}

void PuzzleDialog::start() {
    for (QSpinBox* field : {size_.stacks, size_.depth, objects_, length_}) {
        field->interpretText();
    }
    const PuzzleRequest request{size_.stacks->value(), size_.depth->value(),
                                objects_->value(),     {size_.chosenMatch()},
                                length_->value(),      QRandomGenerator::global()->generate64()};
    message_->setText(tr("Looking for a puzzle of %1…").arg(Quantities::moves(request.length)));
    takeLongest_->hide();
    setWorking(true);
    task_.start([request](Task::Control& control) { return makePuzzle(request, control.stopToken()); },
                [this](const Puzzle& made) { finish(made); },
                [this](const QString& reason) {
                    setWorking(false);
                    message_->setText(tr("No puzzle could be made: %1.").arg(reason));
                });
}

void PuzzleDialog::finish(const Puzzle& made) {

    made_ = made;
    setWorking(false);
    const QString wanted = Quantities::moves(length_->value());
    const QString longest = Quantities::moves(made.length);
    if (made.outcome == Puzzle::Outcome::Made) {
        accept();
    } else if (made.outcome != Puzzle::Outcome::NoneExists) {
        message_->setText(
            tr("No puzzle of %1 was found and proven in time; this size may have none. The longest "
               "found needs %2.")
                .arg(wanted, longest));
    } else if (made.length == 0) {
        message_->setText(tr("This size has no puzzles: no move is possible. Leave some slots free."));
    } else {
        message_->setText(tr("No puzzle of this size needs %1: the longest need %2. Choose fewer moves or "
                             "more objects.")
                              .arg(wanted, longest));
    }
    takeLongest_->setText(tr("Take %1").arg(longest));
    takeLongest_->setVisible(made.length > 0);
}

void PuzzleDialog::setWorking(bool isWorking) {
    setFocus(); // Otherwise it would hop from each field that is disabled to the next.
    for (QWidget* part : std::initializer_list<QWidget*>{length_, size_.stacks, size_.depth, objects_,
                                                         size_.match, create_}) {
        part->setEnabled(!isWorking);
    }
    progress_->setVisible(isWorking);
    if (!isWorking) {
        length_->setFocus();
        length_->selectAll();
    }
}

InstanceFile PuzzleDialog::puzzle() const {
    return {made_.instance, tr("Puzzle of %1").arg(Quantities::moves(made_.length)), {}};
}

} // namespace poppush
