#include "app/gui/trend/trendexport.h"

#include "core/files/textfile.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImage>
#include <QPalette>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace md::gui {

void savePicture(const QString &path, PictureFormat format, TrendData data, TrendLook look)
{
    constexpr QSize size(1280, 720);
    constexpr int dotsPerInch = 96;
    look.legendLines = 16;
    // The live values are of no time that the picture shows.
    for (Curve &curve : data.curves)
        curve.latest = {};
    const auto paintOn = [&](QPaintDevice &device, const QRectF &area) {
        QPalette paper(Qt::white);
        paper.setColor(QPalette::Mid, Qt::gray);
        QFont font = QGuiApplication::font();
        font.setPixelSize(13);
        QPainter painter(&device);
        painter.setFont(font);
        paintTrend(painter, area, paper, data, look);
    };

    QBuffer content;
    content.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Png) {
        QImage image(2 * size, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintOn(image, {{}, size});
        image.save(&content, "PNG");
    } else if (format == PictureFormat::Svg) {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&content);
        drawing.setResolution(dotsPerInch);
        drawing.setSize(size);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle("MeterDesk");
        drawing.setDescription(data.timeline->spell(look.span.from) + " – " +
                               data.timeline->spell(look.span.to));
        paintOn(drawing, {{}, size});
    } else {
        QPdfWriter page(&content);
        page.setCreator("MeterDesk");
        page.setResolution(dotsPerInch);
        page.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {30, 30, 30, 30}});
        paintOn(page, QRectF(0, 0, page.width(), page.height()));
    }
    saveFile(path, content.data());
}

} // namespace md::gui
