#pragma once

// A device's entry in a workspace file. See docs/files.md.

#include "core/files/jsonnode.h"
#include "core/files/jsonwriter.h"
#include "core/workspace/workspace.h"

class QDir;

namespace md {

/// `folder` is the workspace's own.
DeviceConfig readDevice(const JsonNode &node, const QDir &folder);
void writeDevice(JsonWriter &json, const DeviceConfig &device, const QDir &folder);

/// Absolute; empty if the node is missing or empty.
QString readPath(const JsonNode &node, const QDir &folder);
/// Relative for a file beside the workspace, so that it moves with it.
QString portablePath(const QString &path, const QDir &folder);

} // namespace md
