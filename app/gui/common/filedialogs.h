#pragma once

#include "core/base/text.h"

#include <functional>

class QWidget;

namespace md::gui {

/// Gets the path, and the position of the filter that was chosen.
using FileChosen = std::function<void(const QString &path, int filter)>;

/// Both return at once, and start in the folder that was last used.
void askWhichToOpen(QWidget *parent, const Text &title, const QList<Text> &filters, const FileChosen &chosen);
/// Unless the file is one that `replaces` what is there, an existing name needs no confirmation.
void askWhereToSave(QWidget *parent, const Text &title, const QList<Text> &filters,
                    const QString &suggestedName, const FileChosen &chosen, bool replaces = true);

} // namespace md::gui
