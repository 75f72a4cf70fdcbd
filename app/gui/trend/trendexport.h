#pragma once

#include "app/gui/trend/trendpainter.h"

namespace md::gui {

enum class PictureFormat { Png, Svg, Pdf };

/// Black on white, whatever the screen's colours, and with the whole legend. Throws InputError.
void savePicture(const QString &path, PictureFormat format, TrendData data, TrendLook look);

} // namespace md::gui
