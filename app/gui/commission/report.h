#pragma once

#include "core/commission/survey.h"

namespace md::gui {

struct Report {
    struct Device {
        QString label;
        ChannelLabels labels;
        Survey survey;
        std::map<QString, Text> earlier;
    };

    QString site;
    QString engineer;
    QDateTime time;
    QDateTime changesSince;
    std::vector<Language> languages;
    std::vector<Device> devices;
};

/// Throws InputError.
void saveReport(const QString &path, const Report &report);

} // namespace md::gui
