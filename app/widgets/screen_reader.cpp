#include "app/widgets/screen_reader.h"

#include <QAccessibleWidget>
#include <QTimer>
#include <QWidget>

namespace poppush {
namespace {

constexpr auto voiceName = "announcement";

QAccessibleInterface* makeNotification(const QString& /*className*/, QObject* object) {
    const bool isVoice = object != nullptr && object->isWidgetType() && object->objectName() == voiceName;
    return isVoice ? new QAccessibleWidget(static_cast<QWidget*>(object), QAccessible::Notification)
                   : nullptr;
}

/// Qt 6.4 passes no alert on to Linux's readers, but they speak the name of a notification that appears.
/// This one is never drawn.
class Voice : public QWidget {
public:
    explicit Voice(QWidget* source) : QWidget(source) {
        // Long enough to come after a change of focus, which would cut the speech off.
        constexpr int pauseMilliseconds = 200;
        QAccessible::installFactory(makeNotification);
        setObjectName(voiceName);
        hide();
        pause_.setSingleShot(true);
        pause_.setInterval(pauseMilliseconds);
        connect(&pause_, &QTimer::timeout, this, &Voice::send);
    }

    void say(const QString& text) {
        waiting_ = text;
        pause_.start();
    }

private:
    void send() {
        if (!waiting_.isEmpty() && parentWidget()->isVisible()) {
            setAccessibleName(waiting_);
            for (const QAccessible::Event type : {QAccessible::ObjectShow, QAccessible::Alert}) {
                QAccessibleEvent event(this, type);
                QAccessible::updateAccessibility(&event);
            }
        }
    }

    QString waiting_;
    QTimer pause_;
};

} // namespace

void speak(QWidget* source, const QStringList& sentences) {
    QStringList closed;
    for (const QString& sentence : sentences) {
        if (!sentence.isEmpty()) {
            closed << (QStringView(u".!?…").contains(sentence.back()) ? sentence : sentence + '.');
        }
    }
    auto* voice = dynamic_cast<Voice*>(source->findChild<QWidget*>(voiceName, Qt::FindDirectChildrenOnly));
    (voice != nullptr ? voice : new Voice(source))->say(closed.join(' '));
}

} // namespace poppush
