#include "core/derive/formula.h"

#include "core/derive/movingwindow.h"
#include "core/derive/thermometry.h"

#include <QRegularExpression>

#include <cmath>
#include <muParser.h>

namespace md {
namespace {

// muparser may be built for narrow or for wide characters.
mu::string_type toParser(const QString &ascii)
{
    const QByteArray bytes = ascii.toLatin1();
    return {bytes.begin(), bytes.end()};
}

QString fromParser(const mu::string_type &text)
{
    QString result;
    for (const auto character : text)
        result += QChar(static_cast<char16_t>(character));
    // Our own names for inputs and for functions with a memory end in a number after two underscores.
    static const QRegularExpression input(R"(input__\d+)");
    static const QRegularExpression suffix(R"(__\d+)");
    return result.replace(input, "{…}").remove(suffix).trimmed().left(40);
}

Text causeOf(const mu::ParserError &error)
{
    const QString token = fromParser(error.GetToken());
    switch (error.GetCode()) {
    case mu::ecEMPTY_EXPRESSION:
    case mu::ecUNEXPECTED_EOF: return Text::tr("The expression ends too soon.");
    case mu::ecMISSING_PARENS: return Text::tr("A closing bracket is missing.");
    case mu::ecTOO_FEW_PARAMS:
    case mu::ecTOO_MANY_PARAMS: return Text::tr("%1 takes another number of arguments.").arg(token);
    case mu::ecUNASSIGNABLE_TOKEN:
        return Text::tr("“%1” is not understood. A parameter goes in braces, as {ch1.resistance}.")
            .arg(token);
    default: break;
    }
    return token.isEmpty() ? Text::tr("The expression is not valid.")
                           : Text::tr("“%1” is out of place.").arg(token);
}

} // namespace

struct Formula::Engine {
    /// One use of movavg() or rate().
    struct Memory {
        Engine *engine = nullptr;
        MovingWindow window;
    };

    mu::Parser parser;
    std::deque<double> variables;
    std::deque<Memory> memories;
    double now = 0;
    // A comparison would swallow a NaN, so functions report failure here.
    std::optional<Quality> failure;

    double checked(double result)
    {
        if (std::isnan(result))
            failure = failure.value_or(Quality::NotApplicable);
        else if (std::isinf(result))
            failure = failure.value_or(result > 0 ? Quality::OverRange : Quality::UnderRange);
        return result;
    }

    template <int OhmsAtZero>
    static double platinum(void *engine, double ohms)
    {
        return static_cast<Engine *>(engine)->checked(platinumCelsius(ohms, OhmsAtZero));
    }

    static double ntc(void *engine, double ohms, double ohmsAt25, double beta)
    {
        return static_cast<Engine *>(engine)->checked(ntcCelsius(ohms, ohmsAt25, beta));
    }

    static double steinhartHart(void *engine, double ohms, double a, double b, double c)
    {
        return static_cast<Engine *>(engine)->checked(steinhartHartCelsius(ohms, a, b, c));
    }

    template <double (MovingWindow::*Result)() const>
    static double overWindow(void *memory, double value, double seconds)
    {
        auto &[engine, window] = *static_cast<Memory *>(memory);
        engine->checked(seconds > 0 ? value : std::nan(""));
        if (engine->failure)
            return value;
        window.add(engine->now, value, seconds);
        return engine->checked((window.*Result)());
    }

    void defineFunctions()
    {
        constexpr bool mayBeFolded = false;
        parser.DefineFunUserData(toParser("pt100"), platinum<100>, this, mayBeFolded);
        parser.DefineFunUserData(toParser("pt1000"), platinum<1000>, this, mayBeFolded);
        parser.DefineFunUserData(toParser("ntc"), ntc, this, mayBeFolded);
        parser.DefineFunUserData(toParser("steinhart"), steinhartHart, this, mayBeFolded);
    }

    /// Gives each use of a function with a memory a name and a window of its own.
    QString withMemories(QString text)
    {
        static const QRegularExpression use(R"(\b(movavg|rate)(?=\())");
        for (QRegularExpressionMatch match = use.match(text); match.hasMatch(); match = use.match(text)) {
            const QString name = match.captured() + "__" + QString::number(memories.size());
            parser.DefineFunUserData(toParser(name),
                                     match.captured() == "rate" ? overWindow<&MovingWindow::slope>
                                                                : overWindow<&MovingWindow::mean>,
                                     &memories.emplace_back(Memory{this}), false);
            text.replace(match.capturedStart(), match.capturedLength(), name);
        }
        return text;
    }
};

Formula::Formula(const QString &expression) : m_engine(std::make_unique<Engine>())
{
    if (expression.size() > longest)
        throw InputError(Text::tr("An expression can have at most %1 characters.").arg(longest));
    static const QRegularExpression braces(R"([{｛]([^{}｛｝]*)[}｝])");
    QString text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch &match : braces.globalMatch(expression)) {
        const QString input = match.captured(1).trimmed();
        if (!m_inputs.contains(input))
            m_inputs << input;
        text += expression.mid(copied, match.capturedStart() - copied) + " input__" +
                QString::number(m_inputs.indexOf(input)) + ' ';
        copied = match.capturedEnd();
    }
    static const QRegularExpression spaceBeforeBracket(R"(\s+(?=\())");
    static const QRegularExpression foreign(R"([^ -~]|["{}]|(?<![<>=!])=(?!=))");
    // Normalising would turn a raised digit into one more digit.
    text = QString(text + expression.mid(copied)).replace(u'²', "^2").replace(u'³', "^3");
    static const QRegularExpression raised(R"(\p{No})");
    const QRegularExpressionMatch odd = raised.match(text);
    text = plainForm(text).simplified().toLower().replace(u'×', '*').replace(u'÷', '/').remove(
        spaceBeforeBracket);
    if (const QRegularExpressionMatch match = odd.hasMatch() ? odd : foreign.match(text); match.hasMatch())
        throw InputError(Text::tr("“%1” is out of place.").arg(match.captured()));
    if (m_inputs.isEmpty())
        throw InputError(
            Text::tr("The expression uses no parameter. A parameter goes in braces, as {ch1.resistance}."));

    mu::Parser &parser = m_engine->parser;
    try {
        m_engine->defineFunctions();
        for (qsizetype i = 0; i < m_inputs.size(); ++i)
            parser.DefineVar(toParser("input__" + QString::number(i)), &m_engine->variables.emplace_back());
        parser.SetExpr(toParser(m_engine->withMemories(text)));
        // It is parsed when first evaluated. With a failure standing, that leaves the windows empty.
        m_engine->failure = Quality::NotRead;
        parser.Eval();
    } catch (const mu::ParserError &error) {
        throw InputError(causeOf(error));
    }
    if (parser.GetNumResults() != 1)
        throw InputError(Text::tr("Use a decimal point and no thousands separator."));
}

Formula::~Formula() = default;

Value Formula::evaluate(std::span<const Value> values, double seconds, int decimals)
{
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!values[i].isGood())
            return Value::missing(values[i].quality(), values[i].exceptionCode());
        m_engine->variables[i] = values[i].plotted();
    }
    m_engine->now = seconds;
    m_engine->failure.reset();
    try {
        const double result = m_engine->checked(m_engine->parser.Eval());
        return m_engine->failure ? Value::missing(*m_engine->failure)
                                 : Value(Decimal::rounded(result, decimals));
    } catch (const mu::ParserError &) {
        return Value::missing(Quality::NotApplicable); // Some builds throw for the root of a negative number.
    }
}

} // namespace md
