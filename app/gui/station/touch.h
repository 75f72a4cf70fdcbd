#pragma once

class QWidget;

namespace md::gui {

/// Makes the buttons and fields inside it large enough for a finger, and lets its lists be flicked.
void suitToTouch(QWidget *root);
/// Keys that type into whichever field of their window has the focus.
QWidget *makeKeypad(bool withSignAndPoint);

} // namespace md::gui
