#pragma once

#include "app/gui/parameters/parametermodel.h"

namespace md::gui {

/// A controller's segments, a row each. It holds nothing itself: every change is a pending edit of a
/// parameter.
class ProgrammeModel : public QAbstractTableModel
{
public:
    enum Column { TargetColumn, TimeColumn, StateColumn, ColumnCount };

    /// Throws InputError if the profile has no seg00.sv and seg00.time.
    explicit ProgrammeModel(ParameterModel &parameters);

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

    ParamIndex parameterAt(int row, int column) const { return m_segments[row].at(column); }
    /// With any valid edit, or as the device has it.
    Value edited(int row, int column) const;
    const Value &onDevice(int row, int column) const;

    /// All three throw InputError and change nothing. An inserted segment repeats the target, with no time.
    void insertSegment(int row);
    void deleteSegment(int row);
    void paste(int row, int column, const QString &text);

private:
    using Segment = std::array<QString, 2>;

    std::vector<Segment> segmentsFrom(int row) const;
    void store(int row, const std::vector<Segment> &segments);

    ParameterModel &m_parameters;
    std::vector<std::array<ParamIndex, 2>> m_segments;
};

} // namespace md::gui
