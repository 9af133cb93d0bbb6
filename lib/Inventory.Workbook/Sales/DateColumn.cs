using System.Globalization;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Sales;

/// <summary>Reads all of a file's dates together, since only together do they show their order and their spacing.</summary>
internal static class DateColumn
{
    /// <summary>A date per label; null for one that cannot be read.</summary>
    public static (Dated?[] Dates, DateOrder? Order) Read(string file, List<(string Text, int Line)> labels, DateOrder? given, OptionNames names)
    {
        Dated?[] In(DateOrder order) => [.. labels.Select(label => DateText.Parse(label.Text, order))];
        (DateOrder Order, Dated?[] Dates)[] readings = [.. Enum.GetValues<DateOrder>().Select(order => (order, In(order)))];
        if (given is not null || Array.TrueForAll(readings, reading => reading.Dates.SequenceEqual(readings[0].Dates)))
        {
            return (readings[(int)(given ?? 0)].Dates, given);
        }

        int most = readings.Max(reading => reading.Dates.Count(date => date is not null));
        readings = Array.FindAll(readings, reading => reading.Dates.Count(date => date is not null) == most);

        // A reading that fills its span beats one that leaves it mostly empty. A short year comes first only if nothing else fits, and dots mean day first.
        double fullest = readings.Max(reading => Fullness(reading.Dates));
        readings = fullest < 0.7 ? readings : Array.FindAll(readings, reading => Fullness(reading.Dates) > fullest / 3);
        readings = readings.Length == 1 ? readings : Array.FindAll(readings, reading => reading.Order != DateOrder.Ymd);
        int disputed = Enumerable.Range(0, labels.Count).FirstOrDefault(i => readings[0].Dates[i] != readings[^1].Dates[i], -1);
        return disputed < 0 || labels[disputed].Text.Count('.') == 2
            ? (readings[0].Dates, readings[0].Order)
            : throw new InputException($"{file}, line {labels[disputed].Line}: '{labels[disputed].Text}' could be day first or month first; say which with {names.DayFirst} or {names.MonthFirst}.");
    }

    /// <summary>The period that the dates step by.</summary>
    public static Period Spacing(Dated?[] dates)
    {
        Dated[] known = [.. dates.OfType<Dated>().DistinctBy(date => date.First).OrderBy(date => date.First)];
        Period named = known.Min(date => date.Names);
        int[] days = [.. known.Zip(known.Skip(1), (a, b) => b.First.DayNumber - a.First.DayNumber).Order()];
        int[] months = [.. known.Zip(known.Skip(1), (a, b) => Index(b.First, Period.Month) - Index(a.First, Period.Month))];
        bool sameDay = known.DistinctBy(date => date.First.Day).Count() == 1 || known.All(date => date.First.AddDays(1).Day == 1);
        bool weekly = days.All(gap => gap % 7 == 0), monthly = sameDay || (!weekly && days.Length > 4 && days[0] >= 25 && days[days.Length / 2] <= 35 && !months.Contains(0));
        return days.Length == 0 || named is not (Period.Day or Period.Month) ? named
            : !monthly ? (weekly ? Period.Week : Period.Day)
            : months.Length > 2 && months.All(gap => gap % 12 == 0) ? Period.Year
            : months.Length > 2 && months.All(gap => gap == 3) ? Period.Quarter : Period.Month;
    }

    /// <summary>Counts periods from the year 1, which began on a Monday.</summary>
    public static int Index(DateOnly date, Period period) => period switch
    {
        Period.Day => date.DayNumber,
        Period.Week => date.DayNumber / 7,
        _ => (((date.Year - 1) * 12) + date.Month - 1) / Months(period),
    };

    public static DateOnly Start(int index, Period period) =>
        period is Period.Day or Period.Week ? DateOnly.FromDayNumber(index * (period == Period.Week ? 7 : 1)) : DateOnly.MinValue.AddMonths(index * Months(period));

    public static string Show(DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static int Months(Period period) => period == Period.Month ? 1 : period == Period.Quarter ? 3 : 12;

    private static double Fullness(Dated?[] dates)
    {
        if (!dates.Any(date => date is not null))
        {
            return 0;
        }

        Period period = Spacing(dates);
        int[] indexes = [.. dates.OfType<Dated>().Select(date => Index(date.First, period)).Distinct().Order()];
        return (double)indexes.Length / (indexes[^1] - indexes[0] + 1);
    }
}
