#pragma once

#include "app/gui/common/labels.h"
#include "app/gui/parameters/parametermodel.h"

namespace md::gui {

class ValueTile;

/// A view that a profile asks for by name. It finds its parameters by id or by group, as docs/profiles.md
/// lists.
class SpecialView : public QWidget
{
public:
    SpecialView(ParameterModel &model, View view);

protected:
    /// Called whenever something may have changed, but only while the view is visible.
    virtual void refresh() {}
    void showEvent(QShowEvent *event) override;

    ParameterModel &model() const { return m_model; }
    /// Throws InputError. Use it in the constructor, so that a profile that lacks one is told so.
    ParamIndex indexOf(const QString &id) const { return m_model.profile().require(id).index; }
    /// The parameters of the view's group. Throws InputError if it names none.
    std::vector<ParamIndex> members() const;
    /// The latest value, unless it is stale.
    Value fresh(ParamIndex index) const;

    /// These keep themselves up to date.
    ValueTile *makeTile(ParamIndex index);
    /// "Name: value", in `active` while the value is not 0.
    Message *makeLamp(ParamIndex index, Tone active);

private:
    void refreshAll();

    ParameterModel &m_model;
    View m_view;
    std::vector<ValueTile *> m_tiles;
    std::vector<std::tuple<Message *, ParamIndex, Tone>> m_lamps;
};

/// The view of that name, or a message that says why there is none.
QWidget *makeSpecialView(ParameterModel &model, const View &view);
/// The title of a view that needs a tab to itself; empty for one that goes on the overview.
Text tabTitleOf(const View &view);

} // namespace md::gui
