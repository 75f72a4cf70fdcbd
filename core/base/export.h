#pragma once

#include <QtGlobal>

#if defined(meterdesk_core_EXPORTS)
#define MD_EXPORT Q_DECL_EXPORT
#else
#define MD_EXPORT Q_DECL_IMPORT
#endif
