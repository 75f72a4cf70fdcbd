#pragma once

#include <QString>
#include <QStringList>

#include <array>
#include <optional>

namespace md {

/// How an enumerator is spelled in files and on the command line.
template <class E>
struct Name {
    E value;
    const char *spelling;
};

template <class E, std::size_t N>
using Names = std::array<Name<E>, N>;

template <class E, std::size_t N>
QString nameOf(const Names<E, N> &names, E value)
{
    for (const Name<E> &name : names) {
        if (name.value == value)
            return QString::fromLatin1(name.spelling);
    }
    return {};
}

template <class E, std::size_t N>
std::optional<E> fromName(const Names<E, N> &names, const QString &spelling)
{
    for (const Name<E> &name : names) {
        if (spelling.trimmed().compare(QLatin1String(name.spelling), Qt::CaseInsensitive) == 0)
            return name.value;
    }
    return std::nullopt;
}

template <class E, std::size_t N>
QString allNames(const Names<E, N> &names)
{
    QStringList spellings;
    for (const Name<E> &name : names)
        spellings << QString::fromLatin1(name.spelling);
    return spellings.join(", ");
}

} // namespace md
