using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Workbook.Sales;

/// <summary>What a word such as "Q" or "week" says that the number beside it counts.</summary>
internal enum Mark
{
    None,
    Day,
    Week,
    Month,
    Quarter,
    Period,
}

/// <summary>The numbers and known words of a date or a period, before their order is settled.</summary>
internal sealed partial class DateTokens
{
    private const int LongestDate = 60;
    private const int LongestNumber = 8;
    private const int MonthsInQuarter = 3;

    // Single letters other than these three start too many item codes, and count only beside a whole year.
    private static readonly Dictionary<string, Mark> SureLetters =
        new() { ["w"] = Mark.Week, ["m"] = Mark.Month, ["q"] = Mark.Quarter };

    private static readonly Dictionary<string, Mark> OtherLetters =
        new() { ["s"] = Mark.Week, ["t"] = Mark.Quarter, ["k"] = Mark.Quarter, ["p"] = Mark.Period };

    private static readonly Term VietnameseMonth = new("thang|thg");

    private bool monthMayBeWeekday;

    /// <summary>With their leading zeros.</summary>
    public List<string> Numbers { get; } = [];

    /// <summary>The month that was named in words, from 1; else 0.</summary>
    public int Month { get; private set; }

    public Mark Mark { get; private set; }

    /// <summary>How many numbers come before the mark.</summary>
    public int MarkPlace { get; private set; }

    public int this[Index place] => int.Parse(Numbers[place], CultureInfo.InvariantCulture);

    public static DateTokens OfNumbers(string[] numbers)
    {
        DateTokens tokens = new();
        tokens.Numbers.AddRange(numbers);
        return tokens;
    }

    /// <summary>Null if the text holds anything that no date does.</summary>
    public static DateTokens? Read(string text, DateWords words)
    {
        if (text.Length > LongestDate)
        {
            return null;
        }

        string date = DateText.WithoutTime(text);
        if (Stray().IsMatch(date))
        {
            return null;
        }

        DateTokens tokens = new();
        foreach (ValueMatch match in Token().EnumerateMatches(date))
        {
            if (!tokens.Add(date.Substring(match.Index, match.Length), date, words))
            {
                return null;
            }
        }

        tokens.Tidy();
        return tokens;
    }

    private static Mark MarkOf(string key, string date)
    {
        if (key.Length == 1)
        {
            bool isSure = SureLetters.TryGetValue(key, out Mark mark);
            return isSure || !WholeYear().IsMatch(date) ? mark : OtherLetters.GetValueOrDefault(key);
        }

        return VietnameseMonth.Matches(key) ? Mark.Month : PeriodText.MarkOfWord(key);
    }

    private bool Add(string token, string date, DateWords words)
    {
        if (char.IsAsciiDigit(token[0]))
        {
            Numbers.Add(token);
            return token.Length <= LongestNumber;
        }

        string key = Term.Key(token);
        if (EndsQuarter(words.Month(key)))
        {
            Numbers.Add((words.Month(key) / MonthsInQuarter).ToString(CultureInfo.InvariantCulture));
            Mark = Mark.Quarter;
            Month = 0;
            return true;
        }

        // "mar." is Tuesday as well as March in several languages.
        if (words.Month(key) > 0 && (Month == 0 || monthMayBeWeekday))
        {
            Month = words.Month(key);
            monthMayBeWeekday = words.IsFiller(key);
            return true;
        }

        if (words.IsFiller(key))
        {
            return true;
        }

        Mark = MarkOf(key, date);
        MarkPlace = Numbers.Count;
        return Mark != Mark.None;
    }

    // As in "Jan-Mar 2024".
    private bool EndsQuarter(int month) =>
        Numbers.Count == 0 && Month % MonthsInQuarter == 1 && month == Month + MonthsInQuarter - 1;

    private void Tidy()
    {
        if (monthMayBeWeekday && Numbers.Count == 3)
        {
            Month = 0;
        }

        // A fiscal year such as 2023/24 goes by its first.
        int year = Numbers.FindIndex(number => number.Length == 4);
        bool spansTwoYears = Mark is Mark.Quarter or Mark.Period && Numbers.Count == 3 && year is 0 or 1
            && this[year + 1] % 100 == (this[year] + 1) % 100;
        if (spansTwoYears)
        {
            Numbers.RemoveAt(year + 1);
        }
    }

    [GeneratedRegex(@"[0-9]+|(?<=[0-9])[年月日]|[\p{L}\p{M}]+")]
    private static partial Regex Token();

    [GeneratedRegex(@"[^\p{L}\p{M}0-9\s,./'’\-–_()،׳]")]
    private static partial Regex Stray();

    [GeneratedRegex("(?<![0-9])(19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex WholeYear();
}
