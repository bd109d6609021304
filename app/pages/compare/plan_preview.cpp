#include "app/pages/compare/plan_preview.h"

#include "app/render/plans/timeline.h"
#include "app/render/quantities.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"
#include "app/widgets/screen_reader.h"
#include "app/widgets/stage_canvas.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace poppush {
namespace {

constexpr int mostPreviewedMoves = 200;

/// One member of PlanReading. Each has two values, which are 0 and 1 as numbers.
struct Guess {
    const char* name;
    QString label;
    QString question;
    QStringList answers;
    std::function<int(const PlanReading&)> answerIn; ///< -1 if it is not set.
    std::function<void(PlanReading&, int)> set;
};

template <class Value>
Guess guessOf(std::optional<Value> PlanReading::*member, const char* name, const QString& label,
              const QString& question, const QStringList& answers) {
    return {name,
            label,
            question,
            answers,
            [member](const PlanReading& reading) {
                return reading.*member ? static_cast<int>(*(reading.*member)) : -1;
            },
            [member](PlanReading& reading, int answer) { reading.*member = static_cast<Value>(answer); }};
}

const std::vector<Guess>& planGuesses() {
    using Words = PlanPreview;
    static const std::vector<Guess> all{
        guessOf(&PlanReading::form, "planForm", Words::tr("Read as"), Words::tr("Which tell the plan?"),
                {Words::tr("Moves"), Words::tr("Arrangements")}),
        guessOf(&PlanReading::firstStack, "planFirstStack", Words::tr("Stacks count"),
                Words::tr("How are the stacks counted?"), {Words::tr("From 0"), Words::tr("From 1")}),
        guessOf(&PlanReading::stackOrder, "planStackOrder", Words::tr("A stack is written"),
                Words::tr("Which way up is a stack written?"),
                {Words::tr("Bottom first"), Words::tr("Top first")}),
        guessOf(&PlanReading::direction, "planDirection", Words::tr("The text runs"),
                Words::tr("Which way does the text run?"),
                {Words::tr("From the start"), Words::tr("Back from the goal")})};
    return all;
}

int guessThatDecides(const AmbiguousPlan& ambiguity) {
    const auto found = std::ranges::find_if(planGuesses(), [&ambiguity](const Guess& guess) {
        return std::minmax({guess.answerIn(ambiguity.one()), guess.answerIn(ambiguity.other())}) ==
               std::pair(0, 1);
    });
    return found != planGuesses().end() ? static_cast<int>(found - planGuesses().begin()) : -1;
}

} // namespace

/// One reading, which may have failed. Any thread may make it.
struct PlanPreview::Attempt {
    Attempt(const PlanSource& source, const Instance& instance, const ProgressSink& onProgress) {
        Plan shown;
        try {
            const PlanFile file = source.read(instance, onProgress);
            outcome = replayPlanFile(instance, file);
            length = std::ssize(file.plan);
            reading = file.reading;
            notices = ReadingWords::notices(file);
            shown.assign(file.plan.begin(),
                         file.plan.begin() + std::min(outcome.legalMoves, mostPreviewedMoves));
        } catch (const AmbiguousPlan& ambiguity) {
            question = guessThatDecides(ambiguity);
            reading = ambiguity.one();
            outcome.problem = ambiguity.what();
        } catch (const InputError& error) {
            reading = *source.choices;
            outcome.problem = error.what();
        }
        timeline = std::make_shared<Timeline>(instance, shown);
    }

    std::optional<qint64> length; ///< Nothing if it could not be read.
    Replay outcome;
    PlanReading reading;
    QStringList notices;
    int question = -1;
    std::shared_ptr<const Timeline> timeline; ///< Of the first legal moves.
};

PlanPreview::PlanPreview(PlanSource source, Instance instance, const QString& acceptText, QWidget* parent)
    : QDialog(parent), source_(std::move(source)), instance_(std::move(instance)),
      canvas_(new StageCanvas(player_)), moves_(new QListWidget),
      verdict_(makeLabel(TextRole::Value, tr("Reading…"))), notices_(makeLabel(TextRole::Note)) {
    source_.choices = source_.choices.value_or(PlanReading());
    setWindowTitle(tr("How to Read %1").arg(source_.name().simplified()));
    canvas_->setAccessibleName(tr("The board after the chosen move"));
    canvas_->setTimeline(std::make_shared<Timeline>(instance_));
    moves_->setObjectName("previewMoves");
    moves_->setAccessibleName(tr("The first moves, as read"));
    moves_->setFrameShape(QFrame::NoFrame);
    moves_->setFixedWidth(210);
    moves_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(moves_, &QListWidget::currentRowChanged, this,
            [this](int row) { player_.seek(std::clamp(row, 0, player_.length())); });
    notices_->setObjectName("previewNotices");
    notices_->setWordWrap(true);
    notices_->setAlignment(Qt::AlignTop);
    notices_->setMinimumHeight(3 * notices_->fontMetrics().lineSpacing());

    auto* card = new Card;
    auto* picture = new QHBoxLayout;
    static_cast<QVBoxLayout*>(card->layout())->addLayout(picture);
    picture->addWidget(moves_);
    picture->addWidget(canvas_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 16, 18, 14);
    column->setSpacing(10);
    column->addWidget(makeVerdict());
    auto* middle = new QHBoxLayout;
    column->addLayout(middle, 1);
    middle->setSpacing(16);
    middle->addWidget(card, 1);
    middle->addWidget(makeFields());
    column->addWidget(notices_);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    column->addWidget(buttons);
    accept_ = buttons->addButton(acceptText, QDialogButtonBox::AcceptRole);
    accept_->setObjectName("previewAccept");
    accept_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(860, 500);
    moves_->setFocus();
    readAgain();
}

PlanPreview::~PlanPreview() {
    moves_->disconnect(this);
    delete canvas_; // Before the player that it follows.
}

QWidget* PlanPreview::makeVerdict() {
    verdict_->setObjectName("previewVerdict");
    verdict_->setFont(themeFont(15, QFont::DemiBold));
    verdict_->setWordWrap(true);
    verdict_->setMinimumHeight(2 * verdict_->fontMetrics().lineSpacing());
    auto* line = new QWidget;
    auto* row = new QHBoxLayout(line);
    row->setContentsMargins({});
    row->addWidget(verdict_, 1);
    for (const int answer : {0, 1}) {
        auto* button = answers_[answer] = new QPushButton;
        button->setObjectName(QString("previewAnswer%1").arg(answer));
        row->addWidget(button);
        button->hide();
        connect(button, &QPushButton::clicked, this, [this, answer] {
            choose(question_, answer);
            moves_->setFocus();
        });
    }
    return line;
}

QWidget* PlanPreview::makeFields() {
    auto* fields = new QWidget;
    fields->setFixedWidth(180);
    auto* column = new QVBoxLayout(fields);
    column->setContentsMargins({});
    column->setSpacing(3);
    fields_.reserve(planGuesses().size());
    for (const Guess& guess : planGuesses()) {
        auto* field = new QComboBox;
        field->setObjectName(guess.name);
        field->setAccessibleName(guess.label);
        field->setPlaceholderText("–");
        field->addItems(guess.answers);
        column->addWidget(makeLabel(TextRole::Note, guess.label));
        column->addWidget(field);
        column->addSpacing(10);
        connect(field, &QComboBox::activated, this,
                [this, index = static_cast<int>(fields_.size())](int answer) { choose(index, answer); });
        fields_.push_back(field);
    }
    column->addStretch();
    return fields;
}

void PlanPreview::choose(int guess, int answer) {
    planGuesses()[guess].set(*source_.choices, answer);
    readAgain();
}

void PlanPreview::readAgain() {
    accept_->setEnabled(false);
    startGauged(
        task_, Effort::Great,
        [source = source_, instance = instance_](const ProgressSink& onProgress) {
            return Attempt(source, instance, onProgress);
        },
        [this](double share) {
            if (source_.effort() == Effort::Great) {
                verdict_->setText(tr("Reading… %1%").arg(qRound(share * 100)));
                setTextColour(verdict_, &Theme::text);
            }
        },
        [this](const Attempt& attempt) { showAttempt(attempt); },
        [this](const QString& reason) {
            verdict_->setText(tr("It cannot be read: %1.").arg(reason));
            setTextColour(verdict_, &Theme::bad);
        });
}

void PlanPreview::showAttempt(const Attempt& attempt) {
    question_ = attempt.question;
    const QString problem = ReadingWords::sentence(attempt.outcome.problem);
    if (question_ >= 0) {
        verdict_->setText(tr("Two readings reach the goal, by different plans.\n%1")
                              .arg(planGuesses()[question_].question));
    } else if (attempt.outcome.reachesGoal) {
        verdict_->setText(
            tr("✓ Read this way, the plan reaches the goal in %1.").arg(Quantities::moves(*attempt.length)));
    } else {
        verdict_->setText((attempt.length ? tr("✗ Read this way, the plan does not hold. %1")
                                          : tr("✗ Read this way, it is no plan. %1"))
                              .arg(problem));
    }
    setTextColour(verdict_, question_ >= 0                ? &Theme::text
                            : attempt.outcome.reachesGoal ? &Theme::good
                                                          : &Theme::bad);
    for (const int answer : {0, 1}) {
        answers_[answer]->setText(question_ >= 0 ? planGuesses()[question_].answers[answer] : QString());
        answers_[answer]->setVisible(question_ >= 0);
    }
    if (question_ >= 0) {
        answers_.front()->setFocus();
    }
    constexpr int mostNotices = 5;
    notices_->setText(attempt.notices.mid(0, mostNotices).join('\n'));
    accept_->setEnabled(attempt.length.has_value());
    showFields(attempt.reading);
    showMoves(attempt);
    speak(this, {verdict_->text()});
}

/// What was chosen can always be chosen again, even where it led to no plan.
void PlanPreview::showFields(const PlanReading& used) {
    for (int index = 0; index < std::ssize(fields_); ++index) {
        const Guess& guess = planGuesses()[index];
        const int chosen = guess.answerIn(*source_.choices);
        const int answer = chosen >= 0 ? chosen : guess.answerIn(used);
        fields_[index]->setCurrentIndex(index == question_ ? -1 : answer);
        fields_[index]->setEnabled(answer >= 0);
        fields_[index]->setToolTip(answer >= 0 ? guess.question : tr("Does not apply to this reading"));
    }
}

void PlanPreview::showMoves(const Attempt& attempt) {
    const Timeline& timeline = *attempt.timeline;
    moves_->clear();
    player_.setLength(timeline.length());
    canvas_->setTimeline(attempt.timeline);
    moves_->addItem(tr("The start"));
    for (int index = 0; index < timeline.length(); ++index) {
        const Timeline::Step& step = timeline.step(index);
        moves_->addItem(tr("%1.  Stack %2 → %3:  %4")
                            .arg(index + 1)
                            .arg(step.move.from + 1)
                            .arg(step.move.to + 1)
                            .arg(timeline.styles()[step.object].name));
    }
    const bool endsBadly = attempt.outcome.legalMoves < attempt.length;
    if (const int more = attempt.outcome.legalMoves - timeline.length(); more > 0) {
        moves_->addItem(tr("and %1 more").arg(Quantities::number(more)));
    }
    if (endsBadly) {
        auto* bad = new QListWidgetItem(
            tr("✗ Move %1 is bad").arg(Quantities::number(attempt.outcome.legalMoves + 1)), moves_);
        bad->setForeground(screenTheme().bad);
    }
    moves_->setCurrentRow(endsBadly ? moves_->count() - 1 : 0);
}

} // namespace poppush
