#pragma once

// The dialogs of commissioning. Each opens at once, and deletes itself when it is closed.

#include "core/commission/profiledraft.h"
#include "core/workspace/session.h"

class QWidget;

namespace md::gui {

/// Where the user was: a link and a unit on it, to start from.
struct Place {
    std::optional<LinkSettings> link;
    int unit = 1;
};

void openScan(Session &session, QWidget *parent, const Place &place);
void openRegisters(Session &session, QWidget *parent, const Place &place);

void backUpDevice(Session &session, QWidget *parent, DeviceId device);
void openComparison(Session &session, QWidget *parent, std::optional<DeviceId> device);
void openRestore(Session &session, QWidget *parent, DeviceId device);
/// It starts with the defaults of that device's type.
void openBackupEditor(Session &session, QWidget *parent, std::optional<DeviceId> device);

/// `draft` is shared with the caller, who may add to it and open the editor again.
void openProfileEditor(Session &session, QWidget *parent, const std::shared_ptr<ProfileDraft> &draft,
                       const Place &place = {});
void openProfileEditorToImport(Session &session, QWidget *parent);
void openImport(Session &session, QWidget *parent,
                const std::function<void(const std::vector<QJsonObject> &, const QString &name)> &take);

void openReport(Session &session, QWidget *parent);

} // namespace md::gui
