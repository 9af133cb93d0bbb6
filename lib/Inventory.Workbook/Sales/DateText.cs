using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Workbook.Sales;

/// <summary>A date, and the period that its spelling names: "Jan-98" is a month.</summary>
internal readonly record struct Dated(DateOnly First, Period Names);

/// <summary>Reads the usual spellings of a date. A time of day is dropped, with its zone.</summary>
internal static partial class DateText
{
    public static string WithoutTime(string text) => text.Contains(':', StringComparison.Ordinal) ? Time().Replace(text, "") : text;

    /// <summary>Whether it is a date in some order. A bare number counts only as 20240131.</summary>
    public static bool IsDate(string text) => (text.Length == 8 || !Files.NumberReader.IsNumber(text)) && Enum.GetValues<DateOrder>().Any(order => Parse(text, order) is not null);

    public static Dated? Parse(string text, DateOrder order)
    {
        if (text.Length > 60 || Stray().IsMatch(text = WithoutTime(text)))
        {
            return null;
        }

        List<string> numbers = [];
        (int month, string mark) = (0, "");
        foreach (string token in Token().Matches(text).Select(match => match.Value))
        {
            if (char.IsAsciiDigit(token[0]))
            {
                numbers.Add(token);
            }
            else if (month == 0 && Vocabulary.MonthNumber(token) is > 0 and var named)
            {
                month = named;
            }
            else if (token.ToUpperInvariant() is "W" or "Q" or "M" or "KW" or "WEEK")
            {
                mark = token.Equals("KW", StringComparison.OrdinalIgnoreCase) ? "W" : token[..1].ToUpperInvariant();
            }
            else if (!Filler().IsMatch(token))
            {
                return null;
            }
        }

        if (numbers.Exists(number => number.Length > 8))
        {
            return null;
        }

        int[] n = [.. numbers.Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
        bool yearFirst = numbers is [{ Length: 4 }, ..] || (order == DateOrder.Ymd && numbers is [.., { Length: 2 }]);
        int Year() => (yearFirst ? numbers[0] : numbers[^1]) switch { { Length: 2 } => (yearFirst ? n[0] : n[^1]) is var year && year < 70 ? 2000 + year : 1900 + year, { Length: 4 } => yearFirst ? n[0] : n[^1], _ => 0 };
        int Other() => yearFirst ? n[1] : n[0];
        return (n.Length, month, mark) switch
        {
            (1, > 0, "") => On(Year(), month, 1, Period.Month),
            (2, > 0, "") => On(Year(), month, Other(), Period.Day),
            (2, 0, "W") => Year() is >= 1000 and < 9000 && Other() >= 1 && Other() <= ISOWeek.GetWeeksInYear(Year()) ? new(ISOWeek.ToDateOnly(Year(), Other(), DayOfWeek.Monday), Period.Week) : null,
            (2, 0, "Q") => On(Year(), (3 * Other()) - 2, 1, Period.Quarter),
            (2, 0, _) when numbers.Exists(number => number.Length == 4) => On(Year(), Other(), 1, Period.Month),
            (3, 0, "") => yearFirst ? On(Year(), n[1], n[2], Period.Day) : order == DateOrder.Mdy ? On(Year(), n[0], n[1], Period.Day) : order == DateOrder.Dmy ? On(Year(), n[1], n[0], Period.Day) : null,
            (1, 0, "") => Packed(numbers[0], n[0]),
            _ => null,
        };
    }

    // 20240131, 202401, 2024, or Excel's count of days.
    private static Dated? Packed(string digits, int number) => digits.Length switch
    {
        8 when number / 10000 is >= 1950 and < 2100 => On(number / 10000, number / 100 % 100, number % 100, Period.Day),
        6 => On(number / 100, number % 100, 1, Period.Month),
        4 when number is >= 1900 and < 2100 => On(number, 1, 1, Period.Year),
        5 when number is >= 20000 and < 70000 => new(DateOnly.FromDateTime(DateTime.FromOADate(number)), Period.Day),
        _ => null,
    };

    private static Dated? On(int year, int month, int day, Period names) =>
        year is >= 1 and <= 9998 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(new(year, month, day), names) : null;

    [GeneratedRegex(@"(?:,?\s+(?:at\s+)?|T)[0-9]{1,2}:[0-9]{2}.*$", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Token();

    [GeneratedRegex(@"[^\p{L}0-9\s,./'’\-–_]")]
    private static partial Regex Stray();

    [GeneratedRegex("^(st|nd|rd|th|of|de|z|年|月|日|(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Filler();
}
