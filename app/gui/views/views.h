#pragma once

#include "app/gui/views/specialview.h"

#include <QBoxLayout>

namespace md::gui {

/// All of these throw InputError if the profile lacks what they show.
SpecialView *makeAlarmList(ParameterModel &model, const View &view);
SpecialView *makeBarComparison(ParameterModel &model, const View &view);
SpecialView *makeChannelBar(ParameterModel &model, const View &view);
SpecialView *makeFaceplate(ParameterModel &model, const View &view);
SpecialView *makeProgrammeEditor(ParameterModel &model, const View &view);
SpecialView *makeStatePanel(ParameterModel &model, const View &view);
SpecialView *makeSynchroscope(ParameterModel &model, const View &view);

} // namespace md::gui
