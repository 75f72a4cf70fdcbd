#include "core/simulator/faults.h"

#include "core/model/block.h"

namespace md {

Faults parseFaults(const QString &list)
{
    Faults faults;
    for (const QString &item : list.split(',', Qt::SkipEmptyParts)) {
        const QString name = item.section('=', 0, 0);
        const std::optional<Fault> fault = fromName(faultNames, name);
        if (!fault)
            throw InputError(Text::tr("“%1” is not one of %2.").arg(name, allNames(faultNames)));

        const bool countsRegisters =
            fault == Fault::Push || fault == Fault::RefuseAbove || fault == Fault::IgnoreAbove;
        double amount = countsRegisters ? 16 : 1;
        bool valid = true;
        if (item.contains('='))
            amount = item.section('=', 1).toDouble(&valid);
        const int least = countsRegisters ? 1 : 0;
        const int most = countsRegisters ? mostRegistersPerRead : 1;
        if (!valid || !(amount >= least && amount <= most))
            throw InputError(Text::tr("%1 takes a number from %2 to %3.").arg(name, least, most));
        if (amount > 0)
            faults[*fault] = amount;
    }
    return faults;
}

} // namespace md
