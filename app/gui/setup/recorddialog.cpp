#include "app/gui/common/buttons.h"
#include "app/gui/common/channelpicker.h"
#include "app/gui/common/fields.h"
#include "app/gui/common/filedialogs.h"
#include "app/gui/common/formdialog.h"
#include "app/gui/setup/dialogs.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace md::gui {
namespace {

class RecordDialog final : public FormDialog
{
public:
    RecordDialog(Session &session, QWidget *parent, DeviceId device)
        : FormDialog(parent, Text::tr("Record"), {130, 28}), m_session(session),
          m_channels(session.channelsToRecord())
    {
        ChannelPicker *picker = ChannelPicker::editing(session, m_channels, &Parameter::isReadable);
        picker->showDevice(device);
        auto *form = new QFormLayout;
        auto *columns = new QHBoxLayout;
        body()->addLayout(columns);
        columns->addWidget(picker, 2);
        columns->addLayout(form, 3);
        nameField(m_path, "path", Text::tr("File"));
        nameField(m_rotation, "rotation", Text::tr("New file"));
        nameField(m_size, "size", Text::tr("At a size"));
        nameField(m_rows, "rows", Text::tr("Rows"));
        nameField(m_period, "period", Text::tr("Mean, minimum and maximum of each"));
        addFormRow(form, Text::tr("File"),
                   inRow({m_path, makeButton("browse", Text::tr("Browse…"), [this] { browse(); })}),
                   "pathRow");
        addFormRow(form, Text::tr("Format"), m_style, "style");
        addFormRow(form, Text::tr("New file"), inRow({m_rotation, m_size}), "rotationRow");
        addFormRow(form, Text::tr("Rows"), inRow({m_rows, m_period}), "rowsRow");
        form->addRow(
            captioned((new PlainLabel(Tone::Muted))->wrapped(),
                      Text::tr("A file with the same columns is continued. Nothing is ever overwritten.")));
        form->addRow(captioned(
            (new PlainLabel(Tone::Muted))->wrapped(),
            Text::tr("After a crash or a power cut, recording goes on when this workspace is next opened.")));
        form->addRow(
            inRow({new QWidget, makeButton("useTrend", Text::tr("Tick what is on the trend"), [this, picker] {
                       m_channels = m_session.trendChannels();
                       picker->refresh();
                   })}));

        const LogOptions &last = session.recordOptions();
        const QString fresh =
            QDir(lastFolder()).filePath(QDateTime::currentDateTime().toString("'log-'yyyy-MM-dd-HHmm'.csv'"));
        m_path->setText(QDir::toNativeSeparators(last.path.isEmpty() ? fresh : last.path));
        m_style->setCurrentIndex(static_cast<int>(last.style));
        m_rotation->setCurrentIndex(static_cast<int>(last.rotation));
        m_size->setValue(last.rotationMiB);
        m_rows->setCurrentIndex(last.summarySeconds > 0 ? 1 : 0);
        m_period->setValue(last.summarySeconds > 0 ? last.summarySeconds : 60);
        const auto enableFields = [this] {
            m_size->setEnabled(Rotation(m_rotation->currentIndex()) == Rotation::Size);
            m_period->setEnabled(m_rows->currentIndex() == 1);
        };
        for (const QComboBox *box : {m_rotation, m_rows})
            connect(box, &QComboBox::currentIndexChanged, this, enableFields);
        enableFields();
        setCommit([this] { start(); });
    }

private:
    void browse()
    {
        askWhereToSave(
            this, Text::tr("Record"), {Text::verbatim("CSV (*.csv)")}, m_path->text(),
            [this](const QString &path, int /*filter*/) { m_path->setText(QDir::toNativeSeparators(path)); },
            false);
    }

    void start()
    {
        const QString typed = QDir::fromNativeSeparators(m_path->text().trimmed());
        if (QFileInfo(typed).fileName().isEmpty())
            throw InputError(Text::tr("Give the log a file name."));
        std::ranges::sort(m_channels);
        m_session.startRecording(
            m_channels,
            {{QDir(lastFolder()).filePath(QFileInfo(typed).suffix().isEmpty() ? typed + ".csv" : typed),
              CsvStyle(m_style->currentIndex()), Rotation(m_rotation->currentIndex()), m_size->value(),
              m_period->isEnabled() ? m_period->value() : 0}});
    }

    Session &m_session;
    std::vector<Channel> m_channels;
    QLineEdit *m_path = new QLineEdit;
    QComboBox *m_style = makeChoice({Text::tr("Commas"), Text::tr("Semicolons and decimal commas")});
    QComboBox *m_rotation =
        makeChoice({Text::tr("Never"), Text::tr("Every hour"), Text::tr("Every day"), Text::tr("At a size")});
    QSpinBox *m_size = makeSpinBox(1, largestRotationMiB, " MiB");
    QComboBox *m_rows = makeChoice({Text::tr("Every poll"), Text::tr("Mean, minimum and maximum of each")});
    QSpinBox *m_period = makeSpinBox(1, longestSummarySeconds, " s");
};

} // namespace

void openRecording(Session &session, QWidget *parent, DeviceId device)
{
    (new RecordDialog(session, parent, device))->open();
}

} // namespace md::gui
