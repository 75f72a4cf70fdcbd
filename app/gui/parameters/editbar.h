#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QPointer>
#include <QWidget>

class QPushButton;

namespace md::gui {

class Message;

/// Says how a model's edits stand, and applies or reverts them. It asks before any hazardous write.
class EditBar : public QWidget
{
public:
    EditBar();
    /// It may be null.
    void setModel(ParameterModel *model);

private:
    void refresh();
    void write(WriteOrder order);

    QPointer<ParameterModel> m_model;
    Message *m_summary;
    QPushButton *m_revert;
    QPushButton *m_apply;
};

} // namespace md::gui
