#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QWidget>

namespace md::gui {

/// The parameters that operators may change, a device at a time.
class OperatorSettings : public QWidget
{
public:
    explicit OperatorSettings(Session &session);

protected:
    /// An edit that was left behind must not go out with somebody else's.
    void hideEvent(QHideEvent *event) override;

private:
    std::vector<ParameterModel *> m_models;
};

} // namespace md::gui
