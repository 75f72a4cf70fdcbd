#pragma once

#include "app/cli/console.h"
#include "core/base/arguments.h"
#include "core/link/linksettings.h"
#include "core/plugin/deviceregistry.h"

namespace md::cli {

/// DEVICE@UNIT
struct Target {
    QString device; ///< As a workspace would name it.
    DeviceType type;
    int unit = 1;
    OptionValues options;

    const Profile &profile() const { return *type.profile; }
};

/// All of these throw InputError.
Target parseTarget(const DeviceRegistry &registry, const Arguments &arguments, const QString &word);
/// Targets that can be read, each at an address of its own.
std::vector<Target> parseTargets(const DeviceRegistry &registry, const Arguments &arguments,
                                 const QStringList &words);
/// The values of --option for each of some profiles. Each must be of use to at least one.
std::vector<OptionValues> parseOptions(const Arguments &arguments,
                                       const std::vector<const Profile *> &profiles);
void requireReadable(const Parameter &parameter);

std::vector<Option> linkOptions();
/// `settings`, with whatever the link options change.
LinkSettings withLinkOptions(LinkSettings settings, const Arguments &arguments);
/// The link of the first word, on the line settings that `first` has by default.
LinkSettings parseLink(const Arguments &arguments, const Target &first);

} // namespace md::cli
