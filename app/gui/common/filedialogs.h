#pragma once

#include "core/base/text.h"

#include <functional>

class QWidget;

namespace md::gui {

/// Gets the path, and the position of the filter that was chosen.
using FileChosen = std::function<void(const QString &path, int filter)>;

QString lastFolder();

/// They return at once, and start in that folder.
void askWhichToOpen(QWidget *parent, const Text &title, const QList<Text> &filters, const FileChosen &chosen);
void askWhichLogsToOpen(QWidget *parent, const std::function<void(const QStringList &)> &chosen);
/// Unless the file is one that `replaces` what is there, an existing name needs no confirmation.
void askWhereToSave(QWidget *parent, const Text &title, const QList<Text> &filters,
                    const QString &suggestedName, const FileChosen &chosen, bool replaces = true);

} // namespace md::gui
