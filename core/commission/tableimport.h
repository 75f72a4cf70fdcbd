#pragma once

#include "core/commission/rawaccess.h"
#include "core/commission/tablecolumns.h"

#include <QJsonObject>

namespace md {

struct ImportedRow {
    int line = 0;
    QJsonObject parameter; ///< As a profile has it; empty if there is a problem.
    Text problem;
};

struct MD_EXPORT TableImport {
    /// Title, blank and reserved rows are not here.
    std::vector<ImportedRow> rows;
    /// What the table does not say, and what was taken instead.
    QList<Text> assumptions;
    /// If it is not empty, the addresses can be counted in more than one way, and there are no rows.
    Text question;

    std::vector<QJsonObject> parameters() const;
    qsizetype badRows() const;
};

/// Throws InputError if no column is the address.
MD_EXPORT TableImport importTable(const Sheet &sheet, const ColumnMapping &mapping,
                                  std::optional<Addressing> addressing);

} // namespace md
