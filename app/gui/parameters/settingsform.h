#pragma once

#include "app/gui/parameters/parametermodel.h"

#include <QWidget>

class QGridLayout;
class QListWidget;
class QScrollArea;

namespace md::gui {

class Message;

/// The settings of a device, a group at a time. Repeated channels form a grid.
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    /// By default it shows all but the measurements.
    explicit SettingsForm(ParameterModel &model, const std::function<bool(const Parameter &)> &shows = {});

signals:
    void fieldsRebuilt();

private:
    using Rows = std::vector<ParamIndex>;

    void showGroup(int position);
    QWidget *makeList(const Rows &rows);
    QWidget *makeGrid(const Rows &rows);
    QWidget *makeField(ParamIndex row, int width);
    Message *makeState(const Rows &rows);
    QWidget *makeHint(ParamIndex row);
    void markGroups();

    ParameterModel &m_model;
    std::vector<Rows> m_groups;
    QListWidget *m_groupList;
    QScrollArea *m_page;
};

} // namespace md::gui
