#pragma once

#include <QColor>
#include <QIcon>

namespace md::gui {

/// How something stands. Each has a colour and a shape, so that colour is never the only sign.
enum class Tone { Normal, Muted, Good, Pending, Warning, Error };

/// Readable on the system's light or dark background.
QColor colourOf(Tone tone);
/// A background on which that colour can be read.
QColor tintOf(Tone tone);
QIcon iconOf(Tone tone);

enum class Symbol { Add, Scan, Connect, Disconnect, Record, Stop, Station, Application };
QIcon iconOf(Symbol symbol);

inline constexpr int curveColourCount = 8;
/// Colours for curves, which colour-blind users can tell apart.
QColor curveColour(int index);

/// A tooltip that shows `text` as it is, wrapped, even if it looks like markup.
QString plainTip(const QString &text);

} // namespace md::gui
