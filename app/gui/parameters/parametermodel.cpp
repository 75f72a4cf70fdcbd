#include "app/gui/parameters/parametermodel.h"

#include "app/gui/common/language.h"
#include "core/model/codec.h"
#include "core/model/valuetext.h"

#include <QFont>

namespace md::gui {

ParameterModel::ParameterModel(Session &session, DeviceId device, QObject *parent)
    : QAbstractTableModel(parent), m_session(session), m_device(device),
      m_profile(session.device(device).tailored)
{
    connect(&session, &Session::profileChanged, this, [this](DeviceId changed) {
        if (changed != m_device)
            return;
        const bool rowsChange = this->device().profile().parameters.size() != m_profile->parameters.size();
        if (rowsChange)
            beginResetModel();
        m_profile = this->device().tailored;
        if (rowsChange)
            endResetModel();
        reinterpretScaledEdits();
        emit profileChanged();
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    });
    connect(&session, &Session::valuesChanged, this, [this](DeviceId changed) {
        if (changed == m_device)
            refresh();
    });
    connect(&session, &Session::writeFinished, this, &ParameterModel::noteOutcomes);
    // Values go stale by nothing happening.
    auto *ageing = new QTimer(this);
    ageing->callOnTimeout(this, &ParameterModel::refresh);
    ageing->start(1s);
    inEachLanguage(this, [this] {
        emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    });
}

void ParameterModel::refresh()
{
    emit dataChanged(index(0, ValueColumn), index(rowCount() - 1, RawColumn));
}

int ParameterModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_profile->parameters.size());
}

int ParameterModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString ParameterModel::display(ParamIndex row, int column) const
{
    const Parameter &parameter = profile()[row];
    const Value &value = device().samples[row].value;
    switch (column) {
    case NameColumn: return parameter.name.str();
    case ValueColumn:
        if (const Edit *pending = edit(row))
            return pending->value ? displayValue(parameter, pending->value.value()).str() : pending->typed;
        return value.isGood() ? displayValue(parameter, value).str() : "—";
    case UnitColumn: return parameter.unit;
    case StateColumn: {
        if (const Shown state = writeState(row); !state.text.isEmpty())
            return state.text.str();
        const Text quality = parameter.isReadable() ? qualityOf(device(), row).text : Text::tr("Write-only");
        return (unconfirmedReason(parameter, value).isEmpty() ? quality
                                                              : Text::tr("%1 (unconfirmed)").arg(quality))
            .str();
    }
    case IdColumn: return parameter.id;
    case AddressColumn: return displayAddress(parameter).str();
    default: break;
    }
    QStringList words;
    for (const quint16 word : value.raw() ? wordsOfRaw(parameter, value.raw().value_or(0)) : Words())
        words << QString::asprintf("%04X", word);
    return words.join(' ');
}

Tone ParameterModel::toneOf(ParamIndex row, int column) const
{
    if (column != ValueColumn && column != StateColumn)
        return Tone::Normal;
    const Shown state = writeState(row);
    const bool showsWrite = column == StateColumn ? !state.text.isEmpty() : edit(row) && edit(row)->changes;
    return showsWrite ? state.tone : qualityOf(device(), row).tone;
}

QVariant ParameterModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const ParamIndex row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return display(row, column);
    case Qt::ForegroundRole:
        return toneOf(row, column) == Tone::Normal ? QVariant() : colourOf(toneOf(row, column));
    case Qt::DecorationRole:
        return column == StateColumn && toneOf(row, column) > Tone::Muted ? iconOf(toneOf(row, column))
                                                                          : QVariant();
    case Qt::TextAlignmentRole:
        return column == ValueColumn ? QVariant((Qt::AlignRight | Qt::AlignVCenter).toInt()) : QVariant();
    case Qt::ToolTipRole:
        return plainTip(column == StateColumn && !writeState(row).text.isEmpty() ? display(row, column)
                                                                                 : hint(row).str());
    case Qt::FontRole: {
        QFont font;
        font.setBold(true);
        return column == ValueColumn && edit(row) && edit(row)->changes ? font : QVariant();
    }
    default: return {};
    }
}

QVariant ParameterModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QList{Text::tr("Parameter"), Text::tr("Value"),   Text::tr("Unit"), Text::tr("State"),
                 Text::tr("Id"),        Text::tr("Address"), Text::tr("Raw")}
        .value(section)
        .str();
}

Qt::ItemFlags ParameterModel::flags(const QModelIndex &index) const
{
    const bool editable = index.column() == ValueColumn && profile()[index.row()].isWritable();
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool ParameterModel::setData(const QModelIndex &index, const QVariant &typed, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    m_edits[index.row()] = interpret(index.row(), typed.toString());
    m_outcomes.erase(index.row());
    m_refusal = {};
    reinterpretScaledEdits();
    refresh();
    return true;
}

void ParameterModel::editAll(const std::map<ParamIndex, QString> &typed)
{
    for (const auto &[row, text] : typed) {
        if (const Edit entry = interpret(row, text); entry.changes)
            m_edits[row] = entry;
        else
            m_edits.erase(row);
        m_outcomes.erase(row);
    }
    m_refusal = {};
    refresh();
}

Parameter ParameterModel::forEditing(ParamIndex row) const
{
    if (device().isFormula(row))
        return profile()[row];
    const Profile &plain = *device().type.profile;
    const Edit *source = plain[row].decimalsFrom ? edit(*plain[row].decimalsFrom) : nullptr;
    const std::optional<int> decimals =
        source && source->value ? decimalsIn(plain[*plain[row].decimalsFrom], *source->value) : std::nullopt;
    return decimals ? withDecimals(plain[row], *decimals) : profile()[row];
}

ParameterModel::Edit ParameterModel::interpret(ParamIndex row, const QString &typed) const
{
    const Parameter parameter = forEditing(row);
    Edit entry{typed};
    try {
        const Value value = parseValue(parameter, typed);
        // By what is shown, since two codes can mean the same baud rate, and other decimals another count.
        const Value &current = device().samples[row].value;
        entry.changes =
            !current.isGood() || displayValue(parameter, value) != displayValue(parameter, current);
        entry.value = value;
    } catch (const InputError &error) {
        entry.refusal = error.message();
    }
    return entry;
}

void ParameterModel::reinterpretScaledEdits()
{
    for (auto &[row, entry] : m_edits) {
        if (!entry.sent && (*device().type.profile)[row].decimalsFrom)
            entry = interpret(row, entry.typed);
    }
}

const ParameterModel::Edit *ParameterModel::edit(ParamIndex row) const
{
    const auto found = m_edits.find(row);
    return found == m_edits.end() ? nullptr : &found->second;
}

Shown ParameterModel::writeState(ParamIndex row) const
{
    const Edit *pending = edit(row);
    const Value &current = device().samples[row].value;
    if (pending && pending->sent)
        return {Tone::Pending, Text::tr("Writing…")};
    if (const auto found = m_outcomes.find(row); found != m_outcomes.end()) {
        const WriteOutcome &outcome = found->second;
        if (!outcome.succeeded())
            return {Tone::Error, outcome.describe(profile())};
        // "Verified" must not stand beside a value that has changed since.
        if (!profile()[row].isReadable() ||
            (current == outcome.after && qualityOf(device(), row).tone == Tone::Normal))
            return {outcome.status == WriteStatus::NeedsRestart ? Tone::Warning : Tone::Good,
                    outcome.describe(profile())};
    }
    if (!pending || !pending->changes)
        return {};
    if (!pending->value)
        return {Tone::Error, pending->refusal};
    if (device().isFile)
        return {Tone::Pending, Text::tr("Not saved yet.")};
    return {
        Tone::Pending,
        current.isGood()
            ? Text::tr("Not applied yet. The device has %1.").arg(displayWithUnit(profile()[row], current))
            : Text::tr("Not applied yet.")};
}

Text ParameterModel::hint(ParamIndex row) const
{
    const Parameter &parameter = profile()[row];
    Text hint = parameter.help;
    if (parameter.isWritable() && parameter.choices.empty() && parameter.type != DataType::Bool)
        hint = hint.then(Text::tr("Allowed: %1.").arg(describeAllowed(parameter)));
    if (parameter.isWritable() && parameter.defaultValue.isGood())
        hint = hint.then(Text::tr("Default: %1.").arg(displayWithUnit(parameter, parameter.defaultValue)));
    if (parameter.isHazardous())
        hint = hint.then(Text::tr("Hazardous: %1").arg(parameter.hazard));
    if (const Text reason = unconfirmedReason(parameter, device().samples[row].value); !reason.isEmpty())
        hint = hint.then(Text::tr("Unconfirmed: %1").arg(reason));
    return hint;
}

WriteOrder ParameterModel::pendingOrder() const
{
    WriteOrder order;
    for (const auto &[row, entry] : m_edits) {
        if (entry.changes && entry.value)
            order.items.push_back({row, *entry.value});
    }
    return order;
}

bool ParameterModel::hasEdits() const
{
    return std::ranges::any_of(m_edits, [](const auto &entry) { return entry.second.changes; });
}

bool ParameterModel::canApply() const
{
    const bool allValid =
        std::ranges::all_of(m_edits, [](const auto &entry) { return entry.second.value.has_value(); });
    return allValid && hasEdits() && device().writesInProgress == 0;
}

Shown ParameterModel::summary() const
{
    if (!m_refusal.isEmpty())
        return {Tone::Error, m_refusal};
    if (device().writesInProgress > 0)
        return {Tone::Pending, Text::tr("Writing…")};
    for (const auto &[row, entry] : m_edits) {
        if (!entry.value)
            return {Tone::Error, Text::tr("%1: %2").arg(profile()[row].name, entry.refusal)};
    }
    // One refused value keeps all the others from being sent, so it is the one to name.
    for (const auto &[row, outcome] : m_outcomes) {
        if (outcome.status == WriteStatus::Invalid)
            return {Tone::Error, Text::tr("%1: %2").arg(profile()[row].name, outcome.describe(profile()))};
    }
    for (const auto &[row, outcome] : m_outcomes) {
        if (!outcome.succeeded() || outcome.status == WriteStatus::NeedsRestart)
            return {outcome.succeeded() ? Tone::Warning : Tone::Error,
                    Text::tr("%1: %2").arg(profile()[row].name, outcome.describe(profile()))};
    }
    if (hasEdits())
        return {Tone::Pending, Text::tr("Changes not applied yet: %1.").arg(pendingOrder().items.size())};
    return m_outcomes.empty() ? Shown()
                              : Shown{Tone::Good, Text::tr("Changes applied: %1.").arg(m_outcomes.size())};
}

void ParameterModel::apply(const WriteOrder &order)
{
    m_outcomes.clear();
    try {
        m_session.write(m_device, order);
        std::erase_if(m_edits, [](const auto &entry) { return !entry.second.changes; });
        for (auto &[row, entry] : m_edits)
            entry.sent = std::ranges::count(order.items, row, &WriteItem::parameter) > 0;
    } catch (const InputError &error) {
        m_refusal = error.message().then(Text::tr("Nothing was written."));
    }
    refresh();
}

void ParameterModel::noteOutcomes(const WriteReport &report)
{
    if (report.device != m_device)
        return;
    for (const WriteOutcome &outcome : report.outcomes) {
        const auto entry = m_edits.find(outcome.parameter);
        if (entry != m_edits.end() && !entry->second.sent)
            continue; // Edited again meanwhile.
        m_outcomes[outcome.parameter] = outcome;
        // What was never sent stays pending. Anything else gives way to what the device really holds.
        if (entry != m_edits.end() && outcome.status >= WriteStatus::NotSent)
            entry->second.sent = false;
        else
            m_edits.erase(outcome.parameter);
    }
    refresh();
}

void ParameterModel::revert(ParamIndex row)
{
    if (m_edits.erase(row) > 0)
        m_outcomes.erase(row);
    reinterpretScaledEdits();
    refresh();
}

void ParameterModel::revertAll()
{
    m_edits.clear();
    m_outcomes.clear();
    m_refusal = {};
    refresh();
}

void ParameterModel::readAll()
{
    m_session.read(m_device, profile().select(&Parameter::isReadable));
}

} // namespace md::gui
