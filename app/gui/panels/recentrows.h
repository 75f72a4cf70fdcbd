#pragma once

#include "app/gui/common/language.h"

#include <QAbstractTableModel>

#include <deque>

namespace md::gui {

/// A table of the newest records, in bounded memory. Cells are worked out only when they are shown.
template <class Record>
class RecentRows : public QAbstractTableModel
{
public:
    using Cell = QVariant (*)(const Record &, int column, int role);

    RecentRows(QList<Text> headings, std::size_t capacity, Cell cell)
        : m_headings(std::move(headings)), m_capacity(capacity), m_cell(cell)
    {
        inEachLanguage(this, [this] {
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
            if (rowCount() > 0)
                emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        });
    }

    /// At most `capacity` at a time.
    void append(std::deque<Record> records)
    {
        if (records.empty())
            return;
        if (m_records.size() + records.size() > m_capacity)
            dropOldest(m_records.size() + records.size() - m_capacity);
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(records.size()) - 1);
        std::ranges::move(records, std::back_inserter(m_records));
        endInsertRows();
    }

    void clear() { dropOldest(m_records.size()); }

    int rowCount(const QModelIndex &parent = {}) const final
    {
        return parent.isValid() ? 0 : static_cast<int>(m_records.size());
    }
    int columnCount(const QModelIndex &parent = {}) const final
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }

    QVariant data(const QModelIndex &index, int role) const final
    {
        return index.isValid() ? m_cell(m_records[index.row()], index.column(), role) : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const final
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section).str()
                                                                        : QVariant();
    }

private:
    void dropOldest(std::size_t count)
    {
        if (count == 0)
            return;
        beginRemoveRows({}, 0, static_cast<int>(count) - 1);
        m_records.erase(m_records.begin(), m_records.begin() + static_cast<std::ptrdiff_t>(count));
        endRemoveRows();
    }

    QList<Text> m_headings;
    std::size_t m_capacity;
    Cell m_cell;
    std::deque<Record> m_records;
};

} // namespace md::gui
