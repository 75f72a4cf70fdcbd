#pragma once

#include "app/gui/common/labels.h"

#include <QBoxLayout>
#include <QDialog>

class QDialogButtonBox;

namespace md::gui {

/// In characters and lines, as far as the screen allows.
void resizeInCharacters(QWidget *window, QSize size);

/// A dialog with OK and Cancel that stays open, and says why, if what was entered is refused.
class FormDialog : public QDialog
{
public:
    /// Without a size, in characters and lines, it is as large as its content.
    FormDialog(QWidget *parent, const Text &title, QSize size = {});

    QVBoxLayout *body() const { return m_body; }
    /// What OK does. It may throw InputError.
    void setCommit(std::function<void()> commit) { m_commit = std::move(commit); }
    void say(Tone tone, const Text &text) { m_message->say(tone, text); }

    void accept() override;
    void setVisible(bool visible) override;

private:
    QVBoxLayout *m_body = new QVBoxLayout;
    Message *m_message = new Message;
    QDialogButtonBox *m_buttons = nullptr;
    std::function<void()> m_commit;
};

} // namespace md::gui
