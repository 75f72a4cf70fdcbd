// The part of Session that runs formulas, and names the devices that they refer to.

#include "core/workspace/session.h"

#include <QRegularExpression>

namespace md {
namespace {

QString withKeys(const QString &expression, const std::map<QString, QString> &newKeys)
{
    static const QRegularExpression reference(R"(\{\s*([^{}]+?)\s*/[^{}/]*\})");
    QString result;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : reference.globalMatch(expression)) {
        if (const auto renamed = newKeys.find(match.captured(1)); renamed != newKeys.end()) {
            result += expression.mid(copied, match.capturedStart(1) - copied) + renamed->second;
            copied = match.capturedEnd(1);
        }
    }
    return result + expression.mid(copied);
}

void checkIds(const Profile &profile, const std::vector<DerivedConfig> &derived)
{
    static const QRegularExpression form(R"(\A[A-Za-z][A-Za-z0-9_.]{0,63}\z)");
    for (const DerivedConfig &channel : derived) {
        if (!form.match(channel.id).hasMatch())
            throw InputError(
                Text::tr(
                    "An id begins with a letter, and has only letters, digits, _ and dots; “%1” does not.")
                    .arg(channel.id));
        if (profile.find(channel.id) || std::ranges::count(derived, channel.id, &DerivedConfig::id) > 1)
            throw InputError(Text::tr("%1 is used twice.").arg(channel.id));
    }
}

// Whatever named a channel that is gone must not pass to a later one of that id.
void dropReferences(DeviceConfig &config, const QString &id)
{
    config.trend.removeAll(id);
    config.recorded.removeAll(id);
    config.limits.erase(id);
    config.tiles.erase(id);
    config.labels.erase(id);
}

} // namespace

void Session::assignKeys()
{
    std::set<QString> taken;
    std::map<QString, QString> renamed;
    // In the order of the workspace's file, so that each gets the same key when it is opened again.
    for (const auto &[linkId, link] : m_links) {
        for (const DeviceId id : link.devices) {
            LiveDevice &device = m_devices.at(id);
            const QString name = device.title().in(Language::English).replace('{', '(').replace('}', ')');
            QString key = name;
            for (int twin = 2; !taken.insert(key).second; ++twin)
                key = name + '#' + QString::number(twin);
            if (const QString before = std::exchange(device.key, key); !before.isEmpty() && before != key)
                renamed[before] = key;
        }
    }
    if (renamed.empty())
        return;
    m_alarms.renameDevices(renamed);
    for (auto &[id, device] : m_devices) {
        for (DerivedConfig &derived : device.config.derived)
            derived.expression = withKeys(derived.expression, renamed);
    }
}

Channel Session::resolveInput(const LiveDevice &host, ParamIndex user, const QString &input) const
{
    const LiveDevice *owner = &host;
    const qsizetype slash = input.lastIndexOf('/');
    if (const QString key = input.left(slash).trimmed(); slash >= 0 && key != host.key) {
        const auto named =
            std::ranges::find(m_devices, key, [](const auto &entry) { return entry.second.key; });
        if (named == m_devices.end() || !named->second.isUsable())
            throw InputError(Text::tr("There is no device called “%1”.").arg(key));
        owner = &named->second;
    }
    const Parameter &parameter = owner->profile().require(input.mid(slash + 1).trimmed());
    if (!parameter.isReadable() || parameter.isText())
        throw InputError(Text::tr("%1 is not a number that can be read.").arg(parameter.id));
    if (owner->isFormula(parameter.index) && (owner != &host || parameter.index >= user))
        throw InputError(
            Text::tr(
                "Of derived channels, a formula can use only those above it on the same device, so not %1.")
                .arg(input));
    return {owner->id, parameter.index};
}

DerivedChannel Session::compile(const LiveDevice &host, const DerivedConfig &config) const
{
    try {
        const ParamIndex index = host.profile().require(config.id).index;
        if (!host.isFormula(index))
            throw InputError(Text::tr("%1 is used twice.").arg(config.id));
        DerivedChannel channel{index, std::make_shared<Formula>(config.expression), {}, config.decimals};
        for (const QString &input : channel.formula->inputs())
            channel.inputs.push_back(resolveInput(host, index, input));
        return channel;
    } catch (const InputError &error) {
        throw InputError(Text::tr("%1: %2").arg(config.id, error.message()));
    }
}

void Session::startFormulas(LiveDevice &device)
{
    device.formulaInputs.clear();
    if (!device.isUsable())
        return;
    std::vector<DerivedChannel> channels;
    for (const DerivedConfig &config : device.config.derived) {
        try {
            std::ranges::copy(channels.emplace_back(compile(device, config)).inputs,
                              std::back_inserter(device.formulaInputs));
        } catch (const InputError &error) {
            raise(Event::Severity::Error, device.title(), error.message());
            // Its limits must not pass for being watched.
            if (const ParamIndex index = device.profile().require(config.id).index; device.isFormula(index))
                channels.push_back({index});
        }
    }
    m_inbox->deriver.setChannels(device.id, std::move(channels));
}

void Session::setDerived(DeviceId id, const std::vector<DerivedConfig> &derived)
{
    m_authority.requireEngineer();
    LiveDevice &device = m_devices.at(id);
    if (derived == device.config.derived)
        return;
    if (std::ranges::any_of(m_recorded, [&](Channel channel) {
            return channel.device == id && device.isFormula(channel.parameter);
        }))
        throw InputError(Text::tr("Stop recording first."));
    checkIds(*device.type.profile, derived);
    LiveDevice trial{.id = id, .config = device.config, .type = device.type, .key = device.key};
    trial.config.derived = derived;
    trial.tailor();
    for (const DerivedConfig &config : derived)
        compile(trial, config);

    // Polls that are on their way still use the old positions.
    m_inbox->deriver.setChannels(id, {});
    collectReports();
    const std::vector<DerivedConfig> before = std::exchange(device.config.derived, derived);
    // A channel's past holds only while it, and all that it may build on, stays as it was.
    const auto sameValues = [](const DerivedConfig &a, const DerivedConfig &b) {
        return std::tie(a.id, a.unit, a.expression) == std::tie(b.id, b.unit, b.expression);
    };
    const auto kept =
        static_cast<ParamIndex>(std::ssize(device.type.profile->parameters) +
                                (std::ranges::mismatch(before, derived, sameValues).in1 - before.begin()));
    for (const DerivedConfig &old : before) {
        if (std::ranges::count(derived, old.id, &DerivedConfig::id) == 0)
            dropReferences(device.config, old.id);
    }
    device.tailor();
    device.histories.erase(device.histories.lower_bound(kept), device.histories.end());
    m_loggedColumns.erase(m_loggedColumns.lower_bound({id, kept}),
                          m_loggedColumns.upper_bound({id, std::numeric_limits<ParamIndex>::max()}));
    device.samples.resize(kept);
    device.samples.resize(device.profile().parameters.size());
    startFormulas(device);
    applyChannels();
    emit profileChanged(id);
    emit trendChanged();
    emit stationChanged();
    emit workspaceChanged();
}

} // namespace md
