#pragma once

class QWidget;

namespace md::gui {

/// A button for each language, in its own words for someone who cannot read the other, and one for both.
QWidget *makeLanguageBar();

} // namespace md::gui
