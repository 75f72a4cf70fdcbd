#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QWidget>

namespace md::gui {

/// Every parameter of a device, with its address and raw value.
class ParameterTable : public QWidget
{
public:
    explicit ParameterTable(ParameterModel &model);
};

} // namespace md::gui
