#pragma once

#include "core/workspace/session.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace md::gui {

class LinkForm;
class Message;
class NameField;

/// Adds a device, or edits one along with its link.
class DeviceDialog : public QDialog
{
    Q_OBJECT

public:
    DeviceDialog(Session &session, QWidget *parent);
    /// Call at most one of these.
    void suggestLink(const LiveLink &link);
    void suggest(const DeviceType &type, const std::optional<LinkSettings> &link, int unit);
    void edit(DeviceId device);

    void accept() override;

signals:
    void deviceAdded(md::DeviceId device);

private:
    void addType(const DeviceType &type);
    void chooseProfile();
    void applyTypeDefaults();
    void followSharedLink();
    void showOptions(const Profile &profile);

    Session &m_session;
    std::optional<DeviceId> m_edited;
    std::vector<DeviceType> m_types;
    std::map<QString, QComboBox *> m_options;
    QFormLayout *m_form = nullptr;
    QWidget *m_typeRow;
    QComboBox *m_type;
    NameField *m_name;
    QSpinBox *m_unit;
    QSpinBox *m_interval;
    LinkForm *m_link;
    Message *m_message;
};

} // namespace md::gui
