using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Workbook.Files;

/// <summary>Reads numbers as people write them: 1234.5, 1,234.5, 1.234,5, 1 234,5, (12), 95% or $3.</summary>
/// <param name="decimalMark">What settles a number such as 1,234; null if nothing in the file does.</param>
/// <param name="names">What a message calls the option that sets it.</param>
internal sealed partial class NumberReader(char? decimalMark, OptionNames names)
{
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");
    private static readonly SearchValues<char> DigitsAndPoint = SearchValues.Create("0123456789.");

    /// <summary>
    /// Takes the decimal mark from the option, else from the numbers that can be read only one way. With no
    /// such number, a comma between fields implies a point.
    /// </summary>
    public static NumberReader For(Sheet sheet, ReadOptions options, IEnumerable<string> numbers)
    {
        if (options.DecimalMark is { } chosen)
        {
            return new(chosen is '.' or ',' ? chosen : throw new InputException($"The decimal mark is '{chosen}'; give a point or a comma."), options.Names);
        }

        bool point = false, comma = false;
        foreach (string text in numbers.Where(text => text.AsSpan().ContainsAny('.', ',')))
        {
            bool asPoint = Read(text, '.') is not null, asComma = Read(text, ',') is not null;
            point |= asPoint && !asComma;
            comma |= asComma && !asPoint;
        }

        return new(point != comma ? (point ? '.' : ',') : !comma && sheet.Delimiter == ',' ? '.' : null, options.Names);
    }

    public static bool IsNumber(string text) => (Read(text, '.') ?? Read(text, ',')) is not null;

    /// <summary>Whether the text is empty, or only digits and a point that is this file's decimal mark.</summary>
    public bool IsPlain(string text) => !text.AsSpan().ContainsAnyExcept(decimalMark == '.' ? DigitsAndPoint : Digits);

    /// <summary>Throws a <see cref="FormatException"/> that says what is wrong with the value of <paramref name="name"/>.</summary>
    public double Parse(string text, string name)
    {
        if (decimalMark is { } mark && Read(text, mark) is { } number)
        {
            return number;
        }

        return (Read(text, '.'), Read(text, ',')) switch
        {
            ({ } point, { } comma) when point != comma => throw new FormatException(FormattableString.Invariant(
                $"{name} is '{text}', which could be {point} or {comma}; say which with {names.DecimalPoint} or {names.DecimalComma}.")),
            var (point, comma) => point ?? comma ?? throw new FormatException($"{name} is '{(text.Length > 40 ? text[..40] + "…" : text)}'; give a finite number."),
        };
    }

    private static double? Read(string text, char mark)
    {
        if ((mark == '.' || !text.Contains('.', StringComparison.Ordinal)) && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain))
        {
            return double.IsFinite(plain) ? plain : null;
        }

        if (text.Length > 60 || (mark == '.' ? WithPoint() : WithComma()).Match(text) is not { Success: true } match)
        {
            return null;
        }

        string digits = $"{string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit))}.{match.Groups["part"].Value}{match.Groups["power"].Value}";
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double size) && double.IsFinite(size)
            ? (match.Groups["minus"].Success ? -size : size) / (match.Groups["percent"].Success ? 100 : 1)
            : null;
    }

    private const string Before = @"^(?:(?<minus>[-−–])|\+|(?<open>(?<minus>\()))?\s*(?:\p{Sc}\s*(?<minus>-)?)?";
    private const string After = @"(?<power>[eE][-+]?[0-9]+)?\s*(?:\p{Sc}|(?<percent>%))?(?(open)\)|(?<minus>-)?)$";

    [GeneratedRegex(Before + @"(?<whole>[1-9][0-9]{0,2}(?:[,'’\s][0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}|[0-9]*)(?:\.(?<part>[0-9]*))?" + After)]
    private static partial Regex WithPoint();

    [GeneratedRegex(Before + @"(?<whole>[1-9][0-9]{0,2}(?:[.'’\s][0-9]{3})+|[0-9]*)(?:,(?<part>[0-9]*))?" + After)]
    private static partial Regex WithComma();
}
