#include "app/gui/commission/dialogs.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/items.h"
#include "app/gui/common/jobdialog.h"
#include "app/gui/common/tables.h"
#include "app/gui/setup/linkform.h"
#include "core/commission/tableimport.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QGuiApplication>
#include <QSpinBox>
#include <QTreeWidget>

namespace md::gui {
namespace {

constexpr int fieldsPerRow = 5;
// Bad rows are always shown; beyond this many, good ones would only slow the preview down.
constexpr int mostGoodRowsShown = 1000;

class ImportDialog final : public JobDialog
{
public:
    using Take = std::function<void(const std::vector<QJsonObject> &, const QString &)>;

    ImportDialog(Session &session, QWidget *parent, const Take &take)
        : JobDialog(session, parent, Text::tr("Import a register table"), {160, 36}),
          m_sheetNumber(makeSpinBox(1, 1)), m_headingLine(makeSpinBox(0, 1'000'000)),
          m_addressing(makeChoice(QList{Text::tr("As the table shows")} + addressingLabels())),
          m_preview(makeList("preview",
                             {Text::tr("Line"), Text::tr("Id"), Text::tr("Register table"),
                              Text::tr("Wire address"), Text::tr("Data type"), Text::tr("Byte order"),
                              Text::tr("Scale"), Text::tr("Unit"), Text::tr("Access"), Text::tr("Problem")}))
    {
        auto *top = new QHBoxLayout;
        top->addWidget(makeButton("openTable", Text::tr("Open a file…"), [this] { chooseFile(); }));
        top->addWidget(makeButton("pasteTable", Text::tr("Paste"), [this] {
            attempt([this] { load({splitTable(QGuiApplication::clipboard()->text())}, {}); });
        }));
        top->addStretch();
        m_addressing->setObjectName("addressing");
        m_headingLine->setObjectName("headingLine");
        for (const auto &[label, field] : {std::pair<Text, QWidget *>{Text::tr("Sheet"), m_sheetNumber},
                                           {Text::tr("Line of the headings"), m_headingLine},
                                           {Text::tr("Addresses count"), m_addressing}}) {
            top->addWidget(captioned(new PlainLabel, label));
            top->addWidget(field);
        }
        auto *mapping = new QGridLayout;
        for (int i = 0; i < fieldCount; ++i) {
            auto *box = m_columns.at(i) = new QComboBox;
            box->setObjectName("column" + QString::number(i));
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            mapping->addWidget(captioned(new PlainLabel, fieldLabel(static_cast<Field>(i))), i / fieldsPerRow,
                               2 * (i % fieldsPerRow), Qt::AlignRight);
            mapping->addWidget(box, i / fieldsPerRow, 2 * (i % fieldsPerRow) + 1);
            mapping->setColumnStretch(2 * (i % fieldsPerRow) + 1, 1);
            connect(box, &QComboBox::activated, this, [this] { update(); });
        }
        body()->addLayout(top);
        body()->addLayout(mapping);
        body()->addWidget(m_preview);

        m_import = addButton("import", Text::tr("Import the good rows"), [this, take] {
            take(m_result.parameters(), m_name);
            accept();
        });
        m_import->setEnabled(false);
        connect(m_addressing, &QComboBox::activated, this, [this] { update(); });
        connect(m_sheetNumber, &QSpinBox::valueChanged, this, [this] { guess(); });
        connect(m_headingLine, &QSpinBox::valueChanged, this, [this] {
            listColumns(chosenMapping());
            update();
        });
        say(Tone::Muted,
            Text::tr("Open a CSV, TSV or XLSX file, or copy the table with its headings and paste it."));
    }

private:
    const Sheet &sheet() const { return m_sheets[m_sheetNumber->value() - 1]; }

    void chooseFile()
    {
        askWhichToOpen(this, Text::tr("Open a register table"),
                       {Text::tr("Tables (*.csv *.tsv *.txt *.xlsx)"), Text::tr("All files (*)")},
                       [this](const QString &path, int /*filter*/) {
                           attempt([&] { load(readSpreadsheet(path), QFileInfo(path).completeBaseName()); });
                       });
    }

    void load(std::vector<Sheet> sheets, const QString &name)
    {
        m_sheets = std::move(sheets);
        m_name = name;
        const QSignalBlocker blocker(m_sheetNumber);
        m_sheetNumber->setMaximum(static_cast<int>(m_sheets.size()));
        m_sheetNumber->setValue(static_cast<int>(likeliestSheet(m_sheets)) + 1);
        m_addressing->setCurrentIndex(0);
        guess();
    }

    void guess()
    {
        const ColumnMapping guessed = guessColumns(sheet());
        const QSignalBlocker blocker(m_headingLine);
        m_headingLine->setValue(guessed.headingRow ? sheet()[*guessed.headingRow].line : 0);
        listColumns(guessed);
        update();
    }

    // Without headings, columns are known by their first cells.
    void listColumns(const ColumnMapping &mapping)
    {
        qsizetype width = 0;
        for (const TableRow &row : sheet())
            width = std::max(width, row.cells.size());
        QStringList names{"—"};
        for (qsizetype column = 0; column < std::min<qsizetype>(width, 100); ++column)
            names << QString("%1: %2")
                         .arg(column + 1)
                         .arg(sheet()[mapping.headingRow.value_or(0)].cells.value(column).simplified().left(
                             30));
        for (int i = 0; i < fieldCount; ++i) {
            const auto column = mapping.columns.find(static_cast<Field>(i));
            m_columns.at(i)->clear();
            m_columns.at(i)->addItems(names);
            m_columns.at(i)->setCurrentIndex(column == mapping.columns.end() ? 0 : column->second + 1);
        }
    }

    ColumnMapping chosenMapping() const
    {
        ColumnMapping mapping;
        const auto firstData = std::ranges::upper_bound(sheet(), m_headingLine->value(), {}, &TableRow::line);
        if (firstData != sheet().begin())
            mapping.headingRow = firstData - sheet().begin() - 1;
        for (int i = 0; i < fieldCount; ++i) {
            if (const int column = m_columns.at(i)->currentIndex() - 1; column >= 0)
                mapping.columns[static_cast<Field>(i)] = column;
        }
        return mapping;
    }

    void update()
    {
        m_preview->clear();
        m_import->setEnabled(false);
        const int addressing = m_addressing->currentIndex();
        attempt([&] {
            m_result = importTable(sheet(), chosenMapping(),
                                   addressing > 0 ? std::optional(static_cast<Addressing>(addressing - 1))
                                                  : std::nullopt);
            if (!m_result.question.isEmpty())
                throw InputError(m_result.question.then(Text::tr("Choose which at the top right.")));
            showRows();
        });
    }

    void showRows()
    {
        QList<QTreeWidgetItem *> bad;
        QList<QTreeWidgetItem *> good;
        std::vector<std::pair<QTreeWidgetItem *, Text>> problems;
        for (const ImportedRow &row : m_result.rows) {
            if (row.problem.isEmpty() && good.size() == mostGoodRowsShown)
                continue;
            QStringList cells{QString::number(row.line)};
            for (const char *key : {"id", "table", "address", "type", "order", "scale", "unit", "access"})
                cells << row.parameter.value(QLatin1String(key)).toVariant().toString();
            auto *item = new QTreeWidgetItem(cells << QString());
            if (!row.problem.isEmpty())
                problems.emplace_back(item, row.problem);
            item->setIcon(static_cast<int>(cells.size()) - 1,
                          iconOf(row.problem.isEmpty() ? Tone::Normal : Tone::Error));
            (row.problem.isEmpty() ? good : bad) << item;
        }
        m_preview->addTopLevelItems(bad + good);
        for (const auto &[item, problem] : problems)
            setCell(item, m_preview->columnCount() - 1, problem);
        const qsizetype goodRows = std::ssize(m_result.rows) - bad.size();
        Text summary = Text::tr("Good rows: %1. Bad rows: %2.").arg(goodRows, bad.size());
        for (const Text &assumption : m_result.assumptions)
            summary = summary.then(assumption);
        say(bad.isEmpty() ? Tone::Good : Tone::Warning, summary);
        m_import->setEnabled(goodRows > 0);
    }

    std::vector<Sheet> m_sheets = std::vector<Sheet>(1);
    QString m_name;
    TableImport m_result;
    QSpinBox *m_sheetNumber;
    QSpinBox *m_headingLine;
    QComboBox *m_addressing;
    std::array<QComboBox *, fieldCount> m_columns{};
    QTreeWidget *m_preview;
    QPushButton *m_import = nullptr;
};

} // namespace

void openImport(Session &session, QWidget *parent,
                const std::function<void(const std::vector<QJsonObject> &, const QString &)> &take)
{
    (new ImportDialog(session, parent, take))->open();
}

} // namespace md::gui
