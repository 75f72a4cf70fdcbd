#pragma once

#include "core/commission/profiledraft.h"

#include <QAbstractTableModel>

class QAbstractItemDelegate;

namespace md::gui {

/// The parameters of a profile that is being written, a row each. What is typed is checked when it is saved.
class DraftModel : public QAbstractTableModel
{
public:
    explicit DraftModel(std::shared_ptr<ProfileDraft> draft) : m_draft(std::move(draft)) {}

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &typed, int role = Qt::EditRole) override;

    /// For any other change to the draft.
    void change(const std::function<void(ProfileDraft &)> &edit);
    /// It offers a list in the columns that have one.
    static QAbstractItemDelegate *makeDelegate(QObject *parent);

private:
    std::shared_ptr<ProfileDraft> m_draft;
};

/// One language of a name that is a string or has "en" and "zh".
QString nameIn(const QJsonValue &name, Language language);
QJsonValue withName(const QJsonValue &name, Language language, const QString &typed);

} // namespace md::gui
