#pragma once

#include "app/gui/parameters/parametermodel.h"
#include "core/poll/zeroing.h"

#include <QDialog>

class QPushButton;
class QTreeWidget;

namespace md::gui {

/// Leads the user through zeroing leads: short them, measure, tick the shorted channels, write.
class ZeroingDialog : public QDialog
{
public:
    ZeroingDialog(ParameterModel &model, QWidget *parent);

private:
    void measure();
    void takeMeasurement(DeviceId device);
    void showSteps();
    WriteOrder order() const;

    ParameterModel &m_model;
    std::optional<TimePoint> m_askedAt;
    std::vector<ZeroingStep> m_steps;
    QTreeWidget *m_table;
    QPushButton *m_write;
};

} // namespace md::gui
