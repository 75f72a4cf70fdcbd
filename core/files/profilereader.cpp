#include "core/files/profilereader.h"

#include "core/files/lineformatjson.h"
#include "core/files/parameterreader.h"
#include "core/model/tailoring.h"

#include <QRegularExpression>

#include <limits>

namespace md {
namespace {

class ProfileReader
{
public:
    explicit ProfileReader(JsonNode root) : m_root(std::move(root)) {}

    Profile read()
    {
        m_root.allowKeys({"format", "version", "id", "name", "description", "device", "groups", "parameters",
                          "tiles", "views"});
        static const QRegularExpression validId(R"(^[\p{L}\p{N}_][\p{L}\p{N}_.+-]{0,63}\z)");
        m_profile.id = m_root["id"].string().trimmed();
        if (!validId.match(m_profile.id).hasMatch())
            m_root["id"].fail(
                Text::tr("a device id has up to 64 letters, digits, dots, dashes or underscores."));
        m_profile.name = m_root["name"].exists() ? m_root["name"].text() : Text::verbatim(m_profile.id);
        m_profile.description = m_root["description"].text();

        for (const JsonNode &node : m_root["groups"].items()) {
            node.allowKeys({"id", "name"});
            m_profile.groups.push_back({node["id"].string(), node["name"].text()});
        }
        readParameters();
        readDevice(m_root["device"]);
        for (Parameter &parameter : m_profile.parameters) {
            readQualityRules(parameter);
            readDependencies(parameter);
            checkAgainstDevice(parameter);
        }
        readTiles();
        readViews();
        applyOptions(m_profile, {});
        return std::move(m_profile);
    }

private:
    void readParameters()
    {
        for (const JsonNode &entry : m_root["parameters"].items()) {
            for (Parameter &parameter : readParameterEntry(entry)) {
                if (m_profile.find(parameter.id))
                    entry["id"].fail(Text::tr("%1 is used twice.").arg(parameter.id));
                if (m_profile.parameters.size() >= mostParameters)
                    entry.fail(Text::tr("a profile can have at most %1 parameters.").arg(mostParameters));
                parameter.index = static_cast<ParamIndex>(m_profile.parameters.size());
                parameter.group = groupOf(entry, parameter);
                m_profile.indexById.insert(parameter.id, parameter.index);
                m_profile.parameters.push_back(std::move(parameter));
                m_entries.push_back(entry);
            }
        }
        if (m_profile.parameters.empty())
            m_root["parameters"].failExpecting(Text::tr("at least one parameter"));
    }

    int groupOf(const JsonNode &entry, const Parameter &parameter)
    {
        const bool measured = parameter.role == Role::Measurement;
        const QString id = entry["group"].stringOr(measured ? "measurements" : "settings");
        const auto found = std::ranges::find(m_profile.groups, id, &Group::id);
        if (found != m_profile.groups.end())
            return static_cast<int>(found - m_profile.groups.begin());
        const Text usualName = measured ? Text::tr("Measurements") : Text::tr("Settings");
        m_profile.groups.push_back({id, entry["group"].exists() ? Text::verbatim(id) : usualName});
        return static_cast<int>(m_profile.groups.size()) - 1;
    }

    static std::vector<int> readIntegers(const JsonNode &list, int min, int max)
    {
        std::vector<int> numbers;
        for (const JsonNode &node : list.items())
            numbers.push_back(static_cast<int>(node.integer(min, max)));
        return numbers;
    }

    static std::vector<RegisterWrite> readWrites(const JsonNode &list)
    {
        std::vector<RegisterWrite> writes;
        for (const JsonNode &node : list.items()) {
            node.allowKeys({"address", "value"});
            writes.push_back({static_cast<int>(node["address"].integer(0, addressSpace - 1)),
                              static_cast<quint16>(node["value"].integer(0, 0xFFFF))});
        }
        return writes;
    }

    void readDevice(const JsonNode &device)
    {
        device.allowKeys({"unit", "baud", "data_bits", "parity", "stop_bits", "broadcast_units", "functions",
                          "largest_read", "largest_gap", "fixed_reads", "exceptions", "unlock", "pushes",
                          "pause_ms", "numbering", "silent_errors", "options", "reminders", "identity"});
        m_profile.pause = Milliseconds(device["pause_ms"].integerOr(0, 0, 60'000));
        m_profile.numbering = device["numbering"].oneOf(numberingNames, Numbering::Wire);
        m_profile.silentErrors = device["silent_errors"].booleanOr(false);
        m_profile.defaultUnit = device["unit"].integerOr(1, 1, 255);
        m_profile.line = readLineFormat(device);
        m_profile.broadcastUnits = readIntegers(device["broadcast_units"], 0, 255);
        m_profile.functions = readIntegers(device["functions"], 1, 127);
        m_profile.largestRead =
            device["largest_read"].integerOr(mostRegistersPerRead, 1, mostRegistersPerRead);
        m_profile.largestGap = device["largest_gap"].integerOr(mostRegistersPerRead, 0, mostRegistersPerRead);

        for (const JsonNode &node : device["fixed_reads"].items()) {
            node.allowKeys({"table", "address", "count"});
            const Table table = node["table"].oneOf(tableNames);
            const int count =
                node["count"].integerOr(1, 1, holdsBits(table) ? mostBitsPerRead : mostRegistersPerRead);
            m_profile.fixedReads.push_back(
                {table, static_cast<int>(node["address"].integer(0, addressSpace - count)), count});
        }
        for (const JsonNode &node : device["exceptions"].items()) {
            node.allowKeys({"code", "text"});
            m_profile.exceptionTexts[static_cast<int>(node["code"].integer(1, 255))] = node["text"].text();
        }

        device["unlock"].allowKeys({"before", "after"});
        m_profile.unlock = {readWrites(device["unlock"]["before"]), readWrites(device["unlock"]["after"])};

        readPushes(device["pushes"]);
        for (const JsonNode &node : device["options"].items())
            m_profile.options.push_back(readOption(node));
        for (const JsonNode &node : device["reminders"].items()) {
            node.allowKeys({"when", "text"});
            m_profile.reminders.push_back({readCondition(node["when"], std::nullopt), node["text"].text()});
        }
        if (const JsonNode node = device["identity"]; node.exists()) {
            node.allowKeys({"id", "is"});
            m_profile.identity = Identity{reference(node["id"], std::nullopt), node["is"].string()};
        }
    }

    static DeviceOption readOption(const JsonNode &node)
    {
        node.allowKeys({"id", "name", "help", "enum", "min", "max", "default"});
        DeviceOption option{node["id"].string(), node["name"].text(), node["help"].text()};
        for (const JsonNode &choice : node["enum"].items()) {
            choice.allowKeys({"id", "label"});
            option.choices.push_back({choice["id"].string(), choice["label"].text()});
        }
        if (option.choices.empty()) {
            option.min = node["min"].integerOr(0, 0, addressSpace);
            option.max = static_cast<int>(node["max"].integer(option.min, addressSpace));
            option.value = node["default"].integerOr(option.max, option.min, option.max);
        }
        return option;
    }

    void readPushes(const JsonNode &pushes)
    {
        pushes.allowKeys({"register_counts", "switches", "settings"});
        for (const JsonNode &node : pushes["settings"].items())
            m_profile.pushed.settings.push_back(storedReference(node, std::nullopt));
        m_profile.pushed.registerCounts = readIntegers(pushes["register_counts"], 1, mostRegistersPerRead);
        for (const JsonNode &node : pushes["switches"].items())
            m_profile.pushed.switches.push_back(storedReference(node, std::nullopt));
    }

    void readDependencies(Parameter &p) const
    {
        const JsonNode &entry = m_entries[p.index];
        p.numbering = m_profile.numbering;
        if (const JsonNode node = entry["decimals_from"]; node.exists()) {
            p.decimalsFrom = storedReference(node, p.channel);
            const bool plain = !p.isDerived() && !p.isText() && p.type != DataType::Bool && p.choices.empty();
            if (!plain || m_entries[*p.decimalsFrom]["decimals_from"].exists())
                node.fail(Text::tr(
                    "only a plain number can take its decimals from another, and that one must have none."));
        }
        if (entry["unit_when"].exists())
            p.conditionalUnit =
                ConditionalUnit{readCondition(entry["unit_when"], p.channel), std::exchange(p.unit, {})};
        if (entry["writable_when"].exists())
            p.writableWhen = readCondition(entry["writable_when"], p.channel);
        if (const JsonNode node = entry["zeroes"]; node.exists()) {
            node.allowKeys({"id", "below"});
            p.zeroes = Zeroing{reference(node["id"], p.channel), readDecimal(node["below"])};
        }
    }

    void readViews()
    {
        for (const JsonNode &node : m_root["views"].items()) {
            node.allowKeys({"name", "group"});
            View view{node["name"].string()};
            if (node["group"].exists()) {
                const auto group = std::ranges::find(m_profile.groups, node["group"].string(), &Group::id);
                if (group == m_profile.groups.end())
                    node["group"].fail(Text::tr("there is no group “%1”.").arg(node["group"].string()));
                view.group = static_cast<int>(group - m_profile.groups.begin());
            }
            m_profile.views.push_back(view);
        }
    }

    void checkAgainstDevice(const Parameter &parameter) const
    {
        const JsonNode &entry = m_entries[parameter.index];
        if (!parameter.lastChannelOption.isEmpty() && !m_profile.option(parameter.lastChannelOption))
            entry["repeat"]["option"].fail(
                Text::tr("%1 has no option “%2”.").arg(m_profile.id, parameter.lastChannelOption));
        if (parameter.locked && m_profile.unlock.before.empty())
            entry["locked"].fail(Text::tr("a locked parameter needs an unlock sequence under “device”."));
        if (parameter.isDerived() || !parameter.isReadable())
            return;
        const auto covers = [&](const Block &read) { return read.contains(parameter.block); };
        if (parameter.block.count > m_profile.largestRead ||
            (!m_profile.fixedReads.empty() && std::ranges::none_of(m_profile.fixedReads, covers))) {
            entry.fail(Text::tr("no read that the device allows covers this parameter."));
        }
    }

    ParamIndex reference(const JsonNode &node, std::optional<int> channel) const
    {
        const QString id = forChannel(node.string(), channel);
        const Parameter *parameter = m_profile.find(id);
        if (!parameter || !parameter->isReadable())
            node.fail(Text::tr("there is no readable parameter “%1”.").arg(id));
        return parameter->index;
    }

    ParamIndex storedReference(const JsonNode &node, std::optional<int> channel) const
    {
        const Parameter &parameter = m_profile[reference(node, channel)];
        if (parameter.isDerived() || parameter.isText())
            node.fail(Text::tr("“%1” must be a number in a register.").arg(parameter.id));
        return parameter.index;
    }

    Condition readCondition(const JsonNode &node, std::optional<int> channel) const
    {
        constexpr qint64 limit = std::numeric_limits<quint32>::max();
        node.allowKeys({"id", "in", "not_in"});
        Condition condition{storedReference(node["id"], channel), {}, node["not_in"].exists()};
        const JsonNode codes = node[condition.negated ? "not_in" : "in"];
        for (const JsonNode &item : codes.items()) {
            const std::vector<JsonNode> ends = item.json().isArray() ? item.items() : std::vector{item};
            if (ends.empty() || ends.size() > 2)
                item.failExpecting(Text::tr("the first and the last, such as [4, 7]"));
            condition.ranges.push_back(
                {ends.front().integer(-limit, limit), ends.back().integer(-limit, limit)});
        }
        if (condition.ranges.empty())
            codes.failExpecting(Text::tr("a list in [ ]"));
        return condition;
    }

    void readQualityRules(Parameter &parameter) const
    {
        for (const JsonNode &node : m_entries[parameter.index]["quality_rules"].items()) {
            node.allowKeys({"when", "quality"});
            parameter.qualityRules.push_back(
                {readCondition(node["when"], parameter.channel), readAnsweredQuality(node["quality"])});
        }
    }

    Tile readTile(const JsonNode &entry, std::optional<int> channel) const
    {
        Tile tile{.title = forChannel(entry["title"].text(), channel), .channel = channel};
        for (const JsonNode &node : entry["show"].items()) {
            node.allowKeys({"id", "when"});
            tile.alternatives.push_back({reference(node["id"], channel)});
            if (node["when"].exists())
                tile.alternatives.back().when = readCondition(node["when"], channel);
        }
        if (tile.alternatives.empty())
            entry["show"].failExpecting(Text::tr("at least one parameter"));
        if (tile.title.isEmpty())
            tile.title = m_profile[tile.alternatives.front().parameter].name;
        if (entry["caption"].exists())
            tile.caption = reference(entry["caption"], channel);
        return tile;
    }

    void readTiles()
    {
        for (const JsonNode &entry : m_root["tiles"].items()) {
            entry.allowKeys({"title", "show", "caption", "repeat"});
            for (const std::optional<int> channel : readChannels(entry)) {
                if (m_profile.tiles.size() >= mostParameters)
                    entry.fail(Text::tr("a profile can have at most %1 tiles.").arg(mostParameters));
                m_profile.tiles.push_back(readTile(entry, channel));
            }
        }
        // An empty list leaves the overview to the special views.
        if (!m_profile.tiles.empty() || (m_root["tiles"].exists() && !m_root["views"].items().empty()))
            return;
        std::vector<ParamIndex> shown = m_profile.select([](const Parameter &p) { return p.main; });
        if (shown.empty())
            shown = m_profile.select(&Parameter::isReadable);
        for (const ParamIndex index : shown)
            m_profile.tiles.push_back({m_profile[index].name, {{index}}});
    }

    JsonNode m_root;
    Profile m_profile;
    std::vector<JsonNode> m_entries; // Where each parameter came from, for errors.
};

} // namespace

std::shared_ptr<const Profile> loadProfile(const QString &path)
{
    return readProfile(JsonNode::openDocument(path, "meterdesk-profile", 1, profileLimitMiB));
}

std::shared_ptr<const Profile> readProfile(const JsonNode &root)
{
    return std::make_shared<const Profile>(ProfileReader(root).read());
}

} // namespace md
