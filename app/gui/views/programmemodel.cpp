#include "app/gui/views/programmemodel.h"

#include "app/gui/common/language.h"
#include "core/files/delimitedtext.h"
#include "core/model/valuetext.h"

namespace md::gui {

ProgrammeModel::ProgrammeModel(ParameterModel &parameters) : m_parameters(parameters)
{
    const Profile &profile = parameters.profile();
    for (int number = 0; number == 0 || profile.find(QString::asprintf("seg%02d.sv", number)); ++number) {
        const QString segment = QString::asprintf("seg%02d.", number);
        m_segments.push_back(
            {profile.require(segment + "sv").index, profile.require(segment + "time").index});
    }
    connect(&parameters, &ParameterModel::dataChanged, this,
            [this] { emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1)); });
    const auto retitle = [this] { emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1); };
    connect(&parameters, &ParameterModel::profileChanged, this, retitle);
    inEachLanguage(this, retitle);
}

int ProgrammeModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_segments.size());
}

int ProgrammeModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ProgrammeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (index.column() != StateColumn)
        return m_parameters.index(parameterAt(index.row(), index.column()), ParameterModel::ValueColumn)
            .data(role);
    const ParamIndex worst = std::ranges::max(
        m_segments[index.row()], {}, [this](ParamIndex row) { return m_parameters.writeState(row).tone; });
    const bool quiet = m_parameters.writeState(worst).text.isEmpty() &&
                       qualityOf(m_parameters.device(), worst).tone == Tone::Normal;
    return quiet ? QVariant() : m_parameters.index(worst, ParameterModel::StateColumn).data(role);
}

QVariant ProgrammeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical)
        return QString::asprintf("%02d", section);
    if (section == StateColumn)
        return Text::tr("State").str();
    const Parameter &parameter = m_parameters.profile()[parameterAt(0, section)];
    return (parameter.unit.isEmpty() ? parameter.familyName
                                     : Text::tr("%1 (%2)").arg(parameter.familyName, parameter.unit))
        .str();
}

Qt::ItemFlags ProgrammeModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                     index.isValid() && index.column() != StateColumn);
}

const Value &ProgrammeModel::onDevice(int row, int column) const
{
    return m_parameters.device().samples[parameterAt(row, column)].value;
}

Value ProgrammeModel::edited(int row, int column) const
{
    const ParameterModel::Edit *edit = m_parameters.edit(parameterAt(row, column));
    return edit ? edit->value.value_or(Value()) : onDevice(row, column);
}

std::vector<ProgrammeModel::Segment> ProgrammeModel::segmentsFrom(int row) const
{
    std::vector<Segment> segments;
    for (; row < rowCount(); ++row) {
        const Value target = edited(row, TargetColumn);
        const Value time = edited(row, TimeColumn);
        if (!target.number() || !time.number())
            throw InputError(Text::tr("Segment %1 is not read or not valid, so it cannot be moved.")
                                 .arg(QString::asprintf("%02d", row)));
        segments.push_back({target.number()->toString(), time.number()->toString()});
    }
    return segments;
}

void ProgrammeModel::store(int row, const std::vector<Segment> &segments)
{
    std::map<ParamIndex, QString> typed;
    for (const Segment &segment : segments) {
        for (const int column : {TargetColumn, TimeColumn}) {
            if (!segment.at(column).isEmpty())
                typed[parameterAt(row, column)] = segment.at(column);
        }
        ++row;
    }
    m_parameters.editAll(typed);
}

void ProgrammeModel::insertSegment(int row)
{
    std::vector<Segment> segments = segmentsFrom(row);
    if (segments.back()[TimeColumn] != "0")
        throw InputError(Text::tr("The last segment is in use, and would be lost. Delete one first."));
    segments.insert(segments.begin(), {segments.front()[TargetColumn], "0"});
    segments.pop_back();
    store(row, segments);
}

void ProgrammeModel::deleteSegment(int row)
{
    std::vector<Segment> segments = segmentsFrom(row + 1);
    segments.push_back({"0", "0"});
    store(row, segments);
}

void ProgrammeModel::paste(int row, int column, const QString &text)
{
    const std::vector<TableRow> rows = splitPastedNumbers(text);
    if (rows.empty())
        throw InputError(
            Text::tr("The clipboard holds no numbers. Copy a column of targets and a column of times."));
    if (std::ssize(rows) > rowCount() - row)
        throw InputError(Text::tr("The clipboard holds %1 segments, but only %2 fit from here.")
                             .arg(rows.size(), rowCount() - row));

    const qsizetype width = rows.front().cells.size();
    std::vector<Segment> segments;
    for (const TableRow &pasted : rows) {
        try {
            // Of three columns, the first numbers the segments.
            const bool numbered =
                width == 3 && pasted.cells[0].toInt() == rows.front().cells[0].toInt() + std::ssize(segments);
            if (pasted.cells.size() != width || (width > 2 && !numbered))
                throw InputError(
                    Text::tr("Expected a target and a time, perhaps after the segment's number."));
            Segment segment;
            const int firstColumn = width == 1 && column == TimeColumn ? TimeColumn : TargetColumn;
            for (qsizetype i = numbered ? 1 : 0, at = firstColumn; i < width; ++i, ++at) {
                parseValue(m_parameters.forEditing(parameterAt(row, static_cast<int>(at))), pasted.cells[i]);
                segment.at(at) = pasted.cells[i];
            }
            segments.push_back(segment);
        } catch (const InputError &error) {
            throw InputError(Text::tr("Clipboard, line %1: %2").arg(pasted.line, error.message()));
        }
    }
    store(row, segments);
}

} // namespace md::gui
