#pragma once

#include "app/gui/common/fields.h"
#include "core/link/serialports.h"
#include "core/model/profile.h"

#include <QWidget>

namespace md::gui {

/// The ways of counting addresses, in the order of Addressing.
QList<Text> addressingLabels();

/// Where a link goes, and its line settings.
class LinkForm : public QWidget
{
    Q_OBJECT

public:
    using PortLister = std::function<std::vector<SerialPortEntry>()>;

    explicit LinkForm(PortLister listPorts = availableSerialPorts);

    /// Throws InputError.
    LinkSettings settings() const;
    bool isSerial() const;
    /// For a dialog to add rows of its own.
    QFormLayout *form() const { return m_form; }
    void setSettings(const LinkSettings &settings);
    void setAddress(const LinkSettings &settings);
    void setFormat(const LinkSettings &settings);
    void setDefaults(const Profile &profile);
    /// For a link that other devices already use.
    void setFormatLocked(bool locked);
    /// What has been typed so far; empty if it is no address yet.
    QString address() const;

signals:
    void addressChanged();

private:
    LinkSettings addressed() const;
    void setLineFormat(const LineFormat &line);
    void refreshPorts();
    void showRelevantRows();

    PortLister m_listPorts;
    std::vector<SerialPortEntry> m_ports;
    QFormLayout *m_form;
    QComboBox *m_transport;
    QComboBox *m_port;
    QLineEdit *m_host;
    QSpinBox *m_tcpPort;
    QComboBox *m_framing;
    QComboBox *m_baud;
    QComboBox *m_parity;
    QSpinBox *m_dataBits;
    QSpinBox *m_stopBits;
    QSpinBox *m_timeout;
    QSpinBox *m_retries;
    QSpinBox *m_pause;
};

} // namespace md::gui
