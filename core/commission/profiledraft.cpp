#include "core/commission/profiledraft.h"

#include "core/files/jsonnode.h"
#include "core/files/jsonwriter.h"
#include "core/files/profilereader.h"
#include "core/files/textfile.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QRegularExpression>
#include <cmath>

namespace md {
namespace {

constexpr qsizetype longestId = 60;

void addInReadingOrder(JsonWriter &json, QJsonObject object)
{
    for (const char *key : {"format", "version", "id", "name", "table", "address", "type", "order", "scale",
                            "unit", "access", "min", "max"}) {
        if (const QJsonValue value = object.take(QLatin1String(key)); !value.isUndefined())
            json.add(key, value);
    }
    for (auto entry = object.constBegin(); entry != object.constEnd(); ++entry)
        json.add(entry.key(), entry.value());
}

} // namespace

QString idFromName(const QString &name)
{
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    return name.normalized(QString::NormalizationForm_KC)
        .toLower()
        .split(separators, Qt::SkipEmptyParts)
        .join('_')
        .left(longestId);
}

ProfileDraft ProfileDraft::named(const QString &name)
{
    const QString id = idFromName(name).replace('_', '-');
    return {{{"format", "meterdesk-profile"},
             {"version", 1},
             {"id", id.isEmpty() ? "my-meter" : id},
             {"name", name.isEmpty() ? Text::tr("My meter").str() : name}}};
}

QJsonValue jsonOf(const Decimal &number)
{
    const double nearest = number.toDouble();
    return std::isfinite(nearest) && Decimal::fromDouble(nearest) == number ? QJsonValue(nearest)
                                                                            : QJsonValue(number.toString());
}

ProfileDraft ProfileDraft::load(const QString &file)
{
    const JsonNode document = JsonNode::openDocument(file, "meterdesk-profile", 1, profileLimitMiB);
    ProfileDraft draft{document.json().toObject(), {}, QFileInfo(file).absoluteFilePath()};
    draft.root.remove("parameters");
    for (const JsonNode &entry : document["parameters"].items()) {
        if (!entry.json().isObject())
            entry.failExpecting(Text::tr("an object in { }"));
        draft.parameters.push_back(entry.json().toObject());
    }
    return draft;
}

void ProfileDraft::check() const
{
    QJsonArray entries;
    for (const QJsonObject &parameter : parameters)
        entries << parameter;
    QJsonObject whole = root;
    whole["parameters"] = entries;
    readProfile(JsonNode::inMemory(whole, {}));
}

void ProfileDraft::save(const QString &file)
{
    check();
    JsonWriter json;
    json.beginObject();
    addInReadingOrder(json, root);
    json.beginArray("parameters");
    for (const QJsonObject &parameter : parameters) {
        json.beginObject({}, JsonWriter::Layout::OneLine);
        addInReadingOrder(json, parameter);
        json.end();
    }
    json.end();
    json.end();

    const QByteArray bytes = json.result();
    if (bytes.size() > qsizetype{profileLimitMiB} << 20)
        throw InputError(
            Text::tr("%1: the file is larger than the limit of %2 MiB.").arg(file, profileLimitMiB));
    saveFile(file, bytes);
    path = QFileInfo(file).absoluteFilePath();
    unsaved = false;
}

} // namespace md
