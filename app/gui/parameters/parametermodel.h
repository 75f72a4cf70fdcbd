#pragma once

#include "app/gui/common/status.h"

#include <QAbstractTableModel>

namespace md::gui {

/// One device's parameters, a row each, for the table and the form alike. What the device reports and what
/// the user edits are kept apart: a reading can neither overwrite an edit nor cause a write.
class ParameterModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column {
        NameColumn,
        ValueColumn,
        UnitColumn,
        StateColumn,
        IdColumn,
        AddressColumn,
        RawColumn,
        ColumnCount
    };

    struct Edit {
        QString typed;
        std::optional<Value> value; ///< Empty if it is refused.
        Text refusal;
        bool changes = true; ///< False while what is being typed equals the device's value.
        bool sent = false;
    };

    ParameterModel(Session &session, DeviceId device, QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// Takes what the user typed, as parseValue() reads it. Nothing is sent until apply().
    bool setData(const QModelIndex &index, const QVariant &typed, int role = Qt::EditRole) override;

    const LiveDevice &device() const { return m_session.device(m_device); }
    const Profile &profile() const { return *m_profile; }
    Session &session() const { return m_session; }
    DeviceId deviceId() const { return m_device; }
    /// A row's parameter, with the decimals that it will have once the edits are applied.
    Parameter forEditing(ParamIndex row) const;
    /// Many edits at once. Those that change nothing are dropped.
    void editAll(const std::map<ParamIndex, QString> &typed);
    /// For a button that writes at once. It leaves the edits alone.
    void requestWrite(const WriteOrder &order) { emit writeRequested(order); }
    const Edit *edit(ParamIndex row) const;
    /// A row's edit or last write; empty if it has neither.
    Shown writeState(ParamIndex row) const;
    /// Help, allowed values and default.
    Text hint(ParamIndex row) const;

    /// The edits that apply() would send.
    WriteOrder pendingOrder() const;
    bool hasEdits() const;
    /// All edits and the last writes, in a few words.
    Shown summary() const;
    bool canApply() const;
    void apply(const WriteOrder &order);
    void revert(ParamIndex row);
    void revertAll();
    void readAll();

signals:
    /// Labels, options, decimals or units have changed.
    void profileChanged();
    /// Whoever takes this asks about any hazard, and then calls apply().
    void writeRequested(const md::WriteOrder &order);

private:
    QString display(ParamIndex row, int column) const;
    Tone toneOf(ParamIndex row, int column) const;
    Edit interpret(ParamIndex row, const QString &typed) const;
    void reinterpretScaledEdits();
    void noteOutcomes(const WriteReport &report);
    void refresh();

    Session &m_session;
    DeviceId m_device;
    std::shared_ptr<const Profile> m_profile;
    std::map<ParamIndex, Edit> m_edits;
    std::map<ParamIndex, WriteOutcome> m_outcomes;
    Text m_refusal; // Of the order as a whole.
};

} // namespace md::gui
