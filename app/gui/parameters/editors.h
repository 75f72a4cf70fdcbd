#pragma once

#include "app/gui/parameters/parametermodel.h"
#include <QStyledItemDelegate>

class QWidget;

namespace md::gui {

/// The widget that fits a parameter's type, bound to its row: only a user's act makes an edit, and Escape
/// takes it back. Its object name is the parameter's id.
QWidget *makeEditor(ParameterModel &model, ParamIndex row);

/// Opens those editors in the cells of a table.
QStyledItemDelegate *makeEditorDelegate(ParameterModel &model,
                                        std::function<ParamIndex(const QModelIndex &)> rowOf,
                                        QObject *parent);

} // namespace md::gui
