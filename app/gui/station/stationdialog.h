#pragma once

#include "app/gui/common/formdialog.h"
#include "app/gui/window/workspacefile.h"

class QCheckBox;
class QLineEdit;
class QListWidget;
class QSpinBox;
class QTabWidget;

namespace md::gui {

class ChannelPicker;

/// Where an engineer picks the tiles, says what operators may do, and makes a station run unattended.
class StationDialog : public FormDialog
{
public:
    StationDialog(Session &session, WorkspaceFile &file, QWidget *parent, DeviceId device);
    void askForPin();

private:
    QWidget *makeTilesPage(DeviceId device);
    QWidget *makeOperatorPage(DeviceId device);
    QWidget *makeUnattendedPage();
    void listTiles();
    void moveTile(int places);
    void commit();

    Session &m_session;
    WorkspaceFile &m_file;
    StationSetup m_setup;
    QTabWidget *m_tabs;
    QListWidget *m_order;
    QLineEdit *m_pin = nullptr;
    QLineEdit *m_pinAgain = nullptr;
    QSpinBox *m_relock = nullptr;
    QCheckBox *m_opensLocked = nullptr;
    QCheckBox *m_unattended = nullptr;
    QCheckBox *m_atLogin = nullptr;
};

} // namespace md::gui
