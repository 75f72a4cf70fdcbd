// The part of Session that keeps the notes beside a log: remarks, and the settings behind its values.

#include "core/model/valuetext.h"
#include "core/workspace/session.h"

namespace md {
namespace {

// Somebody may change a setting on the front panel, or from another program.
constexpr Duration settingsPeriod = 30s;
constexpr std::size_t mostNotes = 10'000;

/// What a reader of the log must know to trust this value: its sensor type, offsets and the like.
std::vector<ParamIndex> settingsBehind(const Profile &profile, const Parameter &value)
{
    const std::vector<ParamIndex> deciding = profile.decidingSettings();
    return profile.select([&](const Parameter &p) {
        return (p.calibration || std::ranges::binary_search(deciding, p.index)) && p.isReadable() &&
               p.fitted && p.role != Role::Measurement && (!p.channel || p.channel == value.channel);
    });
}

} // namespace

void Session::chooseNotedSettings()
{
    std::set<Channel> values = m_recorded;
    for (const Channel &channel : m_recorded) {
        const LiveDevice &host = device(channel.device);
        if (!host.isFormula(channel.parameter))
            continue;
        values.insert(host.formulaInputs.begin(), host.formulaInputs.end());
        m_recorder->post([name = Text::verbatim(columnOf(channel).name),
                          formula = host.profile()[channel.parameter].help](Recorder &worker) {
            worker.writer().noteSetting(Clock::system().epochMs(), name, formula);
        });
    }
    for (const Channel &value : values) {
        // Asking such a device for its settings would interrupt its stream of values.
        const Profile &profile = device(value.device).profile();
        for (const ParamIndex index : profile.hasOwnProtocol()
                                          ? std::vector<ParamIndex>()
                                          : settingsBehind(profile, profile[value.parameter]))
            m_notedSettings[{value.device, index}];
    }
    m_rereadSettingsAt = {};
}

void Session::rereadSettings(TimePoint now)
{
    if (m_notedSettings.empty() || now < m_rereadSettingsAt)
        return;
    m_rereadSettingsAt = now + settingsPeriod;
    std::map<DeviceId, std::vector<ParamIndex>> wanted;
    for (const auto &[setting, noted] : m_notedSettings)
        wanted[setting.device].push_back(setting.parameter);
    for (const auto &[id, settings] : wanted) {
        if (m_devices.contains(id) && device(id).status.state != DeviceState::Silent)
            read(id, settings);
    }
}

void Session::noteSettings(const LiveDevice &device, const std::vector<Reading> &readings)
{
    for (const Reading &reading : readings) {
        const auto noted = m_notedSettings.find({device.id, reading.parameter});
        if (noted == m_notedSettings.end() || !reading.value.isGood())
            continue;
        const Parameter &parameter = device.profile()[reading.parameter];
        const Text value = displayWithUnit(parameter, reading.value);
        const Text before = std::exchange(noted->second, value);
        if (before == value)
            continue;
        const qint64 now = Clock::system().epochMs();
        const Text name = Text::verbatim(device.key + '/' + parameter.id);
        m_recorder->post([=](Recorder &worker) { worker.writer().noteSetting(now, name, value); });
        if (!before.isEmpty())
            keepNote({now, Note::Kind::Change, Text::tr("%1: %2 → %3").arg(name, before, value)});
    }
}

void Session::addNote(const QString &remark, qint64 epochMs)
{
    const Note note{epochMs, Note::Kind::Remark, Text::verbatim(remark)};
    if (m_recorder)
        m_recorder->post([note](Recorder &worker) { worker.writer().addNote(note); });
    keepNote(note);
}

void Session::noteRenaming(const LiveDevice &device, const Text &before)
{
    const Text renamed = Text::tr("%1 is now called %2.").arg(before, device.title());
    noteAct(Event::Kind::System, device.title(), renamed);
    if (std::ranges::count(m_recorded, device.id, &Channel::device) == 0 ||
        before.in(Language::English) == device.title().in(Language::English))
        return;
    const Note note{Clock::system().epochMs(), Note::Kind::Change, renamed};
    m_recorder->post([note](Recorder &worker) { worker.writer().addNote(note); });
    raise(Event::Severity::Warning, {},
          renamed.then(Text::tr("This log keeps the old name, and the next recording starts a new file.")),
          Event::Kind::Recording);
}

void Session::keepNote(Note note)
{
    if (m_notes.size() == mostNotes)
        m_notes.erase(m_notes.begin());
    m_notes.push_back(std::move(note));
    emit notesChanged();
}

} // namespace md
