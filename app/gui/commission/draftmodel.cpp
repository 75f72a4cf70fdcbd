#include "app/gui/commission/draftmodel.h"

#include "core/commission/rawaccess.h"

#include <QComboBox>
#include <QStyledItemDelegate>

namespace md::gui {
namespace {

enum class Kind { Word, English, Chinese, Number, Flag };

struct DraftColumn {
    const char *key;
    Text title;
    Kind kind = Kind::Word;
    QStringList choices;
};

const std::vector<DraftColumn> &columns()
{
    static const std::vector<DraftColumn> all{
        {"id", Text::tr("Id")},
        {"name", Text::tr("Name"), Kind::English},
        {"name", Text::tr("Chinese name"), Kind::Chinese},
        {"table", Text::tr("Register table"), Kind::Word, allNames(tableNames).split(", ")},
        {"address", Text::tr("Wire address"), Kind::Number},
        {"type", Text::tr("Data type"), Kind::Word, allNames(dataTypeNames).split(", ")},
        {"order", Text::tr("Byte order"), Kind::Word, allNames(byteOrderNames).split(", ")},
        {"scale", Text::tr("Scale"), Kind::Number},
        {"unit", Text::tr("Unit")},
        {"access", Text::tr("Access"), Kind::Word, allNames(accessNames).split(", ")},
        {"min", Text::tr("Minimum"), Kind::Number},
        {"max", Text::tr("Maximum"), Kind::Number},
        {"hazardous", Text::tr("Hazardous"), Kind::Flag},
        {"bit", Text::tr("Bit"), Kind::Number},
        {"registers", Text::tr("Text length"), Kind::Number}};
    return all;
}

class ChoiceDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override
    {
        const QStringList &choices = columns()[index.column()].choices;
        if (choices.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto *box = new QComboBox(parent);
        box->addItems(choices);
        return box;
    }
};

} // namespace

QString nameIn(const QJsonValue &name, Language language)
{
    return name.isObject() || language == Language::Chinese ? name[languageCode(language)].toString()
                                                            : name.toString();
}

QJsonValue withName(const QJsonValue &name, Language language, const QString &typed)
{
    const QString english = language == Language::English ? typed : nameIn(name, Language::English);
    const QString chinese = language == Language::Chinese ? typed : nameIn(name, Language::Chinese);
    if (!chinese.isEmpty())
        return QJsonObject{{"en", english}, {"zh", chinese}};
    return english.isEmpty() ? QJsonValue(QJsonValue::Undefined) : english;
}

int DraftModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_draft->parameters.size());
}

int DraftModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(columns().size());
}

QVariant DraftModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const DraftColumn &column = columns()[index.column()];
    const QJsonValue value = m_draft->parameters[index.row()].value(QLatin1String(column.key));
    if (column.kind == Kind::Flag)
        return role == Qt::CheckStateRole
                   ? QVariant(value.toBool(!value.isUndefined()) ? Qt::Checked : Qt::Unchecked)
                   : QVariant();
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (column.kind == Kind::English || column.kind == Kind::Chinese)
        return nameIn(value, column.kind == Kind::English ? Language::English : Language::Chinese);
    return value.toVariant().toString();
}

QVariant DraftModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? columns()[section].title.str()
                                                                    : QVariant();
}

Qt::ItemFlags DraftModel::flags(const QModelIndex &index) const
{
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    return index.isValid() ? usual | (columns()[index.column()].kind == Kind::Flag ? Qt::ItemIsUserCheckable
                                                                                   : Qt::ItemIsEditable)
                           : usual;
}

bool DraftModel::setData(const QModelIndex &index, const QVariant &typed, int /*role*/)
{
    if (!index.isValid())
        return false;
    const DraftColumn &column = columns()[index.column()];
    QJsonObject &entry = m_draft->parameters[index.row()];
    const QString text = typed.toString().trimmed();
    QJsonValue value = text.isEmpty() ? QJsonValue(QJsonValue::Undefined) : text;
    if (column.kind == Kind::Flag) {
        value = typed.toInt() == Qt::Checked ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined);
    } else if (column.kind == Kind::English || column.kind == Kind::Chinese) {
        value = withName(entry.value("name"),
                         column.kind == Kind::English ? Language::English : Language::Chinese, text);
    } else if (const std::optional<Decimal> number = Decimal::parse(plainForm(text).toStdString());
               number && column.kind == Kind::Number) {
        value = jsonOf(*number);
    }
    entry.insert(QLatin1String(column.key), value);
    m_draft->unsaved = true;
    emit dataChanged(index, index);
    return true;
}

void DraftModel::change(const std::function<void(ProfileDraft &)> &edit)
{
    beginResetModel();
    m_draft->unsaved = true;
    edit(*m_draft);
    endResetModel();
}

QAbstractItemDelegate *DraftModel::makeDelegate(QObject *parent)
{
    return new ChoiceDelegate(parent);
}

} // namespace md::gui
