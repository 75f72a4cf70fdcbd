#pragma once

#include "app/gui/parameters/parametermodel.h"

class QWidget;

namespace md::gui {

/// The widget that fits a parameter's type, bound to its row: only a user's act makes an edit, and Escape
/// takes it back. Its object name is the parameter's id.
QWidget *makeEditor(ParameterModel &model, ParamIndex row);

} // namespace md::gui
