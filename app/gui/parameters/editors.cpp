#include "app/gui/parameters/editors.h"

#include "app/gui/common/language.h"
#include "core/model/valuetext.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

namespace md::gui {
namespace {

template <class Widget>
class Editor : public Widget
{
public:
    Editor(ParameterModel &model, ParamIndex row) : m_model(model), m_row(row) {}

protected:
    ParameterModel &model() const { return m_model; }
    const Parameter &parameter() const { return m_model.profile()[m_row]; }
    const ParameterModel::Edit *edit() const { return m_model.edit(m_row); }
    QModelIndex cell() const { return m_model.index(m_row, ParameterModel::ValueColumn); }
    const Value &reading() const { return m_model.device().samples[m_row].value; }
    Text absence() const
    {
        if (m_model.device().isFile)
            return Text::tr("Not set");
        return parameter().isReadable() ? qualityLabel(reading().quality()) : Text::tr("Write-only");
    }

    void dropEditIfUnchanged()
    {
        if (edit() && !edit()->changes)
            m_model.revert(m_row);
    }

    void showTone()
    {
        const QVariant colour = cell().data(Qt::ForegroundRole);
        if (std::exchange(m_colour, colour) == colour)
            return;
        QPalette colours;
        for (const QPalette::ColorRole role : {QPalette::Text, QPalette::ButtonText})
            colours.setColor(role, colour.value<QColor>());
        this->setPalette(colour.isValid() ? colours : QPalette());
    }

    void keyPressEvent(QKeyEvent *event) override
    {
        if (event->key() == Qt::Key_Escape)
            m_model.revert(m_row);
        else
            Widget::keyPressEvent(event);
    }

private:
    ParameterModel &m_model;
    ParamIndex m_row;
    QVariant m_colour;
};

// A spin box would round or clamp what is typed. This refuses it and says why.
class TextEditor final : public Editor<QLineEdit>
{
public:
    TextEditor(ParameterModel &model, ParamIndex row) : Editor(model, row)
    {
        setReadOnly(!parameter().isWritable());
        setFrame(parameter().isWritable());
        setAlignment(parameter().isText() || isReadOnly() ? Qt::AlignLeft : Qt::AlignRight);
        connect(this, &QLineEdit::textEdited, this,
                [this](const QString &typed) { this->model().setData(cell(), typed); });
        connect(this, &QLineEdit::editingFinished, this, [this] { dropEditIfUnchanged(); });
        connect(&model, &ParameterModel::dataChanged, this, [this] { refresh(); });
        refresh();
    }

private:
    void refresh()
    {
        const QString read = reading().isGood() ? displayValue(parameter(), reading()).str() : QString();
        // A value that moves must not undo the selection of someone who is about to type over it.
        if (const QString wanted = edit() ? edit()->typed : read; text() != wanted) {
            const bool allSelected = hasSelectedText() && selectedText() == text();
            setText(wanted);
            if (allSelected)
                selectAll();
        }
        setPlaceholderText(reading().isGood() ? QString() : absence().str());
        showTone();
    }
};

class ChoiceEditor final : public Editor<QComboBox>
{
public:
    ChoiceEditor(ParameterModel &model, ParamIndex row) : Editor(model, row)
    {
        setFocusPolicy(Qt::StrongFocus);
        setSizeAdjustPolicy(QComboBox::AdjustToContents);
        setMaxVisibleItems(24);
        inEachLanguage(this, [this] { fill(); });
        connect(this, &QComboBox::activated, this, [this](int item) {
            this->model().setData(cell(), '#' + itemData(item).toString());
            dropEditIfUnchanged();
        });
        connect(&model, &ParameterModel::dataChanged, this, [this] { refresh(); });
    }

protected:
    // Scrolling the form must not change whatever passes under the pointer.
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }

private:
    void fill()
    {
        clear();
        for (const Choice &choice : parameter().choices) {
            if (choice.offered)
                addItem(choice.label.str(), choice.code);
        }
        for (const bool on : parameter().choices.empty() ? QList{false, true} : QList<bool>())
            addItem(displayValue(parameter(), Value(on)).str(), on ? 1 : 0);
        m_shown.reset();
        refresh();
    }

    void refresh()
    {
        const QString shown = edit() || reading().isGood() ? cell().data().toString() : absence().str();
        // Moving the selection under an open list would change what the user is about to click.
        if (std::exchange(m_shown, shown) != shown || (currentText() != shown && currentIndex() >= 0)) {
            // A code that is not offered is shown, but cannot be chosen.
            setPlaceholderText(shown);
            setCurrentIndex(findText(shown));
        }
        showTone();
    }

    std::optional<QString> m_shown;
};

// The editors talk to the model themselves, so that opening and closing one edits nothing.
class EditorDelegate final : public QStyledItemDelegate
{
public:
    EditorDelegate(ParameterModel &model, std::function<ParamIndex(const QModelIndex &)> rowOf,
                   QObject *parent)
        : QStyledItemDelegate(parent), m_model(model), m_rowOf(std::move(rowOf))
    {
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex &index) const override
    {
        QWidget *editor = makeEditor(m_model, m_rowOf(index));
        editor->setParent(parent);
        if (auto *line = qobject_cast<QLineEdit *>(editor))
            line->selectAll();
        return editor;
    }
    void setEditorData(QWidget * /*editor*/, const QModelIndex & /*index*/) const override {}
    void setModelData(QWidget * /*editor*/, QAbstractItemModel * /*model*/,
                      const QModelIndex & /*index*/) const override
    {
    }

protected:
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape)
            editor->event(event);
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    ParameterModel &m_model;
    std::function<ParamIndex(const QModelIndex &)> m_rowOf;
};

} // namespace

QStyledItemDelegate *makeEditorDelegate(ParameterModel &model,
                                        std::function<ParamIndex(const QModelIndex &)> rowOf, QObject *parent)
{
    return new EditorDelegate(model, std::move(rowOf), parent);
}

QWidget *makeEditor(ParameterModel &model, ParamIndex row)
{
    const Parameter &parameter = model.profile()[row];
    QWidget *editor = nullptr;
    if (parameter.isWritable() && (!parameter.choices.empty() || parameter.type == DataType::Bool))
        editor = new ChoiceEditor(model, row);
    else
        editor = new TextEditor(model, row);
    editor->setObjectName(parameter.id);
    const auto describe = [editor, &model, row] {
        editor->setAccessibleName(model.profile()[row].name.str());
        editor->setToolTip(plainTip(model.hint(row).str()));
    };
    inEachLanguage(editor, describe);
    QObject::connect(&model, &ParameterModel::profileChanged, editor, describe);
    return editor;
}

} // namespace md::gui
