using System.Text.RegularExpressions;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>A date, and the period that its spelling names: "Jan-98" is a month.</summary>
internal readonly record struct Dated(DateOnly First, Period Names);

/// <summary>Reads the usual spellings of a date. A time of day is dropped, with its zone.</summary>
internal static partial class DateText
{
    private const int IsoDayLength = 10;
    private const int DigitsOfDay = 8;
    private const int FirstShortYearOfLastCentury = 70;

    private static readonly DateOrder[] Orders = Enum.GetValues<DateOrder>();

    public static string WithoutTime(string text)
    {
        if (!text.Contains(':', StringComparison.Ordinal))
        {
            return text;
        }

        bool isIso = text is [_, _, _, _, '-', _, _, '-', _, _, ' ' or 'T', _, _, ':', ..];
        return isIso ? text[..IsoDayLength] : Time().Replace(text, "${year}");
    }

    /// <summary>Whether it is a date in some order. A bare number counts only as 20240131.</summary>
    public static bool IsDate(string text, DateWords words) => Any(text, words) is not null;

    /// <summary>The date in the first order that fits, where <see cref="IsDate"/> holds.</summary>
    public static Dated? Any(string text, DateWords words)
    {
        if (!IsIsoDay(text) && text.Length != DigitsOfDay && NumberReader.IsNumber(text))
        {
            return null;
        }

        DateTokens? tokens = Tokens(text, words);
        return Orders.Select(order => Parse(tokens, order)).FirstOrDefault(date => date is not null);
    }

    /// <summary>A span such as "4 Mar 2024 - 10 Mar 2024", or "w/c 4 Mar 2024", goes by its first date.</summary>
    public static DateTokens? Tokens(string text, DateWords words)
    {
        // The commonest spelling needs no pattern.
        if (IsIsoDay(text))
        {
            return DateTokens.OfNumbers(text.Split('-'));
        }

        Match span = Span().Match(text);
        return DateTokens.Read(span.Success ? span.Groups["first"].Value : text, words);
    }

    public static Dated? Parse(DateTokens? tokens, DateOrder order) => (tokens?.Numbers.Count, tokens?.Month) switch
    {
        (1, 0) when tokens!.Mark == Mark.None => Packed(tokens.Numbers[0].Length, tokens[0]),
        (2, 0) => YearPart.Of(tokens!, Mark.None)?.Date,
        (1, > 0) when tokens!.Mark == Mark.None => On(Year(tokens, 0), tokens.Month, 1, Period.Month),
        (2, > 0) when IsDay(tokens!) => NamedMonthDay(tokens!, order),
        (3, 0) when IsDay(tokens!) => NumberedDay(tokens!, order),
        _ => null,
    };

    /// <summary>The year that a number of two or four digits gives; else 0.</summary>
    public static int Year(DateTokens tokens, Index place) => tokens.Numbers[place].Length switch
    {
        2 => WholeYear(tokens[place]),
        4 => tokens[place],
        _ => 0,
    };

    public static int WholeYear(int shortYear) => shortYear + (shortYear < FirstShortYearOfLastCentury ? 2000 : 1900);

    public static bool IsLikelyYear(int number) => number is >= 1900 and < 2100;

    public static Dated? On(int year, int month, int day, Period names)
    {
        // The calendar must still hold the period after the last.
        bool hasMonth = year >= 1 && year < DateOnly.MaxValue.Year && month is >= 1 and <= 12;
        bool hasDay = hasMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return hasDay ? new(new(year, month, day), names) : null;
    }

    private static bool IsIsoDay(string text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _] && text.Count(char.IsAsciiDigit) == DigitsOfDay;

    // "Week of 4 March 2024" is a day too.
    private static bool IsDay(DateTokens tokens) => tokens.Mark is Mark.None or Mark.Week or Mark.Month;

    private static bool IsYearFirst(DateTokens tokens, DateOrder order) =>
        tokens.Numbers[0].Length == 4 || (order == DateOrder.Ymd && tokens.Numbers[^1].Length == 2);

    private static Dated? NamedMonthDay(DateTokens tokens, DateOrder order) => IsYearFirst(tokens, order)
        ? On(Year(tokens, 0), tokens.Month, tokens[1], Period.Day)
        : On(Year(tokens, 1), tokens.Month, tokens[0], Period.Day);

    private static Dated? NumberedDay(DateTokens tokens, DateOrder order) => order switch
    {
        _ when IsYearFirst(tokens, order) => On(Year(tokens, 0), tokens[1], tokens[2], Period.Day),
        DateOrder.Mdy => On(Year(tokens, 2), tokens[0], tokens[1], Period.Day),
        DateOrder.Dmy => On(Year(tokens, 2), tokens[1], tokens[0], Period.Day),
        _ => null,
    };

    // 20240131, 202401, 2024, or Excel's count of days.
    private static Dated? Packed(int digits, int number) => digits switch
    {
        8 when number / 10000 is >= 1950 and < 2100 => On(number / 10000, number / 100 % 100, number % 100, Period.Day),
        6 => On(number / 100, number % 100, 1, Period.Month),
        4 when IsLikelyYear(number) => On(number, 1, 1, Period.Year),
        5 when number is >= 20000 and < 70000 => new(DateOnly.FromDateTime(DateTime.FromOADate(number)), Period.Day),
        _ => null,
    };

    // The year comes after the time in "Mon Mar 4 10:00:00 UTC 2024".
    [GeneratedRegex(
        @"(?:,?\s+(?:(?:at|à|um)\s+)?|T)[0-9]{1,2}:[0-9]{2}.*?(?<year> (?:19|20)[0-9]{2})?$", RegexOptions.IgnoreCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"^(?:w/[ce]\.? *(?<first>.+)|(?<first>.{8,}?) (?:-|–|to) .{8,})$", RegexOptions.IgnoreCase)]
    private static partial Regex Span();
}
