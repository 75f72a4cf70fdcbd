#include "app/gui/parameters/settingsform.h"

#include "app/gui/common/labels.h"
#include "app/gui/common/language.h"
#include "app/gui/parameters/editors.h"
#include "core/model/valuetext.h"

#include <QGridLayout>
#include <QListWidget>
#include <QScrollArea>

namespace md::gui {
namespace {

// In characters.
constexpr int listEditorWidth = 24;
constexpr int gridEditorWidth = 12;
constexpr int mostGridColumns = 4;

} // namespace

SettingsForm::SettingsForm(ParameterModel &model, const std::function<bool(const Parameter &)> &shows)
    : m_model(model), m_groupList(new QListWidget), m_page(new QScrollArea)
{
    const Profile &profile = model.profile();
    std::map<int, Rows> byGroup;
    for (const ParamIndex row : profile.select([&](const Parameter &p) {
             return shows ? shows(p) : p.isWritable() || p.role != Role::Measurement;
         }))
        byGroup[profile[row].group].push_back(row);
    for (auto &[group, rows] : byGroup) {
        m_groups.push_back(std::move(rows));
        m_groupList->addItem(QString());
    }

    auto *layout = new QHBoxLayout(this);
    if (m_groups.empty())
        layout->addWidget(captioned(new PlainLabel(Tone::Muted), Text::tr("This device has no settings.")), 1,
                          Qt::AlignCenter);
    layout->addWidget(m_groupList);
    layout->addWidget(m_page, 1);
    m_groupList->setVisible(!m_groups.empty());
    m_page->setVisible(!m_groups.empty());
    m_page->setWidgetResizable(true);
    m_page->setFrameShape(QFrame::NoFrame);
    m_groupList->setObjectName("groups");
    m_groupList->setSpacing(2);
    m_groupList->setIconSize({14, 14});
    inEachLanguage(this, [this] {
        for (int i = 0; i < m_groupList->count(); ++i)
            m_groupList->item(i)->setText(
                m_model.profile().groups[m_model.profile()[m_groups[i].front()].group].name.str());
        m_groupList->setFixedWidth(
            std::clamp(m_groupList->sizeHintForColumn(0) + 40, 120, 17 * fontMetrics().height()));
    });
    connect(m_groupList, &QListWidget::currentRowChanged, this, &SettingsForm::showGroup);
    connect(&model, &ParameterModel::dataChanged, this, &SettingsForm::markGroups);
    connect(&model, &ParameterModel::profileChanged, this, [this] { showGroup(m_groupList->currentRow()); });
    m_groupList->setCurrentRow(0);
}

// An edit in a group that is out of sight would otherwise be applied unseen.
void SettingsForm::markGroups()
{
    for (int i = 0; i < m_groupList->count(); ++i) {
        Tone worst = Tone::Normal;
        for (const ParamIndex row : m_groups[i])
            worst = std::max(worst, m_model.writeState(row).tone);
        const QIcon icon = iconOf(worst == Tone::Good ? Tone::Normal : worst);
        if (m_groupList->item(i)->icon().cacheKey() != icon.cacheKey())
            m_groupList->item(i)->setIcon(icon);
    }
}

void SettingsForm::showGroup(int position)
{
    if (position < 0)
        return;
    const Profile &profile = m_model.profile();
    Rows rows = m_groups[position];
    std::erase_if(rows, [&](ParamIndex row) { return !profile[row].fitted; });
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins(8, 0, 8, 0);
    // Neighbours that repeat over the same channels share a grid.
    for (auto first = rows.begin(); first != rows.end();) {
        std::set<QString> families;
        const auto end = std::find_if(first, rows.end(), [&](ParamIndex row) {
            const Parameter &parameter = profile[row];
            if (!parameter.channel || !profile[*first].channel)
                return parameter.channel != profile[*first].channel;
            const bool newFamily = families.insert(parameter.familyId).second;
            return newFamily && (parameter.channelTitle != profile[*first].channelTitle ||
                                 families.size() > mostGridColumns);
        });
        layout->addWidget(profile[*first].channel ? makeGrid({first, end}) : makeList({first, end}));
        first = end;
    }
    layout->addStretch();
    m_page->setWidget(page);
    emit fieldsRebuilt();
}

QWidget *SettingsForm::makeList(const Rows &rows)
{
    auto *list = new QWidget;
    auto *grid = new QGridLayout(list);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(12);
    grid->setColumnStretch(2, 1);
    for (const ParamIndex row : rows) {
        const int line = grid->rowCount();
        grid->addWidget(captioned(new PlainLabel, m_model.profile()[row].name), line, 0);
        grid->addWidget(makeField(row, listEditorWidth), line, 1);
        auto *notes = new QVBoxLayout;
        notes->setSpacing(0);
        notes->addWidget(makeState({row}));
        notes->addWidget(makeHint(row));
        grid->addLayout(notes, line, 2);
    }
    return list;
}

QWidget *SettingsForm::makeGrid(const Rows &rows)
{
    const Profile &profile = m_model.profile();
    std::map<int, Rows> byChannel;
    QStringList families;
    auto *section = new QWidget;
    auto *layout = new QVBoxLayout(section);
    auto *grid = new QGridLayout;
    auto *hints = new QGridLayout;
    layout->setContentsMargins({});
    layout->addLayout(grid);
    layout->addLayout(hints);
    grid->setHorizontalSpacing(12);
    grid->setVerticalSpacing(4);
    hints->setColumnStretch(1, 1);

    for (const ParamIndex row : rows) {
        const Parameter &parameter = profile[row];
        byChannel[parameter.channel.value_or(0)].push_back(row);
        if (families.contains(parameter.familyId))
            continue;
        families << parameter.familyId;
        const int column = static_cast<int>(families.size());
        grid->addWidget(captioned((new PlainLabel)->emphasised(), parameter.familyName), 0, column);
        hints->addWidget(captioned(new PlainLabel, parameter.familyName), column, 0, Qt::AlignTop);
        hints->addWidget(makeHint(row), column, 1);
    }
    const int stateColumn = static_cast<int>(families.size()) + 1;
    grid->setColumnStretch(stateColumn, 1);
    for (const auto &[channel, cells] : byChannel) {
        const int line = grid->rowCount();
        grid->addWidget(captioned(new PlainLabel, profile[cells.front()].channelTitle), line, 0);
        for (const ParamIndex row : cells)
            grid->addWidget(makeField(row, gridEditorWidth), line,
                            static_cast<int>(families.indexOf(profile[row].familyId)) + 1);
        grid->addWidget(makeState(cells), line, stateColumn);
    }
    return section;
}

QWidget *SettingsForm::makeField(ParamIndex row, int width)
{
    auto *field = new QWidget;
    auto *layout = new QHBoxLayout(field);
    layout->setContentsMargins({});
    QWidget *editor = makeEditor(m_model, row);
    const int pixels = width * fontMetrics().horizontalAdvance('0');
    if (editor->inherits("QLineEdit") || editor->sizeHint().width() < pixels)
        editor->setFixedWidth(pixels);
    layout->addWidget(editor);
    if (const QString &unit = m_model.profile()[row].unit; !unit.isEmpty())
        layout->addWidget(captioned(new PlainLabel, Text::verbatim(unit)));
    // In a grid, one hint speaks for a whole column, which need not all be alike.
    if (const Parameter &parameter = m_model.profile()[row];
        parameter.channel && !parameter.unconfirmed.isEmpty()) {
        auto *mark = captioned(new PlainLabel(Tone::Warning), Text::verbatim("?"));
        inEachLanguage(mark, [mark, reason = parameter.unconfirmed] {
            mark->setToolTip(plainTip(Text::tr("Unconfirmed: %1").arg(reason).str()));
        });
        layout->addWidget(mark);
    }
    layout->addStretch();
    return field;
}

Message *SettingsForm::makeState(const Rows &rows)
{
    auto *message = new Message;
    const auto refresh = [this, message, rows] {
        Shown all;
        Shown stale;
        for (const ParamIndex row : rows) {
            const Parameter &parameter = m_model.profile()[row];
            const Value &value = m_model.device().samples[row].value;
            Shown state = m_model.writeState(row);
            if (const Text reason = unconfirmedReason(parameter, value);
                state.text.isEmpty() && reason != parameter.unconfirmed)
                state = {Tone::Warning, Text::tr("Unconfirmed: %1").arg(reason)};
            if (m_model.device().isStale(row, Clock::system().now()))
                stale = qualityOf(m_model.device(), row);
            all = {std::max(all.tone, state.tone), all.text.then(state.text)};
        }
        message->say(all.text.isEmpty() ? stale.tone : all.tone, all.text.isEmpty() ? stale.text : all.text);
    };
    connect(&m_model, &ParameterModel::dataChanged, message, refresh);
    // Once it has a parent: a widget without one would show as a window.
    QMetaObject::invokeMethod(message, refresh, Qt::QueuedConnection);
    return message;
}

QWidget *SettingsForm::makeHint(ParamIndex row)
{
    return captioned((new PlainLabel(Tone::Muted))->wrapped(), m_model.hint(row));
}

} // namespace md::gui
